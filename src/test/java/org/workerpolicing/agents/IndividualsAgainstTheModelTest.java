package org.workerpolicing.agents;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.workerpolicing.Fit;
import org.workerpolicing.Sample;
import org.workerpolicing.model.Curve;
import org.workerpolicing.model.Dominance;
import org.workerpolicing.model.EggTally;
import org.workerpolicing.model.Gradual;
import org.workerpolicing.model.Model;
import org.workerpolicing.model.Resident;
import org.workerpolicing.model.Species;
import org.workerpolicing.model.Start;
import org.workerpolicing.random.Streams;

/**
 * Looks at single workers and eggs, and holds them to the model's definitions. Fits have a
 * false-alarm rate of 1e-5, and comparisons at four standard errors 6e-5: 0.2% in all.
 */
class IndividualsAgainstTheModelTest {
  private static final Curve HUMPED = z -> 0.2 + 2.8 * z * (1 - z);

  private static AgentSimulation after(
      Phase phase, int colonies, Species species, Gradual gradual) {
    AgentSimulation engine =
        new AgentSimulation(
            new Model(colonies, 1, species, Resident.NON_POLICING, new Start.Frequency(0.4)),
            gradual);
    engine.begin(30, 1);
    do {
      engine.schedule.step(engine);
    } while (engine.lastPhase() != phase);
    return engine;
  }

  private static Species species(int matings, int workers, double h) {
    return new Species(matings, workers, 10, 90, new Dominance(h), HUMPED, z -> 1 + z);
  }

  /** Pairs of neighbouring sisters also show a dependence within a word. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 7, 12, 20})
  void daughtersHaveUniformAndIndependentParents(int matings) {
    Daughters daughters = new Daughters(matings);
    daughters.conceive(Streams.replicate(31, matings), 0, 20_000);
    int kinds = 2 * matings;
    long[] seen = new long[kinds * kinds];
    for (int one = 0; one < 20_000 * 64; one += 2) {
      int first = 2 * daughters.father(0, one) + daughters.maternalAllele(0, one);
      int second = 2 * daughters.father(0, one + 1) + daughters.maternalAllele(0, one + 1);
      seen[first * kinds + second]++;
    }
    Fit.assertUniform(seen);
  }

  @ParameterizedTest
  @CsvSource({"1, 2, 1", "3, 100, 0", "4, 64, 0.25", "5, 65, 1", "20, 700, 0.5"})
  void zIsTheMeanOverTheIndividualWorkers(int matings, int workers, double h) {
    Inspection colonies =
        after(Phase.WORKERS, 50, species(matings, workers, h), new Gradual(0.1, 0, 0, 0.8))
            .inspect();
    for (int site = 0; site < 50; site++) {
      double mean =
          colonies.workers(site, workers).stream()
              .mapToDouble(
                  w ->
                      h * Math.max(w.fromQueen(), w.fromFather())
                          + (1 - h) * Math.min(w.fromQueen(), w.fromFather()))
              .average()
              .orElseThrow();
      assertThat(colonies.z(site)).isCloseTo(mean, within(1e-12));
    }
  }

  /**
   * Each egg's fate less its chance by the definition must average zero, apart for mothers whose
   * own policing would raise that chance and for those whose would lower it. Counting the mother
   * herself moves these means by over ten standard errors.
   */
  @ParameterizedTest
  @CsvSource({
    "2, 3, 1, false",
    "3, 10, 0, false",
    "3, 100, 1, false",
    "5, 6, 0.3, false",
    "3, 8, 0.5, true"
  })
  void anEggIsRemovedAsTheOtherWorkersPolice(int matings, int workers, double h, boolean gradual) {
    int sites = 5000;
    Inspection colonies =
        after(
                Phase.POLICING,
                sites,
                species(matings, workers, h),
                gradual ? new Gradual(0.1, 0, 0, 0.9) : null)
            .inspect();
    Sample[] surplus = {new Sample(), new Sample()};
    Sample laidByQueen = new Sample();
    Sample cellsOverEfficiency = new Sample();
    long[] mothers = new long[workers];
    for (int site = 0; site < sites; site++) {
      List<Inspection.Worker> workforce = colonies.workers(site, workers);
      double z = colonies.z(site);
      List<Inspection.MaleCell> comb = colonies.maleCells(site, Integer.MAX_VALUE);
      cellsOverEfficiency.add(comb.size() / (1 + z));
      for (Inspection.MaleCell cell : comb) {
        laidByQueen.add(cell.mother() == Inspection.QUEEN ? 1 : 0);
        if (cell.mother() != Inspection.QUEEN) {
          mothers[cell.mother()]++;
          double others =
              HUMPED.at((z * workers - workforce.get(cell.mother()).strength()) / (workers - 1));
          surplus[others < HUMPED.at(z) ? 0 : 1].add(
              (cell.removed() ? 1 : 0) - (others - 0.2) / 0.8);
        }
      }
    }
    assertThat(surplus[0].distanceFrom(0)).isLessThan(4);
    assertThat(surplus[1].distanceFrom(0)).isLessThan(4);
    assertThat(laidByQueen.distanceFrom(0.2)).isLessThan(4);
    assertThat(cellsOverEfficiency.distanceFrom(90)).isLessThan(4);
    Fit.assertUniform(mothers);
  }

