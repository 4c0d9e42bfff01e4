package org.workerpolicing.gui;

import java.util.Arrays;

/**
 * A quantity over the seasons, in a fixed amount of memory. When it is full it keeps every other
 * point, and from then on takes half as many. The latest point is always there.
 */
final class Trace {
  static final int CAPACITY = 600;

  private final double[] seasons = new double[CAPACITY + 1];
  private final double[] values = new double[CAPACITY + 1];
  private int kept;
  private int size;
  private long added;
  private long stride = 1;

  void add(long season, double value) {
    if (kept == CAPACITY) {
      thin();
    }
    seasons[kept] = (double) season;
    values[kept] = value;
    size = kept + 1;
    if (added++ % stride == 0) {
      kept++;
    }
  }

  private void thin() {
    kept = CAPACITY / 2;
    for (int point = 0; point < kept; point++) {
      seasons[point] = seasons[2 * point];
      values[point] = values[2 * point];
    }
    stride *= 2;
  }

  /** A copy: the seasons, then the values. */
  double[][] points() {
    return new double[][] {Arrays.copyOf(seasons, size), Arrays.copyOf(values, size)};
  }

  double lastSeason() {
    return size == 0 ? 0 : seasons[size - 1];
  }
}
