package org.workerpolicing.agents;

import org.apache.commons.rng.UniformRandomProvider;
import org.workerpolicing.random.Coins;

/** The death of colonies, and the mating flight that fills their sites. */
final class Replacement {
  private final Colony[] colonies;
  private final int matings;
  private final Coins dies;
  private final int[] emptySites;
  private int empty;

  /** The alleles of the drawn gynes and males, copied out before any colony is replaced. */
  private final double[] fromQueens;

  private final double[] fromFathers;
  private final double[] mates;
  private int taken;

  Replacement(Colony[] colonies, int matings, double turnover) {
    if ((long) colonies.length * matings > Integer.MAX_VALUE / 2) {
      throw Bits.tooMany();
    }
    this.colonies = colonies;
    this.matings = matings;
    dies = new Coins(turnover);
    emptySites = new int[colonies.length];
    fromQueens = new double[colonies.length];
    fromFathers = new double[colonies.length];
    mates = new double[colonies.length * matings];
  }

  /** Decides which colonies die. They stay in place until their brood has flown. */
  void drawDeaths(UniformRandomProvider random) {
    empty = 0;
    for (int first = 0; first < colonies.length; first += Bits.BLOCK) {
      long dead = dies.toss(random) & Bits.lowest(colonies.length - first);
      for (; dead != 0; dead &= dead - 1) {
        emptySites[empty++] = first + Long.numberOfTrailingZeros(dead);
      }
    }
  }

  boolean needsMoreBrood(Gynes gynes, MaleEggs males) {
    return gynes.comb().cells() < empty || males.comb().cells() < empty * matings;
  }

  /** Draws a gyne for each empty site. Each takes a random place among those before her. */
  void drawGynes(UniformRandomProvider random, Gynes gynes) {
    taken = 0;
    gynes
        .comb()
        .draw(
            random,
            empty,
            (site, cell) -> {
              int place = random.nextInt(taken + 1);
              insert(fromQueens, place, gynes.alleleFromQueen(colonies[site], cell));
              insert(fromFathers, place, gynes.alleleFromFather(colonies[site], cell));
              taken++;
            });
  }

  /** Draws the gynes' mates, in random order. */
  void drawMates(UniformRandomProvider random, MaleEggs males, Workers workers) {
    taken = 0;
    males
        .comb()
        .draw(
            random,
            empty * matings,
            (site, cell) -> {
              insert(mates, random.nextInt(taken + 1), males.allele(colonies[site], workers, cell));
              taken++;
            });
  }

  private void insert(double[] shuffled, int place, double allele) {
    shuffled[taken] = shuffled[place];
    shuffled[place] = allele;
  }

  void mutate(Mutation mutation) {
    mutation.apply(fromQueens, empty);
    mutation.apply(fromFathers, empty);
    mutation.apply(mates, empty * matings);
  }

  void foundColonies() {
    for (int gyne = 0; gyne < empty; gyne++) {
      colonies[emptySites[gyne]].found(fromQueens[gyne], fromFathers[gyne], mates, gyne * matings);
    }
  }
}
