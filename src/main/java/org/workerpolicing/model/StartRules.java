package org.workerpolicing.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Checks that a start fits its population and holds the invader. */
public final class StartRules {
  private static final double ROUNDING = 1e-12;

  private StartRules() {}

  static void check(Start start, Resident resident, int colonies, int matings) {
    List<String> faults = faults(start, resident, colonies, matings);
    if (!faults.isEmpty()) {
      throw new BadValueException(start.key(), faults.get(0));
    }
  }

  /** All that is wrong with the start, each with its remedy. */
  public static List<String> faults(Start start, Resident resident, int colonies, int matings) {
    if (start instanceof Start.Counts counts) {
      return faultsOfTypes(counts.colonies(), colonies, resident, matings);
    }
    if (start instanceof Start.Shares shares) {
      return faultsOfTypes(shares.colonies(), 1, resident, matings);
    }
    double invader = ((Start.Frequency) start).invader();
    return invader > 0 && invader < 1
        ? List.of()
        : List.of(
            Numbers.data(invader)
                + " does not start with both alleles; use a frequency above 0 and below 1");
  }

  private static List<String> faultsOfTypes(
      Map<ColonyType, ? extends Number> amounts, double whole, Resident resident, int matings) {
    List<String> faults = new ArrayList<>();
    double total = 0;
    boolean invader = false;
    for (Map.Entry<ColonyType, ? extends Number> entry : amounts.entrySet()) {
      ColonyType type = entry.getKey();
      double amount = entry.getValue().doubleValue();
      if (type.policeMates() < 0 || type.policeMates() > matings) {
        faults.add(
            "there is no type \"%s\" when queens have %s; use 0 to %s after the comma"
                .formatted(type, Numbers.counted(matings, "mate", "mates"), matings));
      }
      if (!(amount >= 0)) {
        faults.add("\"%s\" is %s; use 0 or more".formatted(type, Numbers.data(amount)));
      }
      total += amount;
      invader |= amount != 0 && !type.equals(resident.type(matings));
    }
    if (total > whole * (1 + ROUNDING)) {
      faults.add(
          "these add up to %s, more than the whole population (%s); start with fewer colonies"
              .formatted(Numbers.data(total), Numbers.data(whole)));
    }
    if (!invader) {
      faults.add(
          "no colony carries the invader; add a type such as \"%s\""
              .formatted(resident.withOneInvaderMate(matings)));
    }
    return faults;
  }
}
