package org.workerpolicing.agents;

import org.apache.commons.rng.UniformRandomProvider;

/**
 * Queens' daughters, workers or gynes, as individuals: each has one of her mother's two alleles and
 * one of her mother's mates for a father.
 *
 * <p>They are kept in blocks of 64, one bit each in every word of a block. The first word says
 * which allele the mother gave. The others spell the father's number in binary.
 */
final class Daughters {
  private final int matings;
  private final int fatherBits;
  private final int stride;
  private long[] words = new long[0];

  Daughters(int matings) {
    this.matings = matings;
    fatherBits = fatherBits(matings);
    stride = 1 + fatherBits;
  }

  static int fatherBits(int matings) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(matings - 1);
  }

  /** Draws new daughters for the blocks from {@code first} up to {@code end}. */
  void conceive(UniformRandomProvider random, int first, int end) {
    words = Bits.withRoom(words, (long) end * stride);
    for (int at = first * stride; at < end * stride; at += stride) {
      words[at] = random.nextLong();
      drawFathers(random, at + 1);
    }
  }

  /** Draws every bit, and draws again for the daughters whose number is no mate's. */
  private void drawFathers(UniformRandomProvider random, int at) {
    long fatherless = -1L;
    while (fatherless != 0) {
      long tooHigh = 0;
      for (int bit = 0; bit < fatherBits; bit++) {
        long drawn = random.nextLong();
        words[at + bit] ^= (words[at + bit] ^ drawn) & fatherless;
        tooHigh = ((matings - 1) >> bit & 1) == 0 ? tooHigh | drawn : tooHigh & drawn;
      }
      fatherless &= tooHigh;
    }
  }

  /** The daughters in a block who have their mother's second allele. */
  long withSecondAllele(int block) {
    return words[block * stride];
  }

  /** The daughters of one mate in a block. */
  long patriline(int block, int mate) {
    long daughters = -1L;
    for (int bit = 0; bit < fatherBits; bit++) {
      daughters &= words[block * stride + 1 + bit] ^ ((mate >> bit & 1) - 1);
    }
    return daughters;
  }

  /** Which of her mother's alleles a daughter has, 0 or 1. She is counted from a block's start. */
  int maternalAllele(int firstBlock, int daughter) {
    return (int) (withSecondAllele(firstBlock + (daughter >>> 6)) >>> daughter) & 1;
  }

  /** Which of her mother's mates is a daughter's father. */
  int father(int firstBlock, int daughter) {
    int at = (firstBlock + (daughter >>> 6)) * stride + 1;
    int father = 0;
    for (int bit = 0; bit < fatherBits; bit++) {
      father |= ((int) (words[at + bit] >>> daughter) & 1) << bit;
    }
    return father;
  }
}
