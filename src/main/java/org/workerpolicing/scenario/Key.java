package org.workerpolicing.scenario;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.workerpolicing.ensemble.Engine;
import org.workerpolicing.model.Dominance;
import org.workerpolicing.model.Limit;
import org.workerpolicing.model.Resident;

/** The keys of a scenario, in the order in which they are written. */
enum Key {
  FORMAT("format"),
  NAME("name"),
  COLONIES(Limit.COLONIES.key()),
  TURNOVER(Limit.TURNOVER.key()),
  MATINGS(Limit.MATINGS.key()),
  WORKERS(Limit.WORKERS.key()),
  GYNES(Limit.GYNES.key()),
  MALES(Limit.MALES.key()),
  DOMINANCE(Limit.DOMINANCE.key()),
  QUEEN_MALES(Limit.QUEEN_MALES.key()),
  EFFICIENCY(Limit.EFFICIENCY.key()),
  PARAMETERS("parameters"),
  RESIDENT("start.resident"),
  COUNTS("start.counts"),
  SHARES("start.shares"),
  FREQUENCY("start.frequency"),
  ENGINE("run.engine"),
  REPLICATES(Limit.REPLICATES.key()),
  SEED("run.seed"),
  MAX_SEASONS(Limit.MAX_SEASONS.key()),
  INTENSITY(Limit.INTENSITY.key()),
  INVADER(Limit.INVADER_INTENSITY.key()),
  RATE(Limit.MUTATION_RATE.key()),
  STEP(Limit.MUTATION_STEP.key());

  static final String GRADUAL = "gradual";
  static final String SWEEP = "sweep";
  static final String INFINITE = "infinite";

  private final String path;

  Key(String path) {
    this.path = path;
  }

  static boolean isSection(String name) {
    return name.equals(SWEEP)
        || (!name.isEmpty() && Arrays.stream(values()).anyMatch(key -> key.section().equals(name)));
  }

  String path() {
    return path;
  }

  /** The table that the key stands in; empty at the top of the file. */
  String section() {
    return this == PARAMETERS ? path : path.substring(0, Math.max(0, path.indexOf('.')));
  }

  /** The key's name inside its table. */
  String lastName() {
    return path.substring(path.indexOf('.') + 1);
  }

  boolean isCurve() {
    return this == QUEEN_MALES || this == EFFICIENCY;
  }

  boolean isStart() {
    return this == COUNTS || this == SHARES || this == FREQUENCY;
  }

  boolean isGradual() {
    return path.startsWith(GRADUAL);
  }

  /** Whether the value may be a table: of points, colony types or parameters. */
  boolean hasParts() {
    return isCurve() || this == PARAMETERS || this == COUNTS || this == SHARES;
  }

  /** The words that the key takes. */
  List<String> words() {
    return switch (this) {
      case WORKERS -> List.of(INFINITE);
      case DOMINANCE -> List.of(Dominance.DOMINANT.toString(), Dominance.RECESSIVE.toString());
      case RESIDENT -> Arrays.stream(Resident.values()).map(Resident::toString).toList();
      case ENGINE -> Arrays.stream(Engine.values()).map(Engine::toString).toList();
      default -> List.of();
    };
  }

  /** The word that this text spells, whatever its case and hyphens. */
  Optional<String> word(String text) {
    if (words().isEmpty()) {
      return Optional.empty();
    }
    String letters = Typing.lower(Typing.plain(text)).replaceAll("(?<=.)[-_ ]", "");
    if (this == WORKERS && List.of("inf", "+inf", "infinity", "∞").contains(letters)) {
      return Optional.of(INFINITE);
    }
    return words().stream().filter(word -> word.replace("-", "").equals(letters)).findFirst();
  }
}
