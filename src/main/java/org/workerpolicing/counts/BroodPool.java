package org.workerpolicing.counts;

import java.util.Arrays;

/**
 * The expected output of all colonies in a season, in units of one colony's at efficiency 1. Each
 * kind is summed apart, so an allele that is absent has a weight of exactly zero.
 */
final class BroodPool {
  /** Gynes by their number of police alleles. */
  private final double[] gynes = new double[3];

  private double policeMales;
  private double otherMales;

  void clear() {
    Arrays.fill(gynes, 0);
    policeMales = 0;
    otherMales = 0;
  }

  /** Makes every allele the police allele with this probability, independently. */
  void fillAtRandom(double police) {
    gynes[0] = (1 - police) * (1 - police);
    gynes[1] = 2 * police * (1 - police);
    gynes[2] = police * police;
    policeMales = police;
    otherMales = 1 - police;
  }

  /** Adds daughters in these shares of genotypes, from colonies with this summed efficiency. */
  void addGynes(double efficiency, double[] shares) {
    gynes[0] += efficiency * shares[0];
    gynes[1] += efficiency * shares[1];
    gynes[2] += efficiency * shares[2];
  }

  /** Adds the sons of mothers whose eggs carry the police allele with this probability. */
  void addMales(double weight, double policeShare) {
    policeMales += weight * policeShare;
    otherMales += weight * (1 - policeShare);
  }

  double gynes(int policeAlleles) {
    return gynes[policeAlleles];
  }

  double policeMales() {
    return policeMales;
  }

  double otherMales() {
    return otherMales;
  }
}
