package org.workerpolicing.report;

import java.util.Map;
import java.util.Set;
import org.workerpolicing.model.Limit;

/** What to call the keys of a scenario. */
final class Keys {
  private static final String PARAMETER = "parameters.";
  private static final Map<String, String> CURVES =
      Map.of(Limit.QUEEN_MALES.key(), "p", Limit.EFFICIENCY.key(), "r");
  private static final Set<String> COUNTED =
      Set.of(
          Limit.COLONIES.key(),
          Limit.MATINGS.key(),
          Limit.WORKERS.key(),
          Limit.REPLICATES.key(),
          Limit.MAX_SEASONS.key(),
          "run.seed");
  private static final Map<String, String> TITLES =
      Map.ofEntries(
          Map.entry(Limit.COLONIES.key(), "Colonies, N"),
          Map.entry(Limit.TURNOVER.key(), "Turnover per season"),
          Map.entry(Limit.MATINGS.key(), "Mates per queen, n"),
          Map.entry(Limit.WORKERS.key(), "Workers per colony, W"),
          Map.entry(Limit.GYNES.key(), "Gynes per colony"),
          Map.entry(Limit.MALES.key(), "Males per colony"),
          Map.entry(Limit.DOMINANCE.key(), "Dominance of the police allele"),
          Map.entry(Limit.QUEEN_MALES.key(), "Queen's share of males, p(z)"),
          Map.entry(Limit.EFFICIENCY.key(), "Colony efficiency, r(z)"),
          Map.entry("start.resident", "Resident allele"),
          Map.entry("start.counts", "Colonies at the start"),
          Map.entry("start.shares", "Shares of colonies at the start"),
          Map.entry("start.frequency", "Invader's starting frequency"),
          Map.entry("run.engine", "Engine"),
          Map.entry(Limit.REPLICATES.key(), "Replicates"),
          Map.entry("run.seed", "Seed"),
          Map.entry(Limit.MAX_SEASONS.key(), "Seasons at most"),
          Map.entry(Limit.INTENSITY.key(), "Starting intensity"),
          Map.entry(Limit.INVADER_INTENSITY.key(), "Invader's intensity"),
          Map.entry(Limit.MUTATION_RATE.key(), "Mutation rate"),
          Map.entry(Limit.MUTATION_STEP.key(), "Mutation step (s.d.)"));

  private Keys() {}

  static String parameter(String name) {
    return PARAMETER + name;
  }

  /** For an axis or a table, such as "Mates per queen, n". */
  static String title(String key) {
    for (Map.Entry<String, String> curve : CURVES.entrySet()) {
      if (key.startsWith(curve.getKey() + ".")) {
        return title(curve.getKey()).replace(curve.getValue() + "(z)", brief(key));
      }
    }
    return TITLES.getOrDefault(key, brief(key));
  }

  /** For a label such as "matings = 2" or "r(1/2) = 1.01". */
  static String brief(String key) {
    for (Map.Entry<String, String> curve : CURVES.entrySet()) {
      if (key.startsWith(curve.getKey())) {
        String point = key.substring(curve.getKey().length());
        return curve.getValue() + "(" + (point.isEmpty() ? "z" : point.substring(1)) + ")";
      }
    }
    return key.substring(key.indexOf('.') + 1);
  }

  /** Whether the key takes only whole numbers. */
  static boolean isCount(String key) {
    return COUNTED.contains(key) || key.startsWith("start.counts");
  }
}
