package org.workerpolicing.ensemble;

import java.util.List;
import org.workerpolicing.model.BadInputException;
import org.workerpolicing.model.Numbers;

/** How many engines fit in the Java heap at once. */
public final class Heap {
  private static final double MEGABYTE = 1 << 20;

  /** For the program itself, the cells and the results. */
  private static final double RESERVED = 20 * MEGABYTE;

  /** For one thread's batch, and its text on the way to the disk. */
  private static final double PER_THREAD = 2 * MEGABYTE;

  /** The garbage collector needs the rest. */
  private static final double USABLE = 0.75;

  private Heap() {}

  /**
   * The most threads that a heap of so many bytes has room for.
   *
   * @throws BadInputException if it has room for none
   */
  public static int threads(Experiment experiment, List<Cell> cells, long heap) {
    double each = PER_THREAD + cells.stream().mapToDouble(experiment::bytes).max().orElse(0);
    int threads = (int) ((USABLE * heap - RESERVED) / each);
    if (threads < 1) {
      long needed = (long) Math.ceil(1.1 * (each + RESERVED) / USABLE / MEGABYTE);
      boolean countsWouldDo =
          experiment == Experiment.FIXATION && cells.stream().anyMatch(experiment::usesAgents);
      throw new BadInputException(
          "this run needs about %s MB of memory, and Java was given %s MB; use %sfewer colonies or workers, or allow more with JAVA_OPTS=-Xmx%sm"
              .formatted(
                  Numbers.grouped(needed),
                  Numbers.grouped(Math.round(heap / MEGABYTE)),
                  countsWouldDo ? "--engine counts, " : "",
                  needed));
    }
    return threads;
  }
}
