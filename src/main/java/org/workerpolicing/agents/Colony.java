package org.workerpolicing.agents;

import org.apache.commons.rng.UniformRandomProvider;
import org.workerpolicing.model.Dominance;
import org.workerpolicing.model.Species;
import org.workerpolicing.model.WorkforceCurves;
import org.workerpolicing.random.Poisson;

/**
 * A queen and the sperm that she stores. Her workers and eggs are kept with those of all other
 * colonies, under the number of her site.
 *
 * <p>An allele is its intensity of policing: 0 for {@code A}, 1 for {@code a}, and anything between
 * in gradual evolution.
 */
final class Colony {
  /** Where the mates' alleles begin among a colony's, after the queen's two. */
  static final int FIRST_MATE = 2;

  private final int site;

  private final double[] alleles;

  private double queenSum;
  private double spermSum;
  private double police;
  private boolean hasWorkers;

  Colony(int site, int matings) {
    this.site = site;
    alleles = new double[FIRST_MATE + matings];
  }

  /** Gives the site to a new queen, whose mates' alleles start at {@code firstMate}. */
  void found(double oneAllele, double otherAllele, double[] mates, int firstMate) {
    alleles[0] = oneAllele;
    alleles[1] = otherAllele;
    queenSum = oneAllele + otherAllele;
    double sum = 0;
    for (int mate = 0; mate < alleles.length - FIRST_MATE; mate++) {
      alleles[FIRST_MATE + mate] = mates[firstMate + mate];
      sum += mates[firstMate + mate];
    }
    spermSum = sum;
    hasWorkers = false;
  }

  /** Takes on this season's workers. */
  void adopt(Workers workers) {
    police = queenSum + spermSum == 0 ? 0 : workers.summedStrength(this);
    hasWorkers = true;
  }

  /** Opens the cells of one brood, as many as the colony's efficiency allows. */
  void openCells(
      UniformRandomProvider random,
      Species species,
      WorkforceCurves curves,
      Comb gynes,
      Comb males) {
    double efficiency = curves.efficiency(police);
    gynes.open(site, Poisson.draw(random, species.gynes() * efficiency));
    males.open(site, Poisson.draw(random, species.males() * efficiency));
  }

  /** The mean strength of the workers that this colony is expected to rear. */
  double expectedPolicing(Dominance dominance) {
    double sum = 0;
    for (int mate = FIRST_MATE; mate < alleles.length; mate++) {
      sum +=
          dominance.strength(alleles[0], alleles[mate])
              + dominance.strength(alleles[1], alleles[mate]);
    }
    return sum / (2 * (alleles.length - FIRST_MATE));
  }

  int site() {
    return site;
  }

  double allele(int index) {
    return alleles[index];
  }

  double queenAllele(int which) {
    return alleles[which];
  }

  double sperm(int mate) {
    return alleles[FIRST_MATE + mate];
  }

  double queenSum() {
    return queenSum;
  }

  double spermSum() {
    return spermSum;
  }

  /** The summed strength of the workers: z times W. */
  double police() {
    return police;
  }

  /** False from the colony's founding until it rears its first workers. */
  boolean hasWorkers() {
    return hasWorkers;
  }
}
