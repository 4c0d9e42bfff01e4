package org.workerpolicing.drift;

import static org.workerpolicing.ensemble.Findings.withInterval;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.workerpolicing.ensemble.Estimate;
import org.workerpolicing.model.Numbers;

/** What a drift study found, in plain sentences for the terminal and the report. */
public final class DriftFindings {
  private DriftFindings() {}

  public static String of(DriftResult result) {
    List<String> sentences = new ArrayList<>();
    Double stable = result.expectation().stableFrequency();
    if (stable != null) {
      sentences.add(coexistence(result, stable));
    }
    sentences.add(crossing(result));
    if (!result.reversals().isEmpty()) {
      sentences.add(
          "The paper's verdict is reversed among "
              + sizes(result.reversals().stream().map(Rung::colonies).toList())
              + " colonies.");
    }
    if (result.outOfTime()) {
      sentences.add(
          "The time budget ran out before the requested precision"
              + (result.skipped().isEmpty()
                  ? ""
                  : ", with nothing for " + sizes(result.skipped()) + " colonies")
              + "; a larger --budget gives more.");
    }
    return String.join(" ", sentences);
  }

  private static String crossing(DriftResult result) {
    Double target = result.expectation().target();
    String invader = result.cell().model().resident().invaderName();
    if (target == null) {
      return "The rare %s is neutral (its margin is zero), so there is no size at which selection beats drift."
          .formatted(invader);
    }
    String event =
        result.expectation().stableFrequency() != null
            ? "The %s establishes twice as often as a neutral one".formatted(invader)
            : "The %s's gain %s".formatted(invader, target > 1 ? "reaches 2" : "falls to 1/2");
    Estimate size = result.colonies();
    Double expected = result.expectation().crossing();
    String diffusion =
        expected == null
            ? "By the diffusion approximation it never does from this start."
            : "The diffusion approximation says " + size(expected) + ".";
    if (Double.isNaN(size.low()) && Double.isNaN(size.high())) {
      return "These ensembles do not tell where t" + event.substring(1) + ". " + diffusion;
    }
    if (Double.isNaN(size.high())) {
      return "%s only beyond %s colonies, if at all. %s"
          .formatted(event, size(size.low()), diffusion);
    }
    if (Double.isNaN(size.low())) {
      return "%s by %s colonies at most. %s".formatted(event, size(size.high()), diffusion);
    }
    return "%s at about %s colonies (%s to %s). %s"
        .formatted(event, size(size.estimate()), size(size.low()), size(size.high()), diffusion);
  }

  private static String coexistence(DriftResult result, double stable) {
    String opening =
        "The alleles coexist, with the invader at %s, so what counts is whether it gets there and how long it stays."
            .formatted(Numbers.significant(stable, 3));
    for (int i = result.ladder().size() - 1; i >= 0; i--) {
      Rung rung = result.ladder().get(i);
      Rung.Polymorphism found = rung.polymorphism();
      if (found != null && found.persistence() != null) {
        return opening
            + " Among %s colonies it establishes with probability %s, and the polymorphism then lasts %s%s seasons."
                .formatted(
                    Numbers.grouped(rung.colonies()),
                    withInterval(found.establishment()),
                    found.cutShort() > 0 ? "at least " : "",
                    withInterval(found.persistence()));
      }
    }
    return opening + " It established in no replicate.";
  }

  /** The answer as a table entry: an estimate with its interval, or a bound. */
  public static String entry(Estimate size) {
    if (Double.isNaN(size.high())) {
      return Double.isNaN(size.low()) ? "-" : "more than " + size(size.low());
    }
    return Double.isNaN(size.low())
        ? "at most " + size(size.high())
        : "%s (%s to %s)".formatted(size(size.estimate()), size(size.low()), size(size.high()));
  }

  public static String size(double colonies) {
    return Numbers.readable(colonies < 100 ? Math.rint(colonies) : colonies, 3);
  }

  private static String sizes(List<Integer> sizes) {
    return sizes.stream().map(size -> Numbers.grouped(size)).collect(Collectors.joining(" and "));
  }
}
