package org.workerpolicing.spark;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;
import org.workerpolicing.ensemble.Cell;
import org.workerpolicing.ensemble.Experiment;
import org.workerpolicing.ensemble.Heap;
import org.workerpolicing.ensemble.Trial;
import org.workerpolicing.ensemble.Unit;
import org.workerpolicing.results.BatchText;
import org.workerpolicing.scenario.Overrides;
import org.workerpolicing.scenario.ScenarioReader;

/** An executor's copy of a run: its cells, read once, and as many engines as the heap holds. */
final class Workshop {
  private static final long MEGABYTES_FOR_SPARK = 200;

  private static @Nullable Workshop latest;

  private final Study study;
  private final List<Cell> cells;
  private final Semaphore room;

  private Workshop(Study study) {
    this.study = study;
    cells = ScenarioReader.parse(study.toml(), "scenario.toml", null, Overrides.NONE).cells();
    room = new Semaphore(engines(study.experiment(), cells));
  }

  static synchronized Workshop of(Study study) {
    if (latest == null || !latest.study.equals(study)) {
      latest = new Workshop(study);
    }
    return latest;
  }

  private static int engines(Experiment experiment, List<Cell> cells) {
    long heap = Runtime.getRuntime().maxMemory();
    int engines = Heap.room(experiment, cells, heap - (MEGABYTES_FOR_SPARK << 20));
    if (engines < 1) {
      throw new IllegalStateException(
          "an executor has %s MB of memory, too little for this run; use %s, or set spark.executor.memory=%sm"
              .formatted(
                  heap >> 20,
                  Heap.lighterRun(experiment, cells),
                  Heap.megabytesForOne(experiment, cells) + 2 * MEGABYTES_FOR_SPARK));
    }
    return engines;
  }

  /** Runs at least one replicate, and stops after the one in which the time runs out. */
  List<String> run(Iterator<Unit> units, long nanoseconds) throws InterruptedException {
    room.acquire();
    try {
      List<String> batches = new ArrayList<>();
      long deadline = System.nanoTime() + nanoseconds;
      do {
        batches.add(run(units.next(), deadline));
      } while (units.hasNext() && deadline - System.nanoTime() > 0);
      return batches;
    } finally {
      room.release();
    }
  }

  private String run(Unit unit, long deadline) {
    Trial trial = study.experiment().trial(cells.get(unit.cell() - 1));
    return BatchText.write(trial.run(unit, deadline - System.nanoTime()));
  }
}
