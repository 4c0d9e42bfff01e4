package org.workerpolicing.model;

/** Counts of male eggs: the cells, those a worker laid in, and the eggs that policing removed. */
public record EggTally(long cells, long laidByWorkers, long removed) {
  public static final EggTally NONE = new EggTally(0, 0, 0);

  public EggTally plus(EggTally other) {
    return new EggTally(
        cells + other.cells, laidByWorkers + other.laidByWorkers, removed + other.removed);
  }

  /** The realised share of males that are queens' sons; NaN if there are none. */
  public double queenSons() {
    return (double) (cells - laidByWorkers + removed) / cells;
  }
}
