package org.workerpolicing.report;

import static java.lang.Double.NaN;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.workerpolicing.ensemble.Estimate;
import org.workerpolicing.ensemble.Findings;
import org.workerpolicing.model.Numbers;
import org.workerpolicing.theory.Equilibria;
import org.workerpolicing.theory.GradualTheory;
import org.workerpolicing.theory.Margins;

/** The parts of a cell of summary.json that the report shows, under the same names. */
record Blocks(
    Theory theory,
    @Nullable Ensemble ensemble,
    @Nullable Evolution evolution,
    @Nullable Drift drift) {

  /** An estimate; any part of it may be missing. */
  record Interval(@Nullable Double estimate, @Nullable Double low, @Nullable Double high) {
    /** With NaN for a missing estimate, and infinity for a missing bound. */
    Estimate value() {
      return new Estimate(
          estimate == null ? NaN : estimate,
          low == null ? Double.NEGATIVE_INFINITY : low,
          high == null ? Double.POSITIVE_INFINITY : high);
    }

    String text() {
      if (estimate == null && low == null) {
        return high == null ? "–" : "at most " + Numbers.readable(high, 3);
      }
      if (estimate == null && high == null) {
        return "at least " + Numbers.readable(value().low(), 3);
      }
      return estimate == null ? Findings.interval(value()) : withEstimate(estimate);
    }

    private String withEstimate(double middle) {
      if (low != null && high != null) {
        return Findings.withInterval(value());
      }
      String bound = new Interval(null, low, high).text();
      return Numbers.readable(middle, 3) + (low == null && high == null ? "" : " (" + bound + ")");
    }
  }

  record Theory(
      @Nullable Margins published,
      Margins lifeCycle,
      double neutralFixation,
      @Nullable Double diffusionFixation,
      boolean diffusionIsClose,
      @Nullable Exact exact,
      List<Equilibria.Equilibrium> equilibria,
      List<GradualTheory.Singular> singular,
      Gradual gradual,
      Verdict verdict,
      List<String> notes) {

    /** The singular strategies that evolution leads away from. */
    List<Double> repellers() {
      return singular.stream()
          .filter(one -> !one.convergent())
          .map(GradualTheory.Singular::intensity)
          .toList();
    }

    /** The paper's margins, or for partial dominance those of its life cycle. */
    Margins predicted() {
      return published == null ? lifeCycle : published;
    }
  }

  record Exact(double fixation) {}

  record Gradual(List<GradualTheory.Stretch> attractors) {}

  record Verdict(
      String published, @Nullable String finiteWorkers, String breakEven, String gradual) {
    /** The paper's verdict, and what finite workers make of it. */
    String onInvasion() {
      return finiteWorkers == null ? published : published + " " + finiteWorkers;
    }
  }

  record Ensemble(
      long replicates,
      long fixed,
      long lost,
      long unresolved,
      Interval fixation,
      Interval gain,
      Interval seasons,
      Interval finalFrequency,
      String comparison,
      @Nullable Double seasonsToFixation,
      @Nullable Double seasonsToLoss,
      String verdict) {}

  record Evolution(long replicates, boolean settled, List<Side> sides, String verdict) {
    /** The sides on which some replicate ended. */
    List<Side> reached() {
      return sides.stream().filter(side -> side.replicates() > 0).toList();
    }
  }

  record Side(double attractor, long replicates, Interval share, Interval intensity) {}

  record Drift(
      String status,
      @Nullable Double target,
      Interval colonies,
      @Nullable Double diffusionColonies,
      List<Approximation> diffusion,
      @Nullable Interval establishmentColonies,
      @Nullable Double diffusionEstablishmentColonies,
      List<Rung> ladder,
      @Nullable AgentsCheck agentsCheck,
      String verdict) {
    /** The alleles coexist, so the target is for the chance of establishing, not for the gain. */
    boolean coexists() {
      return status.equals("coexistence");
    }

    /** The size at which selection beats drift. */
    Interval needed() {
      return coexists() && establishmentColonies != null ? establishmentColonies : colonies;
    }

    @Nullable Double neededByDiffusion() {
      return coexists() ? diffusionEstablishmentColonies : diffusionColonies;
    }
  }

  record Approximation(long colonies, @Nullable Double gain) {}

  record Rung(
      long colonies,
      long replicates,
      Interval gain,
      @Nullable Interval establishment,
      @Nullable Interval establishmentGain,
      @Nullable Interval persistence,
      @Nullable Long persistenceCutShort) {}

  record AgentsCheck(long colonies, long workers, Interval gain) {}
}
