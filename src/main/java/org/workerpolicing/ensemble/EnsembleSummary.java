package org.workerpolicing.ensemble;

import org.workerpolicing.model.EggTally;

/**
 * What an ensemble of two alleles did. A mean over no replicates is NaN.
 *
 * @param fixation the share of all replicates in which the invader fixed
 * @param gain the invader's mean final weighted frequency over its starting one
 * @param seasons the mean length of a replicate, unresolved ones counted as they stopped
 * @param finalFrequency the police allele's
 * @param replicatesToDecide about how many would decide an undecided comparison; otherwise NaN
 */
public record EnsembleSummary(
    Engine engine,
    long fixed,
    long lost,
    long unresolved,
    Estimate fixation,
    Estimate gain,
    Estimate seasons,
    Estimate finalFrequency,
    double seasonsToFixation,
    double seasonsToLoss,
    EggTally eggs,
    Comparison comparison,
    double replicatesToDecide) {
  public long replicates() {
    return fixed + lost + unresolved;
  }
}
