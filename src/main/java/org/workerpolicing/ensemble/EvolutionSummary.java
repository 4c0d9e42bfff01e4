package org.workerpolicing.ensemble;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.workerpolicing.theory.GradualTheory.Attractor;

/**
 * Where an ensemble of gradual evolution ended. A replicate's intensity is its mean over the last
 * quarter of the seasons.
 *
 * @param amongReplicates the standard deviation of those intensities; NaN for one replicate
 * @param amongAlleles the standard deviation among a population's last alleles, averaged
 * @param sides one for each attractor that the paper predicts
 */
public record EvolutionSummary(
    long replicates, double amongReplicates, double amongAlleles, List<Side> sides) {
  /**
   * The replicates that ended in one attractor's basin.
   *
   * @param intensity null if there are none
   * @param change their last quarter less the quarter before; null if there are none
   */
  public record Side(
      Attractor attractor,
      long replicates,
      Estimate share,
      @Nullable Estimate intensity,
      @Nullable Estimate change,
      boolean settled) {}

  /** The settled value; null if replicates ended on different sides, where a mean would mislead. */
  public @Nullable Estimate intensity() {
    List<Side> reached = sides.stream().filter(side -> side.replicates() > 0).toList();
    return reached.size() == 1 ? reached.get(0).intensity() : null;
  }

  public boolean settled() {
    return sides.stream().allMatch(Side::settled);
  }
}
