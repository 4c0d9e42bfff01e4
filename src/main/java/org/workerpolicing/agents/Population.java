package org.workerpolicing.agents;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.workerpolicing.model.Census;
import org.workerpolicing.model.ColonyType;
import org.workerpolicing.model.EggTally;
import org.workerpolicing.model.Gradual;
import org.workerpolicing.model.Model;
import org.workerpolicing.model.Species;
import org.workerpolicing.model.WorkforceCurves;

/**
 * The colonies, and the five steps of their season. Its storage serves replicate after replicate.
 */
final class Population {
  private final Species species;
  private final WorkforceCurves curves;
  private final @Nullable Gradual gradual;
  private final Colony[] colonies;
  private final Workers workers;
  private final Gynes gynes;
  private final MaleEggs males;
  private final Policing policing;
  private final Replacement replacement;
  private final Founding founding;

  private UniformRandomProvider random;
  private @Nullable Mutation mutation;
  private int policedPatches;
  private EggTally eggs = EggTally.NONE;
  private double queenSum;
  private double spermSum;

  Population(Model model, @Nullable Gradual gradual, UniformRandomProvider random) {
    species = model.species();
    curves = new WorkforceCurves(species);
    this.gradual = gradual;
    this.random = random;
    double queenLays = species.queenMalesRange().least();
    workers = new Workers(species, model.colonies());
    gynes = new Gynes(model.colonies(), model.matings());
    males = new MaleEggs(model.colonies(), species.workers(), queenLays);
    policing = new Policing(species, gradual == null, queenLays, workers, males);
    colonies = new Colony[model.colonies()];
    Arrays.setAll(colonies, site -> new Colony(site, model.matings()));
    replacement = new Replacement(colonies, model.matings(), model.turnover());
    founding = new Founding(model, gradual);
  }

  /** Starts a replicate that draws from this stream. */
  void start(UniformRandomProvider stream) {
    random = stream;
    mutation = gradual == null ? null : new Mutation(gradual, stream);
    eggs = EggTally.NONE;
    clearBroods();
    founding.foundAll(random, colonies);
    sumAlleles();
  }

  /** Step 1: every colony rears new workers. */
  void rearWorkers() {
    clearBroods();
    workers.rear(random);
    for (Colony colony : colonies) {
      colony.adopt(workers);
    }
  }

  /** Step 2: efficiency decides how many cells each colony opens, and gynes fill theirs. */
  void openCells() {
    for (Colony colony : colonies) {
      colony.openCells(random, species, curves, gynes.comb(), males.comb());
    }
    gynes.conceive(random);
  }

  /** Step 3: the queen or a worker lays in each male cell. */
  void layEggs() {
    males.lay(random);
  }

  /** Step 4: workers remove one another's eggs, and the queen lays again in the emptied cells. */
  void police() {
    Comb comb = males.comb();
    for (int patch = policedPatches; patch < comb.patches(); patch++) {
      policing.patrol(random, colonies[comb.site(patch)], comb.start(patch), comb.end(patch));
    }
    policedPatches = comb.patches();
  }

  /** Step 5: colonies die, and gynes mate and take their sites. */
  void replaceColonies() {
    replacement.drawDeaths(random);
    while (replacement.needsMoreBrood(gynes, males)) {
      openCells();
      layEggs();
      police();
    }
    eggs = eggs.plus(eggsThisSeason());
    replacement.drawGynes(random, gynes);
    replacement.drawMates(random, males, workers);
    if (mutation != null) {
      replacement.mutate(mutation);
    }
    replacement.foundColonies();
    sumAlleles();
  }

  /** Gives a site to a colony of this type. Only between seasons. */
  void introduce(int[] sites, ColonyType type) {
    for (int site : sites) {
      founding.found(colonies[site], type);
    }
    sumAlleles();
  }

  private void clearBroods() {
    gynes.clear();
    males.clear();
    policedPatches = 0;
  }

  private void sumAlleles() {
    double inQueens = 0;
    double inSperm = 0;
    for (Colony colony : colonies) {
      inQueens += colony.queenSum();
      inSperm += colony.spermSum();
    }
    queenSum = inQueens;
    spermSum = inSperm;
  }

  Census census() {
    return new Census(colonies.length, species.matings(), (long) queenSum, (long) spermSum);
  }

  double meanIntensity() {
    if (gradual == null) {
      return meanAllele();
    }
    double sum = 0;
    for (Colony colony : colonies) {
      sum += colony.expectedPolicing(species.dominance());
    }
    return sum / colonies.length;
  }

  double meanAllele() {
    return (queenSum / 2 + spermSum / species.matings()) / (2.0 * colonies.length);
  }

  EggTally eggs() {
    return eggs;
  }

  EggTally eggsThisSeason() {
    return new EggTally(males.comb().cells(), males.countLaidByWorkers(), males.countRemoved());
  }

  Colony colony(int site) {
    return colonies[site];
  }

  Workers workers() {
    return workers;
  }

  Gynes gynes() {
    return gynes;
  }

  MaleEggs males() {
    return males;
  }
}
