package org.workerpolicing.cli;

import static org.workerpolicing.ensemble.Findings.withInterval;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.workerpolicing.ensemble.Comparison;
import org.workerpolicing.ensemble.EnsembleSummary;
import org.workerpolicing.ensemble.Findings;
import org.workerpolicing.model.EggTally;
import org.workerpolicing.model.Numbers;
import org.workerpolicing.results.CellResult.Fixation;
import org.workerpolicing.scenario.Scenario;
import org.workerpolicing.theory.Margins;

/** The result of {@code run}, for the terminal. */
final class FixationText {
  private FixationText() {}

  static String of(Scenario scenario, List<Fixation> cells) {
    return scenario.sweptKeys().isEmpty() ? single(scenario, cells.get(0)) : sweep(scenario, cells);
  }

  private static String single(Scenario scenario, Fixation result) {
    EnsembleSummary found = result.found();
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        List.of(
            "replicates",
            "%s on the %s engine: %s fixed, %s lost, %s unresolved"
                .formatted(
                    Numbers.grouped(found.replicates()),
                    found.engine(),
                    Numbers.grouped(found.fixed()),
                    Numbers.grouped(found.lost()),
                    Numbers.grouped(found.unresolved()))));
    rows.add(
        List.of(
            "chance of fixation",
            withInterval(found.fixation())
                + "; if neutral, "
                + Numbers.significant(result.theory().neutralFixation(), 3)));
    rows.add(List.of("gain over neutral", withInterval(found.gain())));
    rows.add(List.of("seasons a replicate", withInterval(found.seasons())));
    rows.add(List.of("final police frequency", withInterval(found.finalFrequency())));
    EggTally eggs = found.eggs();
    if (eggs.cells() > 0) {
      rows.add(
          List.of(
              "workers' eggs",
              Numbers.grouped(eggs.laidByWorkers())
                  + " laid, "
                  + Numbers.grouped(eggs.removed())
                  + " removed"));
      rows.add(List.of("queens' share of males", Numbers.significant(eggs.queenSons(), 4)));
    }
    return SweepText.heading(scenario)
            .table(rows)
            .paragraph("  ", "Brackets hold 95% confidence intervals.")
            .blank()
        + TheoryText.brief(result.cell().model(), result.theory())
        + new TextLayout().paragraph(Findings.of(result.cell(), result.theory(), found));
  }

  private static String sweep(Scenario scenario, List<Fixation> cells) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        SweepText.header(
            scenario, "paper", "fixed", "lost", "unresolved", "gain (95% interval)", "comparison"));
    for (Fixation result : cells) {
      EnsembleSummary found = result.found();
      Margins published = result.theory().published();
      rows.add(
          SweepText.row(
              rows.size(),
              result.cell(),
              (published == null ? "none" : published.regime())
                  + (result.theory().workersChangeVerdict() ? "*" : ""),
              Numbers.grouped(found.fixed()),
              Numbers.grouped(found.lost()),
              Numbers.grouped(found.unresolved()),
              withInterval(found.gain()),
              found.comparison().toString()));
    }
    TextLayout text = SweepText.heading(scenario).table(rows).blank();
    if (cells.stream().anyMatch(result -> result.theory().workersChangeVerdict())) {
      text.paragraph(
          "* Finitely many workers change the paper's verdict; `theory` on that cell says how many restore it.");
    }
    return text.paragraph(
            "A gain above 1 means that the invader does better than a neutral allele. "
                + tally(cells))
        .toString();
  }

  private static String tally(List<Fixation> cells) {
    String counts =
        Arrays.stream(Comparison.values())
            .filter(kind -> count(cells, kind) > 0)
            .map(kind -> kind + " in " + count(cells, kind))
            .collect(Collectors.joining(", "));
    double[] needed =
        cells.stream()
            .mapToDouble(result -> result.found().replicatesToDecide())
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    String advice =
        needed.length == 0
            ? ""
            : " About %s replicates would decide %s."
                .formatted(
                    Numbers.readable(needed[(needed.length - 1) / 2], 2),
                    needed.length == 1 ? "the undecided cell" : "half of the undecided cells");
    return "Cells beside the paper's condition: " + counts + "." + advice;
  }

  private static long count(List<Fixation> cells, Comparison kind) {
    return cells.stream().filter(result -> result.found().comparison() == kind).count();
  }

  /** How a lone replicate ended. */
  static String ending(Fixation result) {
    EnsembleSummary found = result.found();
    String seasons = Numbers.counted(Math.round(found.seasons().estimate()), "season", "seasons");
    if (found.unresolved() > 0) {
      return "unresolved after %s, with the police allele at %s."
          .formatted(seasons, Numbers.significant(found.finalFrequency().estimate(), 4));
    }
    return "the %s %s after %s."
        .formatted(
            result.cell().model().resident().invaderName(),
            found.fixed() > 0 ? "fixed" : "was lost",
            seasons);
  }
}
