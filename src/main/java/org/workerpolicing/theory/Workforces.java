package org.workerpolicing.theory;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.workerpolicing.model.ColonyType;
import org.workerpolicing.model.Genotype;
import org.workerpolicing.model.Species;
import org.workerpolicing.model.WorkforceCurves;

/** Every workforce that a colony type can rear, one by one, for the exact chain. */
final class Workforces {
  /** A workforce's chance, and the brood that a colony with it is expected to rear. */
  record Kind(double chance, Brood brood) {}

  private Workforces() {}

  /** How many kinds {@link #of} lists, at most. */
  static double count(Species species, ColonyType type) {
    int genotypes =
        (int) Arrays.stream(daughters(species, type)).filter(share -> share > 0).count();
    return species.hasInfiniteWorkers() ? 1 : Compositions.count(species.workers(), genotypes);
  }

  static List<Kind> of(Species species, ColonyType type) {
    if (species.hasInfiniteWorkers()) {
      return List.of(new Kind(1, new WorkforceAverage(species, type).brood()));
    }
    int workers = species.workers();
    double[] daughters = daughters(species, type);
    double homozygous = daughters[0] + daughters[2];
    WorkforceCurves curves = new WorkforceCurves(species);
    List<Kind> kinds = new ArrayList<>();
    Binomial mixed = Binomial.whole(workers, daughters[1], homozygous);
    for (int k = mixed.first(); k <= mixed.last(); k++) {
      Binomial police = Binomial.whole(workers - k, daughters[2], daughters[0]);
      for (int j = police.first(); j <= police.last(); j++) {
        double chance = mixed.chance(k) * police.chance(j);
        if (chance > 0) {
          int[] genotypes = {workers - k - j, k, j};
          kinds.add(new Kind(chance, brood(species, type, curves, genotypes)));
        }
      }
    }
    return kinds;
  }

  private static Brood brood(
      Species species, ColonyType type, WorkforceCurves curves, int[] genotypes) {
    double police = species.dominance().h() * genotypes[1] + genotypes[2];
    double r = curves.efficiency(police);
    double queensSons = 0;
    double[] workersSons = new double[3];
    for (int layer = 0; layer < 3; layer++) {
      if (genotypes[layer] > 0) {
        double cells = r * genotypes[layer] / species.workers();
        double p = curves.queenMales(police, species.dominance().strength(Genotype.of(layer)));
        queensSons += cells * p;
        workersSons[layer] = cells * (1 - p);
      }
    }
    return Brood.reared(type, species.matings(), r, queensSons, workersSons);
  }

  private static double[] daughters(Species species, ColonyType type) {
    return Arrays.stream(Genotype.values())
        .mapToDouble(daughter -> type.daughterShare(daughter, species.matings()))
        .toArray();
  }
}
