package org.workerpolicing.drift;

import org.jspecify.annotations.Nullable;
import org.workerpolicing.ensemble.EnsembleSummary;
import org.workerpolicing.ensemble.Estimate;

/**
 * What was found at one population size.
 *
 * @param complete false if the time allowed fewer replicates than were wanted
 * @param polymorphism null unless the alleles coexist
 */
public record Rung(
    int colonies,
    EnsembleSummary found,
    double diffusionGain,
    boolean complete,
    @Nullable Polymorphism polymorphism) {
  /** About three standard errors: a ladder has several rungs, and each could mislead by chance. */
  private static final double INTERVALS_TO_BE_SURE = 1.5;

  /**
   * The replicates in which the invader established: it reached its stable frequency.
   *
   * @param establishment their share of all replicates
   * @param relative that share over a neutral allele's chance of getting there
   * @param persistence their mean seasons with both alleles; null if there are none
   * @param cutShort those of them that still had both alleles when they were stopped
   */
  public record Polymorphism(
      Estimate establishment, Estimate relative, @Nullable Estimate persistence, long cutShort) {}

  public Estimate gain() {
    return found.gain();
  }

  /** The gain or, under coexistence, the chance of establishing relative to a neutral allele's. */
  public Estimate advantage() {
    return polymorphism == null ? gain() : polymorphism.relative();
  }

  /**
   * Whether the gain is clearly on the other side of 1 than predicted: 1 for above, -1 for below.
   */
  public boolean reverses(int prediction) {
    Estimate gain = gain();
    double reach = prediction > 0 ? gain.high() - gain.estimate() : gain.estimate() - gain.low();
    return polymorphism == null
        && prediction != 0
        && prediction * (1 - gain.estimate()) > INTERVALS_TO_BE_SURE * reach;
  }
}
