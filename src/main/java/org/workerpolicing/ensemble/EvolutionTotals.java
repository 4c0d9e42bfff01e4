package org.workerpolicing.ensemble;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.workerpolicing.theory.GradualTheory;
import org.workerpolicing.theory.GradualTheory.Attractor;
import org.workerpolicing.theory.GradualTheory.Stretch;

/** Where replicates of gradual evolution ended, sorted by the basins that the paper predicts. */
public final class EvolutionTotals {
  /** A change between the last two quarters counts as movement if it is certain and this large. */
  private static final double CERTAIN_CHANGE = 0.005;

  /** A change this large counts as movement even if it may be drift. */
  private static final double LARGE_CHANGE = 0.03;

  /** A population that is this far from its attractor, and nearer its start, has not arrived. */
  private static final double FAR = 0.1;

  private static final Stretch EVERYWHERE = new Stretch(0, 1);

  private final double start;
  private final List<Basin> basins;
  private Moments spread = Moments.empty(EvolutionTrial.PARTS);
  private Moments intensity = spread;

  public EvolutionTotals(Cell cell, GradualTheory theory) {
    start = Objects.requireNonNull(cell.gradual()).intensity();
    basins =
        (theory.isNeutral() ? List.of(new Attractor(EVERYWHERE, EVERYWHERE)) : theory.attractors())
            .stream().map(Basin::new).toList();
  }

  public void add(Batch batch) {
    for (long replicate = batch.unit().first(); replicate < batch.unit().end(); replicate++) {
      Settling end = Settling.of(batch, replicate);
      intensity = intensity.plus(EvolutionTrial.parts(end.lastQuarter()), 1);
      spread = spread.plus(EvolutionTrial.parts(end.finalSpread()), 1);
      basins.stream()
          .filter(basin -> basin.attractor.basin().contains(end.lastQuarter()))
          .findFirst()
          .orElseThrow()
          .add(end);
    }
  }

  /** Needs at least one replicate. */
  public EvolutionSummary summary() {
    List<EvolutionSummary.Side> sides = new ArrayList<>();
    for (Basin basin : basins) {
      sides.add(basin.side());
    }
    return new EvolutionSummary(
        intensity.count(), intensity.standardDeviation(), spread.mean(), sides);
  }

  private final class Basin {
    private final Attractor attractor;
    private Moments ends = Moments.empty(EvolutionTrial.PARTS);
    private Moments changes = ends;

    Basin(Attractor attractor) {
      this.attractor = attractor;
    }

    void add(Settling end) {
      ends = ends.plus(EvolutionTrial.parts(end.lastQuarter()), 1);
      changes = changes.plus(EvolutionTrial.parts(end.change()), 1);
    }

    EvolutionSummary.Side side() {
      Estimate share = Intervals.proportion(ends.count(), intensity.count());
      if (ends.count() == 0) {
        return new EvolutionSummary.Side(attractor, 0, share, null, null, true);
      }
      Estimate mean = Intervals.normalMean(ends);
      Estimate change = Intervals.normalMean(changes);
      return new EvolutionSummary.Side(
          attractor,
          ends.count(),
          share,
          new Estimate(mean.estimate(), Math.max(0, mean.low()), Math.min(1, mean.high())),
          change,
          !isMoving(change) && !isStillNearStart(mean.estimate()));
    }

    private boolean isMoving(Estimate change) {
      return Math.abs(change.estimate()) > (change.sideOf(0) == 0 ? LARGE_CHANGE : CERTAIN_CHANGE);
    }

    private boolean isStillNearStart(double mean) {
      double away = Math.max(attractor.place().from() - mean, mean - attractor.place().to());
      return away > FAR && away > Math.abs(mean - start);
    }
  }
}
