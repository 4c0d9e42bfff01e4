package org.workerpolicing.ensemble;

import java.math.BigInteger;
import org.workerpolicing.model.Census;
import org.workerpolicing.model.EggTally;
import org.workerpolicing.model.Model;
import org.workerpolicing.model.Resident;
import org.workerpolicing.theory.Neutral;

/** How the replicates of two alleles ended, added up exactly from batches in any order. */
public final class FixationTotals {
  private static final int SEASONS = 0;
  private static final int SQUARED_SEASONS = 1;
  private static final int SEASONS_TO_FIX = 2;
  private static final int SEASONS_TO_LOSE = 3;

  /** Q has no common denominator, so unresolved values are rounded to this many parts. */
  private static final long Q_PARTS = 1L << 60;

  private final Cell cell;
  private final Model model;
  private final Sums sums = new Sums(4);
  private long fixed;
  private long lost;
  private long longest;
  private Moments unresolvedQ = Moments.empty(0x1p60);
  private Moments unresolvedFrequency;
  private EggTally eggs = EggTally.NONE;
  private final long whole;

  public FixationTotals(Cell cell) {
    this.cell = cell;
    model = cell.model();
    whole = new Census(model.colonies(), model.matings(), 0, 0).frequencyDenominator();
    unresolvedFrequency = Moments.empty((double) whole);
  }

  public void add(Batch batch) {
    for (long replicate = batch.unit().first(); replicate < batch.unit().end(); replicate++) {
      add(Ending.of(model, batch, replicate));
    }
    eggs =
        eggs.plus(
            new EggTally(
                sum(batch, FixationTrial.MALE_CELLS),
                sum(batch, FixationTrial.LAID_BY_WORKERS),
                sum(batch, FixationTrial.REMOVED)));
  }

  private static long sum(Batch batch, int index) {
    return batch.sums().get(index).longValueExact();
  }

  private void add(Ending ending) {
    long seasons = ending.seasons();
    sums.add(SEASONS, seasons);
    sums.addProduct(SQUARED_SEASONS, seasons, seasons);
    longest = Math.max(longest, seasons);
    switch (ending.outcome()) {
      case FIXED -> {
        fixed++;
        sums.add(SEASONS_TO_FIX, seasons);
      }
      case LOST -> {
        lost++;
        sums.add(SEASONS_TO_LOSE, seasons);
      }
      case UNRESOLVED -> {
        unresolvedQ =
            unresolvedQ.plus(Math.round(model.weightedFrequency(ending.census()) * Q_PARTS), 1);
        unresolvedFrequency = unresolvedFrequency.plus(ending.census().frequencyNumerator(), 1);
      }
    }
  }

  /** Needs at least one replicate. */
  public EnsembleSummary summary() {
    Moments finalQ = unresolvedQ.plus(Q_PARTS, fixed).plus(0, lost);
    long allPolice = model.resident() == Resident.POLICING ? lost : fixed;
    Moments frequency =
        unresolvedFrequency.plus(whole, allPolice).plus(0, fixed + lost - allPolice);
    Estimate gain = bounded(finalQ).times(1 / model.startWeightedFrequency());
    Comparison comparison = Comparison.of(model, gain);
    return new EnsembleSummary(
        cell.engine(),
        fixed,
        lost,
        unresolvedQ.count(),
        Intervals.proportion(fixed, finalQ.count()),
        gain,
        seasons(finalQ.count()),
        bounded(frequency),
        mean(sums.get(SEASONS_TO_FIX), fixed),
        mean(sums.get(SEASONS_TO_LOSE), lost),
        eggs,
        comparison,
        comparison == Comparison.UNDECIDED
            ? SampleSize.toDecide(model, finalQ, unresolvedQ.count() == 0)
            : Double.NaN);
  }

  /**
   * Times have a long tail that a sample easily misses, so the interval allows for one unseen
   * replicate as long as a neutral fixation.
   */
  private Estimate seasons(long replicates) {
    double neutralFixation = 4 * Neutral.effectiveSize(model) / model.turnover();
    double ceiling =
        Math.min((double) cell.maxSeasons(), Math.max((double) longest, neutralFixation));
    Estimate scaled =
        bounded(new Moments(replicates, sums.get(SEASONS), sums.get(SQUARED_SEASONS), ceiling));
    return new Estimate(
        mean(sums.get(SEASONS), replicates), scaled.low() * ceiling, scaled.high() * ceiling);
  }

  private static Estimate bounded(Moments values) {
    return Intervals.boundedMean(values.count(), Math.min(1, values.mean()), values.variance());
  }

  private static double mean(BigInteger sum, long count) {
    return sum.doubleValue() / count;
  }
}
