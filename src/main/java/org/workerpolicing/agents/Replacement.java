package org.workerpolicing.agents;

import org.apache.commons.rng.UniformRandomProvider;
import org.workerpolicing.random.Coins;
import org.workerpolicing.random.Picks;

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
  private final Flight flight;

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
    flight = new Flight(mates.length);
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

  /** Draws a gyne for each empty site, in random order. */
  void drawGynes(UniformRandomProvider random, Gynes gynes) {
    flight.draw(random, gynes.comb(), empty);
    for (int gyne = 0; gyne < empty; gyne++) {
      Colony home = colonies[flight.site(gyne)];
      fromQueens[gyne] = gynes.alleleFromQueen(home, flight.cell(gyne));
      fromFathers[gyne] = gynes.alleleFromFather(home, flight.cell(gyne));
    }
    int[] swaps = flight.drawOrder(random);
    Picks.shuffle(fromQueens, swaps, empty);
    Picks.shuffle(fromFathers, swaps, empty);
  }

  /** Draws the gynes' mates, in random order. */
  void drawMates(UniformRandomProvider random, MaleEggs males, Workers workers) {
    int needed = empty * matings;
    flight.draw(random, males.comb(), needed);
    for (int male = 0; male < needed; male++) {
      mates[male] = males.allele(colonies[flight.site(male)], workers, flight.cell(male));
    }
    Picks.shuffle(mates, flight.drawOrder(random), needed);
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
