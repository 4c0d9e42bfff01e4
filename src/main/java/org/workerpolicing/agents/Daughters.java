package org.workerpolicing.agents;

import org.apache.commons.rng.UniformRandomProvider;
import org.workerpolicing.random.ThreeWays;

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
    stride = wordsPerBlock(matings);
  }

  /** At least two words spell the father, so that patrilines can be taken four at a time. */
  static int wordsPerBlock(int matings) {
    return 1 + Math.max(2, fatherBits(matings));
  }

  private static int fatherBits(int matings) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(matings - 1);
  }

  /** Draws new daughters for the blocks from {@code first} up to {@code end}. */
  void conceive(UniformRandomProvider random, int first, int end) {
    words = Bits.withRoom(words, (long) end * stride);
    for (int at = first * stride; at < end * stride; at += stride) {
      words[at] = random.nextLong();
      if (matings == 3) {
        drawOneOfThreeFathers(random, at + 1);
      } else {
        drawFathers(random, at + 1);
      }
    }
  }

  private void drawOneOfThreeFathers(UniformRandomProvider random, int at) {
    long first = ThreeWays.draw(random);
    long second = ThreeWays.draw(random);
    words[at] = (first & 0xffff_ffffL) | second << Integer.SIZE;
    words[at + 1] = first >>> Integer.SIZE | (second & ~0xffff_ffffL);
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

  /** The daughters in a block whose father's number has this binary digit set. */
  long withFatherDigit(int block, int digit) {
    return words[block * stride + 1 + digit];
  }

  /** The daughters in a block of four mates, the first of whose numbers is a multiple of four. */
  long ofFourMates(int block, int firstMate) {
    long daughters = -1L;
    for (int digit = 2; digit < fatherBits; digit++) {
      daughters &= withFatherDigit(block, digit) ^ ((firstMate >> digit & 1) - 1);
    }
    return daughters;
  }

  /** Which of her mother's alleles a daughter has, 0 or 1. She is counted from a block's start. */
  int maternalAllele(int firstBlock, int daughter) {
    return (int) (withSecondAllele(firstBlock + (daughter >>> 6)) >>> daughter) & 1;
  }

  /** Which of her mother's mates is a daughter's father. */
  int father(int firstBlock, int daughter) {
    int block = firstBlock + (daughter >>> 6);
    int father = digit(block, 0, daughter) | digit(block, 1, daughter);
    for (int digit = 2; digit < fatherBits; digit++) {
      father |= digit(block, digit, daughter);
    }
    return father;
  }

  private int digit(int block, int digit, int daughter) {
    return ((int) (withFatherDigit(block, digit) >>> daughter) & 1) << digit;
  }
}
