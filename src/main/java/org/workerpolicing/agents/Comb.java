package org.workerpolicing.agents;

import java.util.Arrays;

/**
 * The brood cells of one sex that all colonies opened this season, numbered in one row. The cells
 * that a colony opened for one brood lie side by side, and make a patch.
 */
final class Comb {
  private static final int MOST_CELLS = Integer.MAX_VALUE - 4 * Bits.BLOCK;

  private int[] sites;

  /** Each patch's first cell, and after the last patch the number of cells. */
  private int[] starts;

  private int patches;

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
}
