package org.workerpolicing.agents;

/** The five steps of a season, in order. */
public enum Phase {
  WORKERS,
  EFFICIENCY,
  LAYING,
  POLICING,
  REPLACEMENT;

  /** The step after this one, in this season or the next. */
  public Phase next() {
    return switch (this) {
      case WORKERS -> EFFICIENCY;
      case EFFICIENCY -> LAYING;
      case LAYING -> POLICING;
      case POLICING -> REPLACEMENT;
      case REPLACEMENT -> WORKERS;
    };
  }
}
