package org.workerpolicing.ensemble;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Runs replicates on this machine's threads. The first failure stops them all. */
public final class Threads implements Scheduler {
  private static final Duration SHORTEST_BATCH = Duration.ofMillis(100);

  private final int count;

  public Threads(int count) {
    this.count = count;
  }

  @Override
  public void run(
      Experiment experiment, List<Cell> cells, Backlog backlog, Consumer<Batch> receiver) {
    ExecutorService pool = Executors.newFixedThreadPool(count);
    CompletionService<Boolean> ends = new ExecutorCompletionService<>(pool);
    Job job = new Job(experiment, cells, backlog, receiver);
    try {
      for (int i = 0; i < count; i++) {
        var unused = ends.submit(job::work, true);
      }
      for (int i = 0; i < count; i++) {
        ends.take().get();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("the run was interrupted");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException failure
          ? failure
          : new IllegalStateException(e);
    } finally {
      job.close();
      pool.shutdownNow();
    }
  }

  private final class Job {
    private final Experiment experiment;
    private final List<Cell> cells;
    private final Backlog backlog;
    private final Consumer<Batch> receiver;
    private final Pace pace = new Pace(SHORTEST_BATCH);
    private int unitsOut;
    private boolean closed;

    Job(Experiment experiment, List<Cell> cells, Backlog backlog, Consumer<Batch> receiver) {
      this.experiment = experiment;
      this.cells = cells;
      this.backlog = backlog;
      this.receiver = receiver;
    }

    void work() {
      Unit unit = take();
      while (unit != null) {
        unit = workThroughCell(unit);
      }
    }

    /** Returns the first unit of another cell, by when this cell's engine can be freed. */
    private @Nullable Unit workThroughCell(Unit first) {
      Trial trial = experiment.trial(cells.get(first.cell() - 1));
      Unit unit = first;
      while (unit != null && unit.cell() == first.cell()) {
        handIn(unit, trial.run(unit, pace.nanoseconds()));
        unit = take();
      }
      return unit;
    }

    /** An idle thread waits, since another may yet put back many slow replicates. */
    private synchronized @Nullable Unit take() {
      try {
        while (backlog.size() == 0 && unitsOut > 0) {
          wait();
        }
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new CancellationException();
      }
      Unit unit = backlog.take(Pace.share(backlog, count));
      unitsOut += unit == null ? 0 : 1;
      return unit;
    }

    private synchronized void handIn(Unit unit, Batch batch) {
      if (closed) {
        throw new CancellationException();
      }
      receiver.accept(batch);
      backlog.putBack(new Unit(unit.cell(), batch.unit().end(), unit.end()));
      unitsOut--;
      notifyAll();
    }

    /** Once this returns, the receiver is not called again. */
    synchronized void close() {
      closed = true;
    }
  }
}
