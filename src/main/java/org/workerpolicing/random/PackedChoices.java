package org.workerpolicing.random;

import org.apache.commons.rng.UniformRandomProvider;

/**
 * Several independent uniform choices among {@code options}, held in one random word.
 *
 * <p>Read as a fraction, the word's first digits in base {@code options} are the choices. A few
 * words are refused, so that each string of digits comes from equally many of the rest: the choices
 * are exactly uniform. Reading one costs two multiplications.
 */
public final class PackedChoices {
  private static final int MOST_PER_WORD = 16;

  /** Keeps the share of refused words under 1/16. */
  private static final double MOST_STRINGS = 0x1p60;

  private final int options;
  private final long[] powers;
  private final long strings;
  private final long refused;

  public PackedChoices(int options) {
    this.options = options;
    int perWord = MOST_PER_WORD;
    while (StrictMath.pow(options, perWord) > MOST_STRINGS) {
      perWord /= 2;
    }
    powers = new long[perWord];
    long power = 1;
    for (int place = 0; place < perWord; place++) {
      powers[place] = power;
      power *= options;
    }
    strings = power;
    refused = Long.remainderUnsigned(-strings, strings);
  }

  /** The choices in a word: a power of two. */
  public int perWord() {
    return powers.length;
  }

  public long draw(UniformRandomProvider random) {
    long word;
    do {
      word = random.nextLong();
    } while (word * strings + Long.MIN_VALUE < refused + Long.MIN_VALUE);
    return word;
  }

  /** The choice at a place, counted from 0, in a drawn word. */
  public int choice(long word, int place) {
    long fraction = word * powers[place];
    return (int) (Math.multiplyHigh(fraction, options) + ((fraction >> 63) & options));
  }
}
