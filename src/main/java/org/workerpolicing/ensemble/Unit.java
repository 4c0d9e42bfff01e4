package org.workerpolicing.ensemble;

import java.io.Serializable;

/**
 * A unit of work: consecutive replicates of one cell.
 *
 * @param cell the cell's number, from 1
 * @param first the first replicate's number; a cell's replicates are numbered from 1
 * @param end one more than the last replicate's number
 */
public record Unit(int cell, long first, long end) implements Serializable {
  /** All replicates of a cell. */
  public static Unit whole(int number, Cell cell) {
    return new Unit(number, 1, cell.replicates() + 1);
  }

  public long size() {
    return end - first;
  }
}
