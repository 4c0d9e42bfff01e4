package org.workerpolicing.agents;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.workerpolicing.random.Picks;

/**
 * The gynes or the males that get to mate: a uniform sample of a comb's cells, without replacement.
 * They are listed in the comb's order, so that reading them goes through memory in sequence, and
 * are shuffled afterwards.
 */
final class Flight {
  private final int[] cells;
  private final int[] sites;
  private int size;

  /** One bit for each cell: whether it was drawn, and whether it is the first of its patch. */
  private long[] drawn = new long[0];

  private long[] opensPatch = new long[0];

  Flight(int largest) {
    cells = new int[largest + 1];
    sites = new int[largest];
  }

  void draw(UniformRandomProvider random, Comb comb, int count) {
    size = count;
    int blocks = Bits.blocks(comb.cells());
    drawn = cleared(drawn, blocks);
    for (int left = count; left > 0; ) {
      left = mark(random, comb.cells(), left);
    }
    opensPatch = cleared(opensPatch, blocks);
    for (int patch = 0; patch < comb.patches(); patch++) {
      opensPatch[comb.start(patch) >>> 6] |= 1L << comb.start(patch);
    }
    list(comb, blocks);
  }

  private static long[] cleared(long[] words, int blocks) {
    long[] roomy = Bits.withRoom(words, blocks);
    Arrays.fill(roomy, 0, blocks, 0);
    return roomy;
  }

  /** Draws so many cells, and returns how many of them had been drawn before. */
  private int mark(UniformRandomProvider random, int bound, int count) {
    Picks.below(random, bound, cells, count);
    int repeats = 0;
    for (int i = 0; i < count; i++) {
      repeats += Bits.get(drawn, cells[i]);
      drawn[cells[i] >>> 6] |= 1L << cells[i];
    }
    return repeats;
  }

  private void list(Comb comb, int blocks) {
    int next = 0;
    int patchBefore = -1;
    for (int block = 0; block < blocks; block++) {
      long opens = opensPatch[block];
      for (long left = drawn[block]; left != 0; left &= left - 1) {
        cells[next] = block * Bits.BLOCK + Long.numberOfTrailingZeros(left);
        sites[next++] = comb.site(patchBefore + Long.bitCount(opens & (left ^ (left - 1))));
      }
      patchBefore += Long.bitCount(opens);
    }
  }

  int cell(int flier) {
    return cells[flier];
  }

  /** The site of the colony that reared it. */
  int site(int flier) {
    return sites[flier];
  }

  /** The swaps that put the fliers in random order. Their cells can no longer be read. */
  int[] drawOrder(UniformRandomProvider random) {
    Picks.swaps(random, cells, size);
    return cells;
  }
}
