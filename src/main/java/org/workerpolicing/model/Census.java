package org.workerpolicing.model;

/** The copies of the police allele in a population: in its queens, and in their stored sperm. */
public record Census(long colonies, int matings, long inQueens, long inSperm) {
  /** The census of so many colonies of each type. */
  public static Census of(long[] typeCounts) {
    int matings = typeCounts.length / 3 - 1;
    long colonies = 0;
    long inQueens = 0;
    long inSperm = 0;
    int type = 0;
    for (int queen = 0; queen <= 2; queen++) {
      for (int mates = 0; mates <= matings; mates++) {
        long count = typeCounts[type++];
        colonies += count;
        inQueens += queen * count;
        inSperm += mates * count;
      }
    }
    return new Census(colonies, matings, inQueens, inSperm);
  }

  /** The same count for the other allele. */
  public Census mirrored() {
    return new Census(colonies, matings, 2 * colonies - inQueens, matings * colonies - inSperm);
  }

  /** f, the allele's share among queens' alleles. */
  public double queenShare() {
    return inQueens / (2.0 * colonies);
  }

  /** m, the allele's share among stored sperm. */
  public double spermShare() {
    return (double) inSperm / (matings * colonies);
  }

  /** The mean of f and m. */
  public double frequency() {
    return (double) frequencyNumerator() / frequencyDenominator();
  }

  /** The frequency as a whole number of parts, so that it can be summed without rounding. */
  public long frequencyNumerator() {
    return matings * inQueens + 2 * inSperm;
  }

  public long frequencyDenominator() {
    return 4 * colonies * matings;
  }

  /** Whether one of the two alleles is gone. */
  public boolean isResolved() {
    long parts = frequencyNumerator();
    return parts == 0 || parts == frequencyDenominator();
  }
}
