package org.workerpolicing.random;

import org.apache.commons.rng.UniformRandomProvider;

/**
 * Sixty-four independent tosses of a biased coin, one to each bit of a word. Every bit compares a
 * uniform number of its own with the probability, one binary digit at a time, until all are
 * decided. That takes about seven random words, or one at probability 1/2. Exact to 2^-63.
 */
public final class Coins {
  private final boolean certain;
  private final long digits;

  public Coins(double probability) {
    certain = probability >= 1;
    digits = (long) Math.scalb(probability, 63) << 1;
  }

  /** Each bit of the result is set with the coin's probability. */
  public long toss(UniformRandomProvider random) {
    if (certain) {
      return -1L;
    }
    long heads = 0;
    long undecided = -1L;
    for (long left = digits; left != 0 && undecided != 0; left <<= 1) {
      long decided = undecided & random.nextLong();
      heads |= decided & (left >> 63);
      undecided ^= decided;
    }
    return heads;
  }
}
