package org.workerpolicing.counts;

import org.apache.commons.rng.UniformRandomProvider;
import org.workerpolicing.model.ColonyType;
import org.workerpolicing.model.Species;

/** The output of a type whose workforce never varies: infinitely many workers, or all alike. */
final class SteadyOutput implements TypeOutput {
  private final double[] daughters;
  private final double efficiency;
  private final double policeMales;

  SteadyOutput(Species species, ColonyType type) {
    daughters = TypeOutput.daughterShares(species, type);
    double z = species.meanPolicing(type);
    efficiency = species.r(z);
    double inWorkers = daughters[1] / 2 + daughters[2];
    policeMales = inWorkers + species.p(z) * (type.queen().policeShare() - inWorkers);
  }

  @Override
  public void addTo(BroodPool pool, UniformRandomProvider random, long colonies) {
    pool.addGynes(colonies * efficiency, daughters);
    pool.addMales(colonies * efficiency, policeMales);
  }
}
