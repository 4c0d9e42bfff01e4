package org.workerpolicing.drift;

import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.workerpolicing.ensemble.Intervals;
import org.workerpolicing.model.BadValueException;
import org.workerpolicing.model.Limit;
import org.workerpolicing.model.Model;
import org.workerpolicing.model.Numbers;
import org.workerpolicing.model.Start;
import org.workerpolicing.theory.Diffusion;
import org.workerpolicing.theory.Equilibria;
import org.workerpolicing.theory.Regime;
import org.workerpolicing.theory.Theory;

/** What theory expects at each population size. It guides the study, and enters no estimate. */
public final class Expectation {
  private static final int SMALLEST = 10;
  private static final int FEWEST_REPLICATES = 100;
  private static final int LARGEST = (int) Limit.COLONIES.most();
  private static final List<Double> AROUND_CROSSING = List.of(1 / 16.0, 1 / 4.0, 1 / 1.6, 1.0, 1.6);
  private static final List<Double> WITHOUT_CROSSING = List.of(10.0, 100.0);

  private final Theory theory;
  private final Model model;
  private final Diffusion diffusion;
  private final int smallest;
  private final @Nullable Double stableFrequency;
  private final @Nullable Double crossing;

  public Expectation(Theory theory) {
    this.theory = theory;
    model = theory.model();
    diffusion = new Diffusion(model);
    smallest = smallestSize();
    stableFrequency = findStableFrequency();
    crossing = findCrossing();
  }

  /** 2 if the model's own life cycle favours the rare invader, 1/2 if it disfavours it, or null. */
  public @Nullable Double target() {
    int sign = theory.lifeCycle().invaderSign(model.resident());
    if (sign == 0) {
      return null;
    }
    return sign > 0 ? 2 : 0.5;
  }

  /** The size at which the diffusion's {@link Rung#advantage} reaches the target; null if never. */
  public @Nullable Double crossing() {
    return crossing;
  }

  /**
   * Under coexistence, the first stable frequency that the rising invader meets; otherwise null.
   */
  public @Nullable Double stableFrequency() {
    return stableFrequency;
  }

  private @Nullable Double findStableFrequency() {
    if (theory.lifeCycle().regime() != Regime.COEXISTENCE) {
      return null;
    }
    return theory.equilibria().mixed().stream()
        .filter(Equilibria.Equilibrium::stable)
        .map(equilibrium -> model.resident().flip(equilibrium.frequency()))
        .min(Double::compare)
        .orElse(null);
  }

  /** The diffusion approximation's gain. */
  public double gain(int colonies) {
    return diffusion.gain(colonies, at(colonies).startWeightedFrequency());
  }

  /** The diffusion approximation to {@link Rung#advantage}. */
  private double advantage(int colonies) {
    if (stableFrequency == null) {
      return gain(colonies);
    }
    double ratio = gain(colonies) / diffusion.gain(colonies, stableFrequency);
    // Both gains can vanish in a large population, where 1 errs toward too many replicates.
    return neutralChance(colonies) < 1 && Double.isFinite(ratio) && ratio > 0 ? ratio : 1;
  }

  /**
   * A neutral allele's chance of fixing or, under coexistence, of reaching the stable frequency.
   */
  double neutralChance(int colonies) {
    double goal = stableFrequency == null ? 1 : stableFrequency;
    return Math.min(1, at(colonies).startWeightedFrequency() / goal);
  }

  /**
   * The model with so many colonies. Throws {@link BadValueException} if its start does not fit.
   */
  Model at(int colonies) {
    Model resized = model.withColonies(colonies);
    resized.checkStartCanBeSimulated();
    return resized;
  }

  /**
   * A very small population, where verdicts are likeliest to reverse, and sizes around the
   * crossing.
   */
  List<Integer> ladder() {
    double centre = crossing == null ? smallest : crossing;
    DoubleStream larger =
        (crossing == null ? WITHOUT_CROSSING : AROUND_CROSSING)
            .stream().mapToDouble(factor -> factor * centre);
    return DoubleStream.concat(DoubleStream.of(smallest), larger)
        .mapToObj(size -> Math.max(smallest, rounded(size)))
        .distinct()
        .toList();
  }

  static int rounded(double size) {
    return (int) Math.round(Double.parseDouble(Numbers.significant(Math.min(LARGEST, size), 2)));
  }

  /** The replicates that give a gain to this precision, with room for the diffusion's error. */
  double replicates(int colonies, double precision) {
    double start = neutralChance(colonies);
    double gain = advantage(colonies);
    double halfWidth = precision * Math.max(gain, 0.5) * start;
    double fixation = Math.min(1, gain * start);
    double normal = Intervals.Z * Intervals.Z * fixation * (1 - fixation) / (halfWidth * halfWidth);
    return Math.max(
        FEWEST_REPLICATES,
        (diffusion.isClose() ? 1.1 : 1.4) * normal + 2 * Intervals.Z / halfWidth);
  }

  /** About how many seasons a neutral replicate lasts. */
  double seasons(int colonies) {
    double start = at(colonies).startWeightedFrequency();
    double lifetimes = 4 * theory.effectiveSize() * colonies / model.colonies();
    return (1 + lifetimes * start * (1 - Math.log(start))) / model.turnover();
  }

  /** The least size from ten up that has room for the start, and at least as many residents. */
  private int smallestSize() {
    double needed = SMALLEST;
    if (model.start() instanceof Start.Counts counts) {
      needed = 2.0 * counts.colonies().values().stream().mapToLong(Long::longValue).sum();
      needed = Math.min(needed, model.colonies());
    } else if (model.start() instanceof Start.Shares shares) {
      var resident = model.resident().type(model.matings());
      needed =
          1
              / shares.colonies().entrySet().stream()
                  .filter(share -> !share.getKey().equals(resident))
                  .mapToDouble(Map.Entry::getValue)
                  .max()
                  .orElse(1);
    }
    return (int) Math.min(LARGEST, Math.max(SMALLEST, Math.ceil(needed - 1e-9)));
  }

  private @Nullable Double findCrossing() {
    Double target = target();
    if (target == null) {
      return null;
    }
    int below = smallest;
    int above = smallest;
    while (!isPast(above, target)) {
      if (above == LARGEST) {
        return null;
      }
      below = above;
      above = (int) Math.min(LARGEST, 2L * above);
    }
    while (above - below > 1 + below / 2000) {
      int middle = below + (above - below) / 2;
      if (isPast(middle, target)) {
        above = middle;
      } else {
        below = middle;
      }
    }
    return (double) above;
  }

  private boolean isPast(int colonies, double target) {
    return (advantage(colonies) - target) * (target - 1) > 0;
  }
}
