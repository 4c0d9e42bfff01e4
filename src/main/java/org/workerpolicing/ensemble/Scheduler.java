package org.workerpolicing.ensemble;

import java.util.List;
import java.util.function.Consumer;

/** Gets units of work done somewhere: on this machine's threads, or on a cluster. */
@FunctionalInterface
public interface Scheduler {
  /**
   * Runs the whole backlog, or throws. Each replicate reaches the receiver exactly once, in any
   * order, and the receiver is called by one thread at a time.
   */
  void run(Experiment experiment, List<Cell> cells, Backlog backlog, Consumer<Batch> receiver);
}
