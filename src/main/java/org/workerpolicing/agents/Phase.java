package org.workerpolicing.agents;

/** The five steps of a season, in order. */
public enum Phase {
  WORKERS,
  EFFICIENCY,
  LAYING,
  POLICING,
  REPLACEMENT
}
