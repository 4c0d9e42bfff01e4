package org.workerpolicing.drift;

import org.workerpolicing.ensemble.EnsembleSummary;
import org.workerpolicing.ensemble.Estimate;

/** The smallest population on both engines, with so many workers a colony. */
public record EngineCheck(
    int colonies, int workers, EnsembleSummary agents, EnsembleSummary counts) {
  /** Whether the two intervals overlap, as they do at least 99 times in 100 if of like width. */
  public boolean agrees() {
    Estimate one = agents.gain();
    Estimate other = counts.gain();
    return one.low() <= other.high() && other.low() <= one.high();
  }
}
