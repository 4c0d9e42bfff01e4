package org.workerpolicing.scenario;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.workerpolicing.ensemble.Cell;

/** Builds and checks every cell of a plan. */
final class Sweep {
  /** An axis up to this long has each value tried early; a longer one, its first two and last. */
  private static final int SHORT_AXIS = 50;

  private final Plan plan;
  private final long defaultSeed;
  private final CurveFindings findings;
  private final Mistakes mistakes;
  private final Set<Mistake> reported = new HashSet<>();

  Sweep(Plan plan, long defaultSeed, CurveFindings findings, Mistakes mistakes) {
    this.plan = plan;
    this.defaultSeed = defaultSeed;
    this.findings = findings;
    this.mistakes = mistakes;
  }

  /**
   * The cells, with the last key varying fastest. They are all there only if there is no mistake.
   */
  List<Cell> cells() {
    Integer count = mistakes.attempt(Key.SWEEP, lastOrigin(), this::count);
    if (count == null) {
      findings.miss();
    }
    List<Integer> trials = count == null ? List.of(0) : trials();
    Map<Integer, Cell> cells = new HashMap<>();
    Map<Integer, List<Mistake>> faults = new LinkedHashMap<>();
    trials.forEach(index -> read(index, cells, faults));
    for (int i = 0;
        count != null && i < count && faults.isEmpty() && mistakes.list().isEmpty();
        i++) {
      if (!cells.containsKey(i)) {
        read(i, cells, faults);
      }
    }
    faults.forEach(
        (index, found) -> found.forEach(mistake -> report(mistake, index, trials, faults)));
    return List.copyOf(new TreeMap<>(cells).values());
  }

  private int count() {
    InputLimit.SWEPT_KEYS.check(plan.axes().size());
    double count = 1;
    for (Axis axis : plan.axes()) {
      count *= axis.values().size();
    }
    InputLimit.CELLS.check(count);
    double size = plan.draft().size();
    for (Axis axis : plan.axes()) {
      if (axis.range() == null && !axis.address().isPart()) {
        size += axis.values().stream().mapToInt(Assignment::size).average().orElse(0);
      }
    }
    InputLimit.SWEEP_TEXT.check(count * size);
    return (int) count;
  }

  private Origin lastOrigin() {
    return plan.axes().isEmpty()
        ? Origin.NOWHERE
        : plan.axes().get(plan.axes().size() - 1).origin();
  }

  /** The cells that differ from the first in one key: few, and they show most mistakes at once. */
  private List<Integer> trials() {
    Set<Integer> trials = new TreeSet<>(Set.of(0));
    int stride = 1;
    for (int axis = plan.axes().size() - 1; axis >= 0; axis--) {
      int size = plan.axes().get(axis).values().size();
      for (int i = 1; i < size; i++) {
        if (size <= SHORT_AXIS || i == 1 || i == size - 1) {
          trials.add(i * stride);
        }
      }
      stride *= size;
    }
    return List.copyOf(trials);
  }

  private void read(int index, Map<Integer, Cell> cells, Map<Integer, List<Mistake>> faults) {
    Mistakes own = mistakes.forCell();
    Draft draft = plan.draftWith(values(index), own);
    Cell cell = new CellReader(draft, findings, own).read(varied(index), defaultSeed);
    if (cell == null) {
      faults.put(index, own.list());
    } else {
      cells.put(index, cell);
    }
  }

  private List<Assignment> values(int index) {
    Deque<Assignment> values = new ArrayDeque<>();
    int rest = index;
    for (int axis = plan.axes().size() - 1; axis >= 0; axis--) {
      List<Assignment> all = plan.axes().get(axis).values();
      values.push(all.get(rest % all.size()));
      rest /= all.size();
    }
    return List.copyOf(values);
  }

  private Map<String, Cell.Value> varied(int index) {
    Map<String, Cell.Value> varied = new LinkedHashMap<>();
    List<Assignment> values = values(index);
    for (int axis = 0; axis < values.size(); axis++) {
      varied.put(plan.axes().get(axis).address().toString(), values.get(axis).label());
    }
    return varied;
  }

  /** Reports a mistake for the first cell that has one at its place, and names that cell. */
  private void report(
      Mistake mistake, int index, List<Integer> trials, Map<Integer, List<Mistake>> faults) {
    Mistake place = new Mistake(mistake.key(), mistake.line(), mistake.flag(), "");
    boolean isFirst =
        reported.add(place)
            || faults.entrySet().stream()
                    .filter(
                        cell ->
                            cell.getValue().stream()
                                .anyMatch(other -> other.key().equals(mistake.key())))
                    .findFirst()
                    .orElseThrow()
                    .getKey()
                == index;
    if (!isFirst) {
      return;
    }
    boolean isEverywhere =
        trials.stream().allMatch(trial -> faults.getOrDefault(trial, List.of()).contains(mistake));
    String cell =
        varied(index).entrySet().stream()
            .map(entry -> entry.getKey() + " = " + Typing.shortened(entry.getValue().text()))
            .collect(Collectors.joining(", ", " (in the cell with ", ")"));
    mistakes.add(
        mistake.key(),
        new Origin(mistake.line(), mistake.flag()),
        mistake.text() + (isEverywhere ? "" : cell));
  }
}
