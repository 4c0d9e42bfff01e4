package org.workerpolicing.agents;

import org.apache.commons.rng.UniformRandomProvider;
import org.workerpolicing.model.Dominance;
import org.workerpolicing.model.Species;

/** This season's workers in every colony. Each colony's are numbered from 0. */
final class Workers {
  private final Daughters daughters;
  private final Dominance dominance;
  private final int matings;
  private final int perColony;
  private final int blocksPerColony;
  private final int blocks;

  Workers(Species species, int colonies) {
    matings = species.matings();
    daughters = new Daughters(matings);
    dominance = species.dominance();
    perColony = species.workers();
    blocksPerColony = Bits.blocks(perColony);
    if ((long) blocksPerColony * colonies > Integer.MAX_VALUE) {
      throw Bits.tooMany();
    }
    blocks = blocksPerColony * colonies;
  }

  void rear(UniformRandomProvider random) {
    daughters.conceive(random, 0, blocks);
  }

  int father(Colony colony, int worker) {
    return daughters.father(colony.site() * blocksPerColony, worker);
  }

  double alleleFromFather(Colony colony, int worker) {
    return colony.sperm(father(colony, worker));
  }

  double alleleFromQueen(Colony colony, int worker) {
    return colony.queenAllele(daughters.maternalAllele(colony.site() * blocksPerColony, worker));
  }

  /** How strongly one worker polices. */
  double strength(Colony colony, int worker) {
    return dominance.strength(alleleFromQueen(colony, worker), alleleFromFather(colony, worker));
  }

  /** The sum of a colony's workers' strengths, counted patriline by patriline. */
  double summedStrength(Colony colony) {
    int firstBlock = colony.site() * blocksPerColony;
    double sum = 0;
    for (int mate = 0; mate < matings; mate++) {
      int all = 0;
      int second = 0;
      for (int block = 0; block < blocksPerColony; block++) {
        long patriline =
            daughters.patriline(firstBlock + block, mate)
                & Bits.lowest(perColony - block * Bits.BLOCK);
        all += Long.bitCount(patriline);
        second += Long.bitCount(patriline & daughters.withSecondAllele(firstBlock + block));
      }
      sum +=
          (all - second) * dominance.strength(colony.queenAllele(0), colony.sperm(mate))
              + second * dominance.strength(colony.queenAllele(1), colony.sperm(mate));
    }
    return sum;
  }
}
