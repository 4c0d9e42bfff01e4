package org.workerpolicing.model;

import java.util.Map;

/** Checks that a start fits its population and holds both alleles. */
final class StartRules {
  private static final double ROUNDING = 1e-12;

  private StartRules() {}

  static void check(Start start, Resident resident, int colonies, int matings) {
    if (start instanceof Start.Counts counts) {
      checkTypes(start.key(), counts.colonies(), colonies, resident, matings);
    } else if (start instanceof Start.Shares shares) {
      checkTypes(start.key(), shares.colonies(), 1, resident, matings);
    } else if (start instanceof Start.Frequency frequency
        && !(frequency.invader() > 0 && frequency.invader() < 1)) {
      throw new BadValueException(
          start.key(),
          Numbers.data(frequency.invader())
              + " does not start with both alleles; use a frequency above 0 and below 1");
    }
  }

  private static void checkTypes(
      String key,
      Map<ColonyType, ? extends Number> amounts,
      double whole,
      Resident resident,
      int matings) {
    double total = 0;
    boolean invader = false;
    for (Map.Entry<ColonyType, ? extends Number> entry : amounts.entrySet()) {
      ColonyType type = entry.getKey();
      double amount = entry.getValue().doubleValue();
      if (type.policeMates() < 0 || type.policeMates() > matings) {
        throw new BadValueException(
            key,
            "there is no type \"%s\" when queens have %s; use 0 to %s after the comma"
                .formatted(type, Numbers.counted(matings, "mate", "mates"), matings));
      }
      if (!(amount >= 0)) {
        throw new BadValueException(
            key, "\"%s\" is %s; use 0 or more".formatted(type, Numbers.data(amount)));
      }
      total += amount;
      invader |= amount > 0 && !type.equals(resident.type(matings));
    }
    if (total > whole * (1 + ROUNDING)) {
      throw new BadValueException(
          key,
          "these add up to %s, more than the whole population (%s); start with fewer colonies"
              .formatted(Numbers.data(total), Numbers.data(whole)));
    }
    if (!invader) {
      throw new BadValueException(
          key,
          "no colony carries the invader; add a type such as \"%s\""
              .formatted(resident.withOneInvaderMate(matings)));
    }
  }
}
