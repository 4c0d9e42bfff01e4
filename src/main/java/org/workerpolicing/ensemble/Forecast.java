package org.workerpolicing.ensemble;

import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.workerpolicing.agents.AgentSimulation;
import org.workerpolicing.counts.CountSimulation;
import org.workerpolicing.model.Model;
import org.workerpolicing.model.Simulation;
import org.workerpolicing.model.Start;
import org.workerpolicing.theory.Diffusion;
import org.workerpolicing.theory.LifeCycle;
import org.workerpolicing.theory.Margins;
import org.workerpolicing.theory.Neutral;
import org.workerpolicing.theory.Regime;

/**
 * A rough running time, good to a factor of a few: the seasons that theory expects, times the
 * measured cost of a season on this machine.
 */
public final class Forecast {
  private static final int CELLS_SAMPLED = 5;
  private static final long TIMING = Duration.ofMillis(60).toNanos();

  /** Explicit colonies are timed in a population of at most this many workers and eggs. */
  private static final double INDIVIDUALS_TIMED = 2e5;

  private Forecast() {}

  /** The seconds that all replicates of these cells take on one thread. */
  public static double seconds(Experiment experiment, List<Cell> cells) {
    List<Cell> sample = sample(cells);
    double total = 0;
    for (Cell cell : sample) {
      total += cell.replicates() * secondsPerReplicate(experiment, cell);
    }
    return total * cells.size() / sample.size();
  }

  /** The workers and eggs that explicit colonies would rear. Nothing is timed for this. */
  public static double individuals(Experiment experiment, List<Cell> cells) {
    List<Cell> sample = sample(cells);
    double total = 0;
    for (Cell cell : sample) {
      Seasons seasons = seasons(experiment, cell);
      double each = experiment.usesAgents(cell) ? individuals(cell.model()) : 0;
      total +=
          cell.replicates() * (seasons.early() + seasons.mixed()) * each * cell.model().colonies();
    }
    return total * cells.size() / sample.size();
  }

  private static List<Cell> sample(List<Cell> cells) {
    int size = Math.min(CELLS_SAMPLED, cells.size());
    return IntStream.range(0, size)
        .mapToObj(i -> cells.get((int) ((i + 0.5) * cells.size() / size)))
        .toList();
  }

  /** The mean seasons of a replicate: those like its start, and those with both alleles common. */
  private record Seasons(double early, double mixed) {}

  private static Seasons seasons(Experiment experiment, Cell cell) {
    double most = (double) cell.maxSeasons();
    if (experiment == Experiment.EVOLUTION) {
      return new Seasons(0, most);
    }
    Model model = cell.model();
    double q = Math.min(model.startWeightedFrequency(), 1 - 1e-9);
    double lifetimes = 4 * Neutral.effectiveSize(model);
    Margins margins = LifeCycle.margins(model.species());
    double selection = (Math.abs(margins.invasion()) + Math.abs(margins.stability())) / 2;
    double sweep = Math.min(lifetimes, (2 * Math.log(2 + lifetimes * selection) + 3) / selection);
    boolean held = margins.regime() == Regime.COEXISTENCE && lifetimes * selection > 50;
    double spreads = Math.max(new Diffusion(model).fixation(), Math.min(q, 0.5));
    double early =
        -lifetimes * q * Math.log(q) * Math.min(1, Math.log(sweep + 2) / Math.log(lifetimes + 2));
    return new Seasons(
        Math.min(most, Math.max(1, Math.min(early, sweep)) / model.turnover()),
        spreads * (held ? most : Math.min(most, sweep / model.turnover())));
  }

  private static double individuals(Model model) {
    return model.species().workers()
        + (model.species().gynes() + model.species().males()) * model.species().r(0.5);
  }

  private static double secondsPerReplicate(Experiment experiment, Cell cell) {
    Model model = cell.model();
    Seasons seasons = seasons(experiment, cell);
    if (!experiment.usesAgents(cell)) {
      return seasons.early() * secondsPerSeason(new CountSimulation(model))
          + seasons.mixed() * secondsPerSeason(new CountSimulation(mixed(model, model.colonies())));
    }
    int colonies =
        (int) Math.max(1, Math.min(model.colonies(), INDIVIDUALS_TIMED / individuals(model)));
    Simulation small =
        new AgentSimulation(
            mixed(model, colonies), experiment == Experiment.EVOLUTION ? cell.gradual() : null);
    return (seasons.early() + seasons.mixed())
        * secondsPerSeason(small)
        * model.colonies()
        / colonies;
  }

  private static Model mixed(Model model, int colonies) {
    return new Model(
        colonies, model.turnover(), model.species(), model.resident(), new Start.Frequency(0.5));
  }

  /** The best of a few short timings, the first of which also warm up the compiler. */
  private static double secondsPerSeason(Simulation engine) {
    double best = Double.POSITIVE_INFINITY;
    for (int round = 0; round < 4; round++) {
      long began = System.nanoTime();
      long seasons = 0;
      do {
        engine.begin(round, seasons);
        for (int i = 0; i < 8; i++, seasons++) {
          engine.runSeason();
        }
      } while (System.nanoTime() - began < TIMING);
      best = Math.min(best, (System.nanoTime() - began) / 1e9 / seasons);
    }
    return best;
  }
}
