package org.workerpolicing.ensemble;

import org.workerpolicing.model.Model;
import org.workerpolicing.model.Numbers;
import org.workerpolicing.theory.Diffusion;

/** About how many replicates it takes to tell a gain from 1, four times in five. */
final class SampleSize {
  /** The normal quantile for a power of 80%. */
  private static final double POWER = 0.8416;

  /** What the one value added by {@link Intervals#boundedMean} can shift a bound by, times n. */
  private static final double UNSEEN = 3.7;

  private SampleSize() {}

  /**
   * The observed effect of an undecided ensemble is mostly noise, so the diffusion's is taken where
   * replicates run to their end. The answer is at least twice what was run, and NaN if there is no
   * effect to go by.
   */
  static double toDecide(Model model, Moments finalQ, boolean allResolved) {
    double start = model.startWeightedFrequency();
    double expected = allResolved ? new Diffusion(model).fixation() : finalQ.mean();
    double ifNeutral = allResolved ? start * (1 - start) : finalQ.variance();
    double ifNot = allResolved ? expected * (1 - expected) : finalQ.variance();
    double effect = Math.abs(expected - start);
    double root = (Intervals.Z * Math.sqrt(ifNeutral) + POWER * Math.sqrt(ifNot)) / effect;
    double needed = Math.max(Math.max(root * root, UNSEEN / effect), 2.0 * finalQ.count());
    return Double.isFinite(needed)
        ? Math.ceil(Double.parseDouble(Numbers.significant(needed, 2)))
        : Double.NaN;
  }
}
