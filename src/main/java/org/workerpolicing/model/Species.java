package org.workerpolicing.model;

/**
 * The biology of a colony.
 *
 * @param matings n, the mates of each queen
 * @param workers W, the workers of each colony, or {@link #INFINITE_WORKERS}
 * @param gynes the mean number of gyne cells at efficiency 1
 * @param males the mean number of male cells at efficiency 1
 * @param queenMales p(z), the share of males that are the queen's sons
 * @param efficiency r(z)
 */
public record Species(
    int matings,
    int workers,
    double gynes,
    double males,
    Dominance dominance,
    Curve queenMales,
    Curve efficiency) {
  public static final int INFINITE_WORKERS = -1;
  public static final int DEFAULT_WORKERS = 100;
  public static final double DEFAULT_GYNES = 10;
  public static final double DEFAULT_MALES = 50;

  public Species {
    Limit.MATINGS.check(matings);
    if (workers != INFINITE_WORKERS) {
      Limit.WORKERS.check(workers);
    }
    Limit.GYNES.check(gynes);
    Limit.MALES.check(males);
  }

  public boolean hasInfiniteWorkers() {
    return workers == INFINITE_WORKERS;
  }

  /** The share of males that are the queen's sons, checked to lie in [0, 1]. */
  public double p(double z) {
    return CurveRange.checked(queenMales, Limit.QUEEN_MALES, z);
  }

  /** The colony's efficiency, checked to be positive and finite. */
  public double r(double z) {
    return CurveRange.checked(efficiency, Limit.EFFICIENCY, z);
  }

  /** Surveys p, at the cost of about 1,200 + W readings. */
  public CurveRange queenMalesRange() {
    return CurveRange.of(queenMales, Limit.QUEEN_MALES, workers);
  }

  /** Surveys r, at the cost of about 1,200 + W readings. */
  public CurveRange efficiencyRange() {
    return CurveRange.of(efficiency, Limit.EFFICIENCY, workers);
  }

  public Species withWorkers(int count) {
    return new Species(matings, count, gynes, males, dominance, queenMales, efficiency);
  }

  /** The expected z of a colony type, which is its z when workers are infinitely many. */
  public double meanPolicing(ColonyType type) {
    return Math.min(
        1,
        dominance.h() * type.daughterShare(Genotype.HETEROZYGOUS, matings)
            + type.daughterShare(Genotype.POLICE, matings));
  }
}
