package org.workerpolicing.drift;

import org.workerpolicing.ensemble.Batch;
import org.workerpolicing.ensemble.Cell;
import org.workerpolicing.ensemble.Durations;
import org.workerpolicing.ensemble.Ending;
import org.workerpolicing.ensemble.Estimate;
import org.workerpolicing.ensemble.Intervals;
import org.workerpolicing.ensemble.Outcome;

/**
 * Counts the replicates in which the invader reached its stable frequency, and how long they ran.
 */
final class PolymorphismTotals {
  private final Cell cell;
  private final double stableFrequency;
  private final Durations established = new Durations();
  private long replicates;
  private long cutShort;

  PolymorphismTotals(Cell cell, double stableFrequency) {
    this.cell = cell;
    this.stableFrequency = stableFrequency;
  }

  void add(Batch batch) {
    replicates += batch.unit().size();
    for (long replicate = batch.unit().first(); replicate < batch.unit().end(); replicate++) {
      Ending ending = Ending.of(cell.model(), batch, replicate);
      if (ending.peak() >= stableFrequency) {
        established.add(ending.seasons());
        cutShort += ending.outcome() == Outcome.UNRESOLVED ? 1 : 0;
      }
    }
  }

  Rung.Polymorphism summary(double neutralChance) {
    Estimate establishment = Intervals.proportion(established.count(), replicates);
    return new Rung.Polymorphism(
        establishment,
        establishment.times(1 / neutralChance),
        established.count() == 0 ? null : established.estimate(cell),
        cutShort);
  }
}