  @Test
  void theTallyCountsTheIndividualEggs() {
    AgentSimulation engine = after(Phase.POLICING, 40, species(3, 20, 1), null);
    EggTally counted = EggTally.NONE;
    for (int site = 0; site < 40; site++) {
      for (Inspection.MaleCell cell : engine.inspect().maleCells(site, Integer.MAX_VALUE)) {
        counted = counted.plus(new EggTally(1, cell.mother() >= 0 ? 1 : 0, cell.removed() ? 1 : 0));
      }
    }
    engine.runSeason();
    assertThat(engine.eggs()).isEqualTo(counted);
  }

  @Test
  void aFlightIsAUniformSampleWithoutReplacement() {
    int[] sizes = {3, 0, 130, 1, 0, 66};
    Comb comb = new Comb(sizes.length);
    int[] owners = new int[200];
    for (int site = 0; site < sizes.length; site++) {
      Arrays.fill(owners, comb.cells(), comb.cells() + sizes[site], site);
      comb.open(site, sizes[site]);
    }
    UniformRandomProvider random = Streams.replicate(32, 1);
    Flight flight = new Flight(200);
    long[] seen = new long[200];
    for (int round = 0; round < 4000; round++) {
      int count = round == 0 ? 200 : 21;
      flight.draw(random, comb, count);
      Set<Integer> cells = new HashSet<>();
      for (int flier = 0; flier < count; flier++) {
        cells.add(flight.cell(flier));
        seen[flight.cell(flier)]++;
        assertThat(flight.site(flier)).isEqualTo(owners[flight.cell(flier)]);
      }
      assertThat(cells).hasSize(count);
    }
    Fit.assertUniform(seen);
  }

  /** One season from a single intensity: the founders' changes are the mutations themselves. */
  @Test
  void foundersMutateAtTheRateByClippedNormalSteps() {
    int sites = 40_000;
    Inspection colonies =
        after(Phase.REPLACEMENT, sites, species(2, 2, 1), new Gradual(0.95, 0.3, 0.05, null))
            .inspect();
    long[] seen = new long[5];
    for (int site = 0; site < sites; site++) {
      for (int i = 0; i < 4; i++) {
        double allele = i < 2 ? colonies.queenAllele(site, i) : colonies.sperm(site, i - 2);
        seen[allele == 0.95 ? 0 : allele == 1 ? 1 : allele > 0.95 ? 2 : allele > 0.9 ? 3 : 4]++;
      }
    }
    double tail = 0.158655253931457;
    Fit.assertFits(
        seen, new double[] {0.7, 0.3 * tail, 0.3 * (0.5 - tail), 0.3 * (0.5 - tail), 0.3 * tail});
  }

  @Test
  void aReplicateDoesNotDependOnThoseThatRanBeforeIt() {
    Model model =
        new Model(
            30,
            0.5,
            new Species(5, 70, 0.3, 2, Dominance.DOMINANT, HUMPED, z -> 1 + z),
            Resident.NON_POLICING,
            new Start.Frequency(0.5));
    AgentSimulation used = new AgentSimulation(model, null);
    for (int replicate = 1; replicate <= 20; replicate++) {
      AgentSimulation fresh = new AgentSimulation(model, null);
      used.begin(33, replicate);
      fresh.begin(33, replicate);
      for (int season = 0; season < 10; season++) {
        used.runSeason();
        fresh.runSeason();
      }
      assertThat(used.census()).isEqualTo(fresh.census());
      assertThat(used.eggs()).isEqualTo(fresh.eggs());
    }
  }
}
