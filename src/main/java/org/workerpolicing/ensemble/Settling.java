package org.workerpolicing.ensemble;

/**
 * Where one replicate of gradual evolution ended.
 *
 * @param lastQuarter its mean intensity over the last quarter of the seasons
 * @param change that mean less the one over the quarter before
 * @param finalMean its mean intensity in the last season
 * @param finalSpread the standard deviation among its alleles then
 */
public record Settling(double lastQuarter, double change, double finalMean, double finalSpread) {
  public static Settling of(Batch batch, long replicate) {
    return new Settling(
        batch.value(replicate, 0) / EvolutionTrial.PARTS,
        batch.value(replicate, 1) / EvolutionTrial.PARTS,
        batch.value(replicate, 2) / EvolutionTrial.PARTS,
        batch.value(replicate, 3) / EvolutionTrial.PARTS);
  }
}
