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

  /** One of a worker's alleles: 0 asks for the one from the queen, 1 for her father's. */
  double allele(Colony colony, int worker, int which) {
    int firstBlock = colony.site() * blocksPerColony;
    int fromQueen = daughters.maternalAllele(firstBlock, worker);
    int fromFather = Colony.FIRST_MATE + daughters.father(firstBlock, worker);
    return colony.allele(fromQueen + which * (fromFather - fromQueen));
  }

  /** The sum of a colony's workers' strengths. */
  double summedStrength(Colony colony) {
    double sum = 0;
    for (int mate = 0; mate < matings; mate += 4) {
      sum += strengthOfFourPatrilines(colony, mate);
    }
    return sum;
  }

  private double strengthOfFourPatrilines(Colony colony, int firstMate) {
    long first = 0;
    long second = 0;
    long third = 0;
    long fourth = 0;
    int block = colony.site() * blocksPerColony;
    for (int left = perColony; left > 0; left -= Bits.BLOCK, block++) {
      long four = daughters.ofFourMates(block, firstMate) & Bits.lowest(left);
      long odd = daughters.withFatherDigit(block, 0);
      long high = daughters.withFatherDigit(block, 1);
      long secondAllele = daughters.withSecondAllele(block);
      first += tally(four & ~high & ~odd, secondAllele);
      second += tally(four & ~high & odd, secondAllele);
      third += tally(four & high & ~odd, secondAllele);
      fourth += tally(four & high & odd, secondAllele);
    }
    return strengthOfPatriline(colony, firstMate, first)
        + strengthOfPatriline(colony, firstMate + 1, second)
        + strengthOfPatriline(colony, firstMate + 2, third)
        + strengthOfPatriline(colony, firstMate + 3, fourth);
  }

  /**
   * Counts sisters in one number: those with the queen's first allele low, with her second high.
   */
  private static long tally(long sisters, long secondAllele) {
    return Long.bitCount(sisters & ~secondAllele)
        + ((long) Long.bitCount(sisters & secondAllele) << Integer.SIZE);
  }

  private double strengthOfPatriline(Colony colony, int mate, long tally) {
    if (mate >= matings) {
      return 0;
    }
    return (int) tally * dominance.strength(colony.queenAllele(0), colony.sperm(mate))
        + (int) (tally >>> Integer.SIZE)
            * dominance.strength(colony.queenAllele(1), colony.sperm(mate));
  }
}
