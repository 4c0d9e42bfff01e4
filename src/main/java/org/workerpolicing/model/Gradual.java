package org.workerpolicing.model;

import org.jspecify.annotations.Nullable;

/**
 * Gradual evolution: alleles carry an intensity of policing, and mutate.
 *
 * @param intensity the intensity of the resident allele at the start
 * @param rate the chance that an allele of a founding queen or mate mutates
 * @param step the standard deviation of a mutation's normal step
 * @param invader the intensity of a second allele, which enters as the model's start says; if null,
 *     all alleles start alike
 */
public record Gradual(double intensity, double rate, double step, @Nullable Double invader) {
  public Gradual {
    Limit.INTENSITY.check(intensity);
    Limit.MUTATION_RATE.check(rate);
    Limit.MUTATION_STEP.check(step);
    if (invader != null) {
      Limit.INVADER_INTENSITY.check(invader);
    }
  }
}
