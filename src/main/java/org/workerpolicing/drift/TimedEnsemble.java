package org.workerpolicing.drift;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.workerpolicing.ensemble.Backlog;
import org.workerpolicing.ensemble.Batch;
import org.workerpolicing.ensemble.Cell;
import org.workerpolicing.ensemble.Experiment;
import org.workerpolicing.ensemble.Threads;
import org.workerpolicing.ensemble.Unit;
import org.workerpolicing.random.Streams;

/**
 * Fits ensembles into the time allowed, without biasing them.
 *
 * <p>A replicate that fixes runs far longer than one that is lost, so stopping at a time, or at a
 * precision, would bias the gain. The number of replicates is therefore set before the first of
 * them runs, from the speed of a pilot whose results are thrown away.
 */
final class TimedEnsemble {
  private static final double PILOT_SHARE = 0.08;
  private static final double SHORTEST_PILOT = 0.25;
  private static final double LONGEST_PILOT = 2;

  private final int threads;

  TimedEnsemble(int threads) {
    this.threads = threads;
  }

  /** As many of the cell's replicates as should fit into so many seconds; possibly none. */
  long affordable(Cell cell, double seconds) {
    long size = (long) Math.ceil(cell.replicates() * PILOT_SHARE);
    double limit =
        Math.min(seconds, Math.max(SHORTEST_PILOT, Math.min(LONGEST_PILOT, seconds * PILOT_SHARE)));
    Cell pilot =
        new Cell(
            cell.varied(),
            cell.model(),
            null,
            cell.engine(),
            size,
            Streams.partSeed(cell.seed(), 0),
            cell.maxSeasons());
    AtomicLong done = new AtomicLong();
    Stopwatch watch = new Stopwatch();
    var unused = run(pilot, size, limit, batch -> done.addAndGet(batch.unit().size()));
    double taken = watch.seconds();
    return (long)
        Math.max(0, Math.min((double) cell.replicates(), done.get() / taken * (seconds - taken)));
  }

  /**
   * Runs a cell's first replicates. Returns false if they were broken off after so many seconds.
   */
  boolean run(Cell cell, long replicates, double seconds, Consumer<Batch> receiver) {
    Thread caller = Thread.currentThread();
    AtomicBoolean ended = new AtomicBoolean();
    CompletableFuture.delayedExecutor((long) (seconds * 1e3), TimeUnit.MILLISECONDS, Runnable::run)
        .execute(
            () -> {
              synchronized (ended) {
                if (!ended.getAndSet(true)) {
                  caller.interrupt();
                }
              }
            });
    try {
      new Threads(threads)
          .run(
              Experiment.FIXATION,
              List.of(cell),
              new Backlog(List.of(new Unit(1, 1, replicates + 1))),
              receiver);
      return true;
    } catch (CancellationException stopped) {
      if (!ended.get()) {
        throw stopped;
      }
      return false;
    } finally {
      synchronized (ended) {
        if (ended.getAndSet(true)) {
          var unused = Thread.interrupted();
        }
      }
    }
  }
}
