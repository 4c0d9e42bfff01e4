package org.workerpolicing.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.workerpolicing.ensemble.Comparison;
import org.workerpolicing.model.Numbers;

/** The report of {@code run}. */
record FixationStory(Study study) implements Story {
  @Override
  public List<String> answer() {
    if (study.replay() != null) {
      return List.of(
          study.isSweep()
              ? "This is replicate " + study.replay() + " of each cell, replayed alone."
              : replayed(study.first()));
    }
    return study.isSweep()
        ? List.of(tally(), agreement())
        : List.of(
            study.first().ensemble().verdict(), study.first().theory().verdict().onInvasion());
  }

  private String replayed(Result result) {
    Blocks.Ensemble found = result.ensemble();
    String fate = found.fixed() > 0 ? "fixed" : "was lost";
    return "In replicate %s, replayed alone, the %s %s after %s. One replicate does not test a prediction."
        .formatted(
            study.replay(),
            study.invader(),
            found.unresolved() > 0 ? "was neither fixed nor lost" : fate,
            Numbers.counted(seasons(result), "season", "seasons"));
  }

  private String tally() {
    Function<Finding, String> cells =
        finding ->
            Numbers.grouped(study.count(cell -> Finding.of(cell.ensemble().gain()) == finding));
    return "Of %s cells, the %s was favoured in %s, disfavoured in %s, and could not be told from neutral in %s."
        .formatted(
            Numbers.grouped(study.results().size()),
            study.invader(),
            cells.apply(Finding.FAVOURED),
            cells.apply(Finding.DISFAVOURED),
            cells.apply(Finding.UNDECIDED));
  }

  private String agreement() {
    long contradicting = study.count(cell -> is(cell, Comparison.CONTRADICTS));
    long silent = study.count(cell -> is(cell, Comparison.NO_PREDICTION));
    long byWorkers =
        study.count(cell -> is(cell, Comparison.CONTRADICTS) && followsLifeCycle(cell));
    return "The result agrees with the paper's condition in %s and contradicts it in %s%s.%s"
        .formatted(
            Numbers.counted(study.count(cell -> is(cell, Comparison.AGREES)), "cell", "cells"),
            contradicting == 0 ? "none" : Numbers.grouped(contradicting),
            silent == 0 ? "" : "; the paper predicts nothing for " + Numbers.grouped(silent),
            byWorkers == 0
                ? ""
                : " In %s of the contradictions, the condition for %s predicts what was found."
                    .formatted(Numbers.grouped(byWorkers), study.workers()));
  }

  private static boolean is(Result cell, Comparison comparison) {
    return cell.ensemble().comparison().equals(comparison.toString());
  }

  private static boolean followsLifeCycle(Result cell) {
    return cell.theory().lifeCycle().invaderSign(cell.model().resident())
        == cell.ensemble().gain().value().sideOf(1);
  }

  private static long seasons(Result replayed) {
    return Math.round(replayed.ensemble().seasons().value().estimate());
  }

  @Override
  public List<Figure> figures() throws IOException {
    Table course =
        Table.thinned(
            study,
            "trajectory.csv",
            "season",
            "frequency",
            "frequency_sd",
            "infinite_frequency",
            "fixed",
            "lost");
    for (Result cell : study.detailed()) {
      course.checkEnd(
          cell,
          row ->
              row.get("fixed") == (double) cell.ensemble().fixed()
                  && row.get("lost") == (double) cell.ensemble().lost());
    }
    if (study.replay() != null) {
      return List.of(FrequencyFigure.ofReplay(study, course));
    }
    List<Figure> figures = new ArrayList<>(GainFigures.ofSweep(study));
    figures.add(FrequencyFigure.of(study, course));
    if (!study.isSweep()) {
      figures.add(OutcomeFigure.of(study));
    }
    if (study.count(cell -> cell.ensemble().replicates() > 1) > 0) {
      figures.add(TimesFigure.of(study, course));
    }
    return figures;
  }

  @Override
  public Map<String, String> numbers(Result result) {
    Blocks.Ensemble found = result.ensemble();
    Map<String, String> numbers = new LinkedHashMap<>();
    numbers.put("Fixed", Numbers.grouped(found.fixed()));
    numbers.put("Lost", Numbers.grouped(found.lost()));
    numbers.put("Unresolved", Numbers.grouped(found.unresolved()));
    if (study.replay() != null) {
      numbers.put("Seasons", Numbers.grouped(seasons(result)));
      return numbers;
    }
    if (!study.isSweep()) {
      numbers.put("Chance of fixation", found.fixation().text());
      numbers.put(
          "Neutral chance of fixation", Numbers.significant(result.theory().neutralFixation(), 3));
      numbers.put("Mean seasons to fixation", Texts.number(found.seasonsToFixation()));
      numbers.put("Mean seasons to loss", Texts.number(found.seasonsToLoss()));
      numbers.put("Final frequency of policing", found.finalFrequency().text());
    }
    numbers.put("Gain", found.gain().text());
    numbers.putAll(Regimes.columns(result));
    numbers.put("Against the paper", found.comparison().replace('-', ' '));
    return numbers;
  }

  @Override
  public String method() {
    return """
        We simulated %s until the %s was fixed or lost, for at most %s. Gain is the allele's mean \
        final frequency over its starting frequency, both weighted by reproductive value; it is 1 \
        for a neutral allele, and where all replicates end it is the chance of fixation relative \
        to a neutral allele's. We called the allele favoured or disfavoured if the 95%% interval \
        of its gain excluded 1. Intervals are Clopper–Pearson's, extended to fractional outcomes \
        where replicates were unresolved."""
        .formatted(Methods.ensemble(study), study.invader(), Texts.seasons(study));
  }
}
