package org.workerpolicing.random;

import org.apache.commons.rng.UniformRandomProvider;

/**
 * Thirty-two independent uniform choices among 0, 1 and 2 from one random word. Two random bits
 * give a three-way choice only by refusing a quarter of all draws, which takes four times as many.
 */
public final class ThreeWays {
  private static final int GROUP = 8;
  private static final int GROUPS = 6561;
  private static final PackedChoices ANY_GROUP = new PackedChoices(GROUPS);

  /** For each group of eight choices, which are 1 in the low byte and which are 2 in the high. */
  private static final char[] SPELLED = new char[GROUPS];

  static {
    for (int group = 0; group < GROUPS; group++) {
      int spelled = 0;
      for (int place = 0, left = group; place < GROUP; place++, left /= 3) {
        spelled |= (left % 3 & 1) << place | (left % 3 >> 1) << (GROUP + place);
      }
      SPELLED[group] = (char) spelled;
    }
  }

  private ThreeWays() {}

  /**
   * The low half of the result marks the choices that are 1, and the high half those that are 2.
   */
  public static long draw(UniformRandomProvider random) {
    long word = ANY_GROUP.draw(random);
    return group(word, 0) | group(word, 1) | group(word, 2) | group(word, 3);
  }

  private static long group(long word, int place) {
    long spelled = SPELLED[ANY_GROUP.choice(word, place)];
    return ((spelled | spelled << (Integer.SIZE - GROUP)) & 0xff_0000_00ffL) << (GROUP * place);
  }
}
