package org.workerpolicing.theory;

/** What happens at the two pure populations: the four cases of the paper's figure 5, and ties. */
public enum Regime {
  POLICING("policing"),
  COEXISTENCE("coexistence"),
  BISTABILITY("bistability"),
  NO_POLICING("no-policing"),
  NEUTRAL("neutral"),
  BORDERLINE("borderline");

  private final String word;

  Regime(String word) {
    this.word = word;
  }

  /** The word for it in results. */
  @Override
  public String toString() {
    return word;
  }
}
