package org.workerpolicing.random;

import org.apache.commons.rng.UniformRandomProvider;

/** Uniform numbers for sampling and shuffling, drawn in bulk: two from each random word. */
public final class Picks {
  private static final long HALF = 0xffff_ffffL;

  private Picks() {}

  /** Fills the first places, and perhaps one more, with independent numbers below a bound. */
  public static void below(UniformRandomProvider random, int bound, int[] picks, int count) {
    for (int i = 0; i < count; i += 2) {
      long word = random.nextLong();
      picks[i] = scale(random, word & HALF, bound);
      picks[i + 1] = scale(random, word >>> Integer.SIZE, bound);
    }
  }

  /** Fills each of the first places i, and perhaps one more, with a number from 0 to i. */
  public static void swaps(UniformRandomProvider random, int[] picks, int count) {
    for (int i = 0; i < count; i += 2) {
      long word = random.nextLong();
      picks[i] = scale(random, word & HALF, i + 1);
      picks[i + 1] = scale(random, word >>> Integer.SIZE, i + 2);
    }
  }

  /** Makes the {@link #swaps}, which is a Fisher-Yates shuffle of the first values. */
  public static void shuffle(double[] values, int[] swaps, int count) {
    for (int i = 0; i < count; i++) {
      double value = values[i];
      values[i] = values[swaps[i]];
      values[swaps[i]] = value;
    }
  }

  /** Takes 32 bits to a number below the bound; the few that would bias it are drawn again. */
  private static int scale(UniformRandomProvider random, long bits, int bound) {
    long product = bits * bound;
    if ((product & HALF) < bound && (product & HALF) < (HALF + 1) % bound) {
      return random.nextInt(bound);
    }
    return (int) (product >>> Integer.SIZE);
  }
}
