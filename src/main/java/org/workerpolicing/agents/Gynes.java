package org.workerpolicing.agents;

import org.apache.commons.rng.UniformRandomProvider;

/** This season's pooled brood of young queens, one in each cell of its comb. */
final class Gynes {
  private final Comb comb;
  private final Daughters daughters;
  private int filledBlocks;

  Gynes(int colonies, int matings) {
    comb = new Comb(colonies);
    daughters = new Daughters(matings);
  }

  Comb comb() {
    return comb;
  }

  void clear() {
    comb.clear();
    filledBlocks = 0;
  }

  /** Puts a daughter of the queen in every cell that was opened since the last call. */
  void conceive(UniformRandomProvider random) {
    int blocks = Bits.blocks(comb.cells());
    daughters.conceive(random, filledBlocks, blocks);
    filledBlocks = blocks;
  }

  double alleleFromQueen(Colony home, int cell) {
    return home.queenAllele(daughters.maternalAllele(0, cell));
  }

  double alleleFromFather(Colony home, int cell) {
    return home.sperm(daughters.father(0, cell));
  }
}
