package org.workerpolicing.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;

/** What is allowed in a scenario but may not be meant. */
final class Warnings {
  private static final String UNUSED = "no curve uses this parameter";

  private Warnings() {}

  /** Refuses a sweep of a parameter that no curve uses, and a flag that brings in such a one. */
  static void checkParameters(Plan before, Plan plan, CurveFindings findings, Mistakes mistakes) {
    List<String> used =
        plan.draft().get(Key.PARAMETERS).keySet().stream()
            .filter(name -> !findings.isUnused(name))
            .map(Address::toString)
            .toList();
    BiConsumer<Address, Origin> refuse =
        (name, origin) ->
            mistakes.add(
                name.toString(),
                origin,
                UNUSED
                    + ", so its value would change nothing; "
                    + Nearest.of(name.toString(), used)
                        .map(near -> "did you mean " + near + "?")
                        .orElse("use it in a formula, or leave it out"));
    for (Axis axis : plan.axes()) {
      if (axis.address().key() == Key.PARAMETERS && findings.isUnused(axis.address())) {
        refuse.accept(axis.address(), axis.origin());
      }
    }
    plan.draft()
        .get(Key.PARAMETERS)
        .forEach(
            (name, text) -> {
              boolean isNew =
                  !before.draft().get(Key.PARAMETERS).containsKey(name) && !before.sweeps(name);
              if (isNew && findings.isUnused(name)) {
                refuse.accept(name, text.origin());
              }
            });
  }

  static List<String> of(Plan plan, CurveFindings findings, String label) {
    List<String> warnings = new ArrayList<>();
    if (findings.queenMalesFall()) {
      warnings.add(
          describe(
              label,
              Address.of(Key.QUEEN_MALES),
              plan.origin(Key.QUEEN_MALES),
              "p falls as z rises, so more police leave more workers' sons; check that you mean it"));
    }
    plan.draft()
        .get(Key.PARAMETERS)
        .forEach(
            (name, text) -> {
              if (findings.isUnused(name)) {
                warnings.add(
                    describe(
                        label, name, text.origin(), UNUSED + ", so its value changes nothing"));
              }
            });
    for (Axis axis : plan.axes()) {
      Range range = axis.range();
      if (range != null && !range.reachesEnd()) {
        String last = axis.values().get(axis.values().size() - 1).label().text();
        String text =
            "the steps do not land on %s, so the last value is %s"
                .formatted(NumberText.canonical(range.to()), last);
        warnings.add(describe(label, axis.address(), axis.origin(), text));
      }
    }
    return List.copyOf(warnings);
  }

  private static String describe(String label, Address address, Origin origin, String text) {
    return new Mistake(address.toString(), origin.line(), origin.flag(), text).describe(label);
  }
}
