package org.workerpolicing.agents;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.workerpolicing.model.Gradual;
import org.workerpolicing.random.Coins;

/** Recurrent mutation of founders' alleles by a normal step, clipped to [0, 1]. */
final class Mutation {
  private final UniformRandomProvider random;
  private final Coins mutates;
  private final ZigguratSampler.NormalizedGaussian normal;
  private final double step;

  Mutation(Gradual gradual, UniformRandomProvider random) {
    this.random = random;
    mutates = new Coins(gradual.rate());
    normal = ZigguratSampler.NormalizedGaussian.of(random);
    step = gradual.step();
  }

  /** Gives each of the first so many alleles its chance to mutate. */
  void apply(double[] alleles, int count) {
    for (int first = 0; first < count; first += Bits.BLOCK) {
      long mutants = mutates.toss(random) & Bits.lowest(count - first);
      for (; mutants != 0; mutants &= mutants - 1) {
        int allele = first + Long.numberOfTrailingZeros(mutants);
        alleles[allele] = Math.max(0, Math.min(1, alleles[allele] + step * normal.sample()));
      }
    }
  }
}
