package org.workerpolicing.agents;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * The brood cells of one sex that all colonies opened this season, numbered in one row. The cells
 * that a colony opened for one brood lie side by side, and make a patch.
 */
final class Comb {
  private static final int MOST_CELLS = Integer.MAX_VALUE - 4 * Bits.BLOCK;

  /** Is told of one drawn cell, and of the site of the colony that it belongs to. */
  @FunctionalInterface
  interface Taker {
    void take(int site, int cell);
  }

  private int[] sites;

  /** Each patch's first cell, and after the last patch the number of cells. */
  private int[] starts;

  private int patches;
  private long[] drawn = new long[0];

  Comb(int colonies) {
    sites = new int[colonies + 1];
    starts = new int[colonies + 2];
  }

  void clear() {
    patches = 0;
  }

  void open(int site, int cells) {
    if (patches == sites.length) {
      sites = Arrays.copyOf(sites, patches + patches / 2 + 1);
      starts = Arrays.copyOf(starts, sites.length + 1);
    }
    if (cells > MOST_CELLS - cells()) {
      throw Bits.tooMany();
    }
    if (cells > 0) {
      sites[patches] = site;
      starts[patches + 1] = starts[patches] + cells;
      patches++;
    }
  }

  int cells() {
    return starts[patches];
  }

  int patches() {
    return patches;
  }

  int site(int patch) {
    return sites[patch];
  }

  int start(int patch) {
    return starts[patch];
  }

  int end(int patch) {
    return starts[patch + 1];
  }

  /**
   * Draws cells uniformly without replacement. They are handed over in the comb's order, which
   * reads memory in sequence; the taker must shuffle them.
   */
  void draw(UniformRandomProvider random, int count, Taker taker) {
    int cells = cells();
    int blocks = Bits.blocks(cells);
    drawn = Bits.withRoom(drawn, blocks);
    Arrays.fill(drawn, 0, blocks, 0);
    for (int left = count; left > 0; ) {
      int cell = random.nextInt(cells);
      left -= 1 - Bits.get(drawn, cell);
      drawn[cell >>> 6] |= 1L << cell;
    }
    int patch = 0;
    for (int block = 0; block < blocks; block++) {
      for (long bits = drawn[block]; bits != 0; bits &= bits - 1) {
        int cell = block * Bits.BLOCK + Long.numberOfTrailingZeros(bits);
        while (end(patch) <= cell) {
          patch++;
        }
        taker.take(sites[patch], cell);
      }
    }
  }
}
