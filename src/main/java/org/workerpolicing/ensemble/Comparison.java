package org.workerpolicing.ensemble;

import java.util.Locale;
import org.workerpolicing.model.Model;
import org.workerpolicing.theory.Margins;
import org.workerpolicing.theory.PublishedConditions;

/** How a gain stands to the paper's condition for the invader. */
public enum Comparison {
  AGREES,
  CONTRADICTS,
  UNDECIDED,
  NO_PREDICTION;

  public static Comparison of(Model model, Estimate gain) {
    int predicted = prediction(model);
    if (predicted == 0) {
      return NO_PREDICTION;
    }
    int found = gain.sideOf(1);
    if (found == 0) {
      return UNDECIDED;
    }
    return found == predicted ? AGREES : CONTRADICTS;
  }

  /** 1 if the paper favours the rare invader, -1 if it disfavours it, and 0 if it does not say. */
  public static int prediction(Model model) {
    Margins published = PublishedConditions.of(model.species());
    return published == null ? 0 : published.invaderSign(model.resident());
  }

  /** The word for it in results. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
