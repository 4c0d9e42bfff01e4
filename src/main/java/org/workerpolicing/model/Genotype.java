package org.workerpolicing.model;

/** A female's two alleles: {@code A} does not police, {@code a} does. */
public enum Genotype {
  NON_POLICE("AA", 0),
  HETEROZYGOUS("Aa", 1),
  POLICE("aa", 2);

  private final String symbol;
  private final int policeAlleles;

  Genotype(String symbol, int policeAlleles) {
    this.symbol = symbol;
    this.policeAlleles = policeAlleles;
  }

  /** The genotype with 0, 1 or 2 police alleles. */
  public static Genotype of(int policeAlleles) {
    return switch (policeAlleles) {
      case 0 -> NON_POLICE;
      case 1 -> HETEROZYGOUS;
      case 2 -> POLICE;
      default -> throw new IllegalArgumentException(policeAlleles + " alleles in a female");
    };
  }

  public int policeAlleles() {
    return policeAlleles;
  }

  /** The chance that one of her eggs carries the police allele. */
  public double policeShare() {
    return policeAlleles / 2.0;
  }

  @Override
  public String toString() {
    return symbol;
  }
}
