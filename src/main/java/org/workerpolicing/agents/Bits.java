package org.workerpolicing.agents;

import java.util.Arrays;
import org.workerpolicing.model.BadInputException;

/** Arrays of words in which each bit belongs to one individual. */
final class Bits {
  /** The individuals that share a word. */
  static final int BLOCK = Long.SIZE;

  private static final int LONGEST_ARRAY = Integer.MAX_VALUE - 8;

  private Bits() {}

  /** The blocks that so many individuals fill or start. */
  static int blocks(int individuals) {
    return (individuals + BLOCK - 1) >>> 6;
  }

  /** A word with its lowest bits set: 1 to 64 of them, or all if more are asked for. */
  static long lowest(int count) {
    return -1L >>> (BLOCK - Math.min(count, BLOCK));
  }

  static int get(long[] words, int individual) {
    return (int) (words[individual >>> 6] >>> individual) & 1;
  }

  /** The 64 bits from an individual on. The array needs one word to spare. */
  static long window(long[] words, int first) {
    int word = first >>> 6;
    return words[word] >>> first | (words[word + 1] << 1) << ~first;
  }

  /** Sets the given bits among the 64 from an individual on. */
  static void setInWindow(long[] words, int first, long bits) {
    int word = first >>> 6;
    words[word] |= bits << first;
    words[word + 1] |= (bits >>> 1) >>> ~first;
  }

  /** The set bits among the first so many individuals. */
  static long count(long[] words, int individuals) {
    long count = 0;
    for (int first = 0; first < individuals; first += BLOCK) {
      count += Long.bitCount(words[first >>> 6] & lowest(individuals - first));
    }
    return count;
  }

  /** The array itself if it is long enough, or else a copy with room to spare. */
  static long[] withRoom(long[] words, long needed) {
    if (needed <= words.length) {
      return words;
    }
    if (needed > LONGEST_ARRAY) {
      throw tooMany();
    }
    return Arrays.copyOf(words, (int) Math.min(LONGEST_ARRAY, needed + needed / 16 + 8));
  }

  static BadInputException tooMany() {
    return new BadInputException(
        "the colonies rear more individuals in a season than the agents engine can hold;"
            + " use fewer colonies, workers, gynes or males, or --engine counts");
  }
}
