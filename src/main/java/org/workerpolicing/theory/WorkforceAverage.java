package org.workerpolicing.theory;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.workerpolicing.model.ColonyType;
import org.workerpolicing.model.Genotype;
import org.workerpolicing.model.Species;
import org.workerpolicing.model.WorkforceCurves;

/**
 * The expected brood of one colony type, summed over every workforce that it can rear. A male cell
 * belongs to one worker; her sisters' strength decides whether her egg survives, and hers with
 * theirs decides the efficiency.
 *
 * <p>With two strengths of worker the sum is binomial, and always complete. With three (partial
 * dominance, a heterozygous queen and both kinds of mate) it is a double sum. Where that would take
 * more than a few million terms for the species, it is taken on an evenly thinned grid.
 */
final class WorkforceAverage {
  /** Rarer workforces cannot show in a double, even at the most extreme efficiency. */
  private static final double NEGLIGIBLE = 1e-27;

  /** Standard deviations between the two tails that are left out. */
  private static final double SPAN = 22;

  private static final double TERMS_PER_SPECIES = 8e6;

  private final Species species;
  private final ColonyType type;
  private final double[] daughters = new double[3];
  private final double[] strengths = new double[3];
  private final double[] workersSons = new double[3];
  private double weight;
  private double efficiency;
  private double queensSons;
  private double queenMales;
  private boolean thinned;

  WorkforceAverage(Species species, ColonyType type) {
    this(species, type, curvesOf(species));
  }

  WorkforceAverage(Species species, ColonyType type, @Nullable WorkforceCurves curves) {
    this.species = species;
    this.type = type;
    for (Genotype daughter : Genotype.values()) {
      daughters[daughter.policeAlleles()] = type.daughterShare(daughter, species.matings());
      strengths[daughter.policeAlleles()] = species.dominance().strength(daughter);
    }
    if (curves == null) {
      addInfiniteWorkforce();
    } else if (species.dominance().isPartial()) {
      addByGenotype(curves);
    } else {
      addByPolice(curves);
    }
  }

  /** The curves to share between a species' types; null for infinitely many workers. */
  static @Nullable WorkforceCurves curvesOf(Species species) {
    return species.hasInfiniteWorkers() ? null : new WorkforceCurves(species);
  }

  Brood brood() {
    double[] sons = Arrays.stream(workersSons).map(sum -> sum / weight).toArray();
    return Brood.reared(type, species.matings(), efficiency / weight, queensSons / weight, sons);
  }

  /** The mean of p over the workforces. */
  double queenMales() {
    return queenMales / weight;
  }

  boolean isThinned() {
    return thinned;
  }

  private void addInfiniteWorkforce() {
    double z = species.meanPolicing(type);
    for (int layer = 0; layer < 3; layer++) {
      add(layer, 1, species.r(z), species.p(z));
    }
  }

  private void addByPolice(WorkforceCurves curves) {
    double police = daughters[2] + strengths[1] * daughters[1];
    double others = daughters[0] + (1 - strengths[1]) * daughters[1];
    Binomial sisters = Binomial.bulk(species.workers() - 1, police, others, NEGLIGIBLE);
    for (int k = sisters.first(); k <= sisters.last(); k++) {
      addSisters(curves, k, sisters.chance(k));
    }
  }

  private void addByGenotype(WorkforceCurves curves) {
    int sisters = species.workers() - 1;
    double homozygous = daughters[0] + daughters[2];
    double outerSpread = Math.sqrt(sisters * daughters[1] * homozygous);
    double innerSpread =
        homozygous == 0 ? 0 : Math.sqrt(sisters * daughters[0] * daughters[2] / homozygous);
    int outerStride = innerSpread == 0 ? 1 : stride(outerSpread);
    int innerStride = stride(innerSpread);
    thinned = outerStride > 1 || innerStride > 1;
    Binomial mixed = Binomial.bulk(sisters, daughters[1], homozygous, NEGLIGIBLE);
    for (int k = mixed.first(); k <= mixed.last(); k += outerStride) {
      if (innerSpread == 0) {
        int police = daughters[2] > 0 ? sisters - k : 0;
        addSisters(curves, police + strengths[1] * k, mixed.chance(k));
        continue;
      }
      Binomial police = Binomial.bulk(sisters - k, daughters[2], daughters[0], NEGLIGIBLE);
      for (int j = police.first(); j <= police.last(); j += innerStride) {
        addSisters(curves, j + strengths[1] * k, mixed.chance(k) * police.chance(j));
      }
    }
  }

  /** At 500 matings a thinned grid still has about three points to a standard deviation. */
  private int stride(double spread) {
    double points = Math.sqrt(TERMS_PER_SPECIES / species.matings());
    double widest = Math.min(SPAN * spread, species.workers());
    return Math.max(1, (int) Math.ceil(widest / points));
  }

  private void addSisters(WorkforceCurves curves, double strength, double chance) {
    double p = curves.queenMales(strength, 0);
    for (int layer = 0; layer < 3; layer++) {
      if (daughters[layer] > 0) {
        add(layer, chance, curves.efficiency(strength + strengths[layer]), p);
      }
    }
  }

  private void add(int layer, double sistersChance, double r, double p) {
    double chance = sistersChance * daughters[layer];
    weight += chance;
    efficiency += chance * r;
    queenMales += chance * p;
    queensSons += chance * r * p;
    workersSons[layer] += chance * r * (1 - p);
  }
}
