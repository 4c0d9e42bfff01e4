package org.workerpolicing.scenario;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntConsumer;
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
  private final Map<Integer, Cell> cells = new TreeMap<>();
  private final Map<Integer, List<Mistake>> faults = new TreeMap<>();

  Sweep(Plan plan, long defaultSeed, CurveFindings findings, Mistakes mistakes) {
    this.plan = plan;
    this.defaultSeed = defaultSeed;
    this.findings = findings;
    this.mistakes = mistakes;
  }

  /** The cells, the last key varying fastest. They are all there only if there is no mistake. */
  List<Cell> cells(IntConsumer checkSize) {
    Integer count = mistakes.attempt(Key.SWEEP, lastOrigin(), this::count);
    List<Integer> trials = count == null ? List.of(0) : trials();
    trials.forEach(this::read);
    if (count == null) {
      findings.miss();
    } else if (mistakes.isEmpty()) {
      if (faults.isEmpty()) {
        checkSize.accept(count);
      }
      for (int index = 0; index < count && faults.isEmpty(); index++) {
        read(index);
      }
    }
    report(trials);
    return List.copyOf(cells.values());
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

  private void read(int index) {
    if (cells.containsKey(index)) {
      return;
    }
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

  /** Reports the mistakes of each key for the first cell that has any there. */
  private void report(List<Integer> trials) {
    Set<String> reported = new HashSet<>();
    faults.forEach(
        (index, found) -> {
          for (Mistake mistake : found) {
            if (!reported.contains(place(mistake))) {
              Origin origin = new Origin(mistake.line(), mistake.flag());
              mistakes.add(mistake.key(), origin, mistake.text() + naming(index, mistake, trials));
            }
          }
          found.forEach(mistake -> reported.add(place(mistake)));
        });
  }

  private static String place(Mistake mistake) {
    return mistake.key() + " " + mistake.line();
  }

  /** Names the cell, unless the mistake is in a swept value itself or in every cell. */
  private String naming(int index, Mistake mistake, List<Integer> trials) {
    Map<String, Cell.Value> varied = varied(index);
    if (varied.containsKey(mistake.key())
        || trials.stream()
            .allMatch(trial -> faults.getOrDefault(trial, List.of()).contains(mistake))) {
      return "";
    }
    return varied.entrySet().stream()
        .map(entry -> entry.getKey() + " = " + Typing.shortened(entry.getValue().text()))
        .collect(Collectors.joining(", ", " (in the cell with ", ")"));
  }
}
