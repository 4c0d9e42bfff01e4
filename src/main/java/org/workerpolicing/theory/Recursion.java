package org.workerpolicing.theory;

import java.util.Arrays;
import org.workerpolicing.model.Model;

/**
 * Infinitely many colonies, season by season, with the model's workers and turnover. Not
 * thread-safe.
 */
public final class Recursion {
  /** Seasons times types that {@link #frequencies} takes one by one. */
  private static final long WORK = 20_000_000;

  private final Broods broods;
  private final double turnover;
  private final double[] shares;

  /** Starts from the model's own start, unrounded. */
  public Recursion(Model model) {
    this(model, model.startShares());
  }

  /** Starts from these shares, or counts, of the types, indexed by {@code ColonyType.index}. */
  public Recursion(Model model, double[] start) {
    broods = new Broods(model.species());
    turnover = model.turnover();
    double total = Arrays.stream(start).sum();
    if (start.length != broods.types() || !(total > 0)) {
      throw new IllegalArgumentException("not a population of " + broods.types() + " types");
    }
    shares = Arrays.stream(start).map(share -> share / total).toArray();
  }

  /** The police allele's frequency after each of these seasons, ascending; NaN if out of reach. */
  public static double[] frequencies(Model model, long[] seasons) {
    Recursion population = new Recursion(model);
    long reach = WORK / population.shares.length;
    double[] frequencies = new double[seasons.length];
    long season = 0;
    for (int i = 0; i < seasons.length; i++) {
      for (; season < seasons[i] && seasons[i] <= reach; season++) {
        population.step();
      }
      frequencies[i] = season == seasons[i] ? population.frequency() : Double.NaN;
    }
    return frequencies;
  }

  /** Advances one season. */
  public void step() {
    double[] founders = broods.pooled(shares).founders(broods.matings());
    for (int type = 0; type < shares.length; type++) {
      double share = (1 - turnover) * shares[type] + turnover * founders[type];
      // Arithmetic on subnormal numbers is a hundred times slower.
      shares[type] = share < Double.MIN_NORMAL ? 0 : share;
    }
  }

  /** The police allele's frequency now. */
  public double frequency() {
    return Broods.frequency(shares);
  }
}
