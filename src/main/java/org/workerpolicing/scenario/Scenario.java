package org.workerpolicing.scenario;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.workerpolicing.ensemble.Cell;
import org.workerpolicing.model.BadValueException;

/** A scenario whose every cell has been checked. Immutable; equal if their TOML is. */
public final class Scenario {
  private final Plan plan;
  private final String label;
  private final @Nullable Path folder;
  private final List<Cell> cells;
  private final List<String> warnings;
  private final String toml;

  /** Lays the flags over a plan and checks the result. */
  Scenario(
      Plan base,
      Layer flags,
      @Nullable Path folder,
      long defaultSeed,
      Mistakes mistakes,
      IntConsumer checkSize) {
    this.folder = folder;
    label = mistakes.label();
    plan = base.under(flags, mistakes);
    checkFormat(plan.draft(), mistakes);
    CurveFindings findings = new CurveFindings();
    cells = new Sweep(plan, defaultSeed, findings, mistakes).cells(checkSize);
    Warnings.checkParameters(base, plan, findings, mistakes);
    mistakes.throwIfAny();
    warnings = Warnings.of(plan, findings, label);
    Draft resolved = Defaults.fillDerived(plan.unswept(), cells, plan::sweeps);
    toml = mistakes.require(() -> TomlWriter.write(resolved, plan.axes()));
  }

  /** A newer format is the only mistake worth naming, since its keys may mean anything. */
  private static void checkFormat(Draft draft, Mistakes mistakes) {
    Long format = new Fields(draft, mistakes).read(Key.FORMAT, NumberText::wholeLong);
    Origin origin = draft.origin(Key.FORMAT);
    if (format != null && format > Defaults.FORMAT) {
      throw new Mistakes(mistakes.label())
          .fatal(
              Key.FORMAT.path(),
              origin,
              "format %s is newer than this program, which reads format %s; install a newer version"
                  .formatted(format, Defaults.FORMAT));
    }
    if (format != null && format < 1) {
      mistakes.add(
          Key.FORMAT.path(),
          origin,
          "there is no format " + format + "; write format = " + Defaults.FORMAT);
    }
  }

  public String name() {
    return TomlWriter.canonical(
        Key.NAME, Objects.requireNonNull(plan.draft().text(Key.NAME)).text());
  }

  /** The seed, chosen at random if none was given; the first cell's if seeds are swept. */
  public long seed() {
    return cells.get(0).seed();
  }

  public boolean seedGiven() {
    return isGiven(Key.SEED.path());
  }

  /** This scenario as if {@code --seed} had been given. */
  public Scenario withSeed(long seed) {
    return with(
        new Overrides(
            List.of(new Setting(Key.SEED.path(), Long.toString(seed), "--seed")), List.of()));
  }

  /**
   * This scenario with further changes. It keeps its seed, and defaults that follow from other keys
   * follow the changes.
   *
   * @throws ScenarioException if the result has mistakes
   */
  public Scenario with(Overrides overrides) {
    Mistakes mistakes = new Mistakes(label);
    Layer flags = Layer.ofFlags(overrides, new ValueReader(folder, mistakes), mistakes);
    return new Scenario(plan, flags, folder, seed(), mistakes, count -> {});
  }

  /** Every combination of the sweep, the last key varying fastest; one cell without a sweep. */
  public List<Cell> cells() {
    return cells;
  }

  public List<String> sweptKeys() {
    return plan.axes().stream().map(axis -> axis.address().toString()).toList();
  }

  /** What is allowed but may not be meant, each with its file, line and key. */
  public List<String> warnings() {
    return warnings;
  }

  /**
   * The scenario with its seed, its defaults and the points of its CSV files filled in. A default
   * that differs between cells is left out, to be derived again.
   */
  public String toToml() {
    return toml;
  }

  /**
   * A short hash of all that decides the results of each cell and replicate, the seed included. It
   * ignores the name, the number of replicates unless that is swept, and spelling.
   */
  public String fingerprint() {
    return Fingerprint.of(cells, plan.sweeps(Address.of(Key.REPLICATES)));
  }

  /**
   * Each key's value in the first cell, defaults included, as text that a {@link Setting} takes
   * back. The format and the parameters are not among them.
   */
  public Map<String, String> values() {
    Draft first = firstDraft();
    Map<String, String> values = new LinkedHashMap<>();
    for (Key key : Key.values()) {
      Node.Text single = first.text(key);
      if (first.has(key) && key != Key.FORMAT && key != Key.PARAMETERS) {
        values.put(
            key.path(), single == null ? TomlWriter.table(first.get(key)) : editable(key, single));
      }
    }
    return Collections.unmodifiableMap(values);
  }

  /** Each parameter's value in the first cell. Its key is {@code parameters.} and the name. */
  public Map<String, String> parameters() {
    Map<String, String> values = new LinkedHashMap<>();
    firstDraft()
        .get(Key.PARAMETERS)
        .forEach((name, text) -> values.put(name.name(), editable(Key.PARAMETERS, text)));
    return Collections.unmodifiableMap(values);
  }

  /** Whether the file or a flag gives or sweeps this key, rather than leaving it to its default. */
  public boolean isGiven(String key) {
    return !origin(key).equals(Origin.NOWHERE);
  }

  /** The same refusal, with the file and line, or the flag, that gave its key. */
  public ScenarioException locate(BadValueException refusal) {
    return new Mistakes(label).fatal(refusal.key(), origin(refusal.key()), refusal.problem());
  }

  private Origin origin(String path) {
    return Arrays.stream(Key.values())
        .filter(key -> key.path().equals(path))
        .findFirst()
        .map(plan::origin)
        .orElse(Origin.NOWHERE);
  }

  private Draft firstDraft() {
    List<Assignment> first = plan.axes().stream().map(axis -> axis.values().get(0)).toList();
    return Defaults.fillDerived(
        plan.draftWith(first, new Mistakes(label)), cells.subList(0, 1), address -> false);
  }

  private static String editable(Key key, Node.Text value) {
    String text = TomlWriter.canonical(key, value.text());
    return FlagText.isQuoted(text) ? TomlWriter.quoted(text) : text;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Scenario scenario && toml.equals(scenario.toml);
  }

  @Override
  public int hashCode() {
    return toml.hashCode();
  }

  @Override
  public String toString() {
    return toml;
  }
}
