package org.workerpolicing.counts;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.workerpolicing.model.ColonyType;
import org.workerpolicing.model.Genotype;
import org.workerpolicing.model.Species;
import org.workerpolicing.model.WorkforceCurves;

/** What the colonies of one type add to the pooled brood. */
interface TypeOutput {
  /**
   * Draws the workforces of so many colonies, and adds the brood that they are expected to rear.
   */
  void addTo(BroodPool pool, UniformRandomProvider random, long colonies);

  /** One for each type, in the order of their indices. */
  static TypeOutput[] all(Species species) {
    var types = ColonyType.all(species.matings()).stream();
    if (species.hasInfiniteWorkers()) {
      return types.map(type -> new SteadyOutput(species, type)).toArray(TypeOutput[]::new);
    }
    WorkforceCurves curves = new WorkforceCurves(species);
    return types
        .map(
            type ->
                Arrays.stream(daughterShares(species, type)).anyMatch(share -> share == 1)
                    ? new SteadyOutput(species, type)
                    : new SampledOutput(species, type, curves))
        .toArray(TypeOutput[]::new);
  }

  /** The shares of {@code AA}, {@code Aa} and {@code aa} among a type's daughters. */
  static double[] daughterShares(Species species, ColonyType type) {
    return Arrays.stream(Genotype.values())
        .mapToDouble(daughter -> type.daughterShare(daughter, species.matings()))
        .toArray();
  }
}
