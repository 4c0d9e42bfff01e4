package org.workerpolicing.cli;

import static org.workerpolicing.ensemble.Findings.withInterval;

import java.util.ArrayList;
import java.util.List;
import org.workerpolicing.drift.DriftFindings;
import org.workerpolicing.drift.DriftResult;
import org.workerpolicing.drift.EngineCheck;
import org.workerpolicing.drift.Rung;
import org.workerpolicing.ensemble.Estimate;
import org.workerpolicing.model.Numbers;
import org.workerpolicing.scenario.Scenario;
import org.workerpolicing.theory.Margins;

/** The result of {@code drift}, for the terminal. */
final class DriftText {
  private DriftText() {}

  static String of(Scenario scenario, List<DriftResult> cells) {
    return scenario.sweptKeys().isEmpty() ? single(scenario, cells.get(0)) : sweep(scenario, cells);
  }

  private static String single(Scenario scenario, DriftResult result) {
    boolean coexist = result.expectation().stableFrequency() != null;
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        coexist
            ? List.of(
                "colonies",
                "replicates",
                "chance of establishing",
                "times neutral",
                "seasons it then lasts")
            : List.of("colonies", "replicates", "fixed", "gain", "diffusion", "beside the paper"));
    result.ladder().forEach(rung -> rows.add(row(rung)));
    return SweepText.title(scenario)
            .blank()
            .table(rows)
            .paragraph("  ", "Brackets hold 95% confidence intervals.")
            .blank()
            .paragraph(check(result))
            .blank()
        + TheoryText.brief(result.cell().model(), result.theory())
        + new TextLayout().paragraph(DriftFindings.of(result));
  }

  private static List<String> row(Rung rung) {
    String colonies = Numbers.grouped(rung.colonies());
    String replicates = Numbers.grouped(rung.found().replicates());
    Rung.Polymorphism found = rung.polymorphism();
    if (found == null) {
      return List.of(
          colonies,
          replicates,
          Numbers.grouped(rung.found().fixed()),
          withInterval(rung.gain()),
          Numbers.readable(rung.diffusionGain(), 3),
          rung.found().comparison().toString());
    }
    Estimate lasts = found.persistence();
    return List.of(
        colonies,
        replicates,
        withInterval(found.establishment()),
        withInterval(found.relative()),
        lasts == null ? "-" : (found.cutShort() > 0 ? "at least " : "") + withInterval(lasts));
  }

  private static String check(DriftResult result) {
    EngineCheck check = result.check();
    if (check == null) {
      return "There was no time or memory to check the smallest size with the agents engine.";
    }
    return "Check at %s colonies with %s workers: the agents engine gives a gain of %s and the counts engine %s. %s"
        .formatted(
            Numbers.grouped(check.colonies()),
            Numbers.grouped(check.workers()),
            withInterval(check.agents().gain()),
            withInterval(check.counts().gain()),
            check.agrees()
                ? "They agree."
                : "They DISAGREE: chance does that about once in 100; if another seed repeats it, report a fault.");
  }

  private static String sweep(Scenario scenario, List<DriftResult> cells) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        SweepText.header(scenario, "paper", "gain", "at so many colonies", "diffusion", "notes"));
    for (DriftResult result : cells) {
      Margins published = result.theory().published();
      Double target = result.expectation().target();
      Double expected = result.expectation().crossing();
      rows.add(
          SweepText.row(
              rows.size(),
              result.cell(),
              published == null ? "none" : published.regime().toString(),
              target == null ? "-" : Numbers.data(target),
              DriftFindings.entry(result.colonies()),
              expected == null ? "-" : DriftFindings.size(expected),
              String.join(", ", notes(result))));
    }
    return SweepText.title(scenario)
        .blank()
        .table(rows)
        .blank()
        .paragraph("Each cell's ladder is in ladder.csv and in the report.")
        .toString();
  }

  private static List<String> notes(DriftResult result) {
    List<String> notes = new ArrayList<>();
    if (result.expectation().stableFrequency() != null) {
      notes.add("gain in establishing");
    }
    if (result.outOfTime()) {
      notes.add("budget ran out");
    }
    result
        .reversals()
        .forEach(rung -> notes.add("reversed at " + Numbers.grouped(rung.colonies())));
    EngineCheck check = result.check();
    if (check == null || !check.agrees()) {
      notes.add(check == null ? "no agents check" : "engines DISAGREE");
    }
    return notes;
  }
}
