package org.workerpolicing.agents;

import org.apache.commons.rng.UniformRandomProvider;
import org.workerpolicing.model.Dominance;
import org.workerpolicing.model.Species;
import org.workerpolicing.model.WorkforceCurves;

/**
 * Decides the fate of workers' eggs.
 *
 * <p>An egg is removed if a uniform number of its own is under its risk. The risk depends on the
 * mother, who does not police her own egg, but within a colony it varies little. So the first
 * binary digits of 64 eggs' numbers are drawn together, and they settle every egg that is clearly
 * under or over all the colony's risks. Each of the few others is settled by its own mother's risk.
 */
final class Policing {
  private static final int DIGITS = 8;
  private static final int SCALE = 1 << DIGITS;

  private final WorkforceCurves curves;
  private final Dominance dominance;
  private final int matings;
  private final boolean twoAlleles;
  private final double queenLays;
  private final double riskPerShare;
  private final Workers workers;
  private final MaleEggs eggs;

  /** Takes whether all alleles are 0 or 1, and q, the smallest value of p. */
  Policing(Species species, boolean twoAlleles, double queenLays, Workers workers, MaleEggs eggs) {
    curves = new WorkforceCurves(species);
    dominance = species.dominance();
    matings = species.matings();
    this.twoAlleles = twoAlleles;
    this.queenLays = queenLays;
    riskPerShare = queenLays < 1 ? SCALE / (1 - queenLays) : 0;
    this.workers = workers;
    this.eggs = eggs;
  }

  /** Polices a colony's cells from {@code start} up to {@code end}. */
  void patrol(UniformRandomProvider random, Colony colony, int start, int end) {
    int low = SCALE;
    int high = 0;
    int kinds = !twoAlleles ? 2 * matings : dominance.isPartial() ? 3 : 2;
    for (int kind = 0; kind < kinds; kind++) {
      double risk = risk(colony, possibleStrength(colony, kind));
      low = Math.min(low, (int) risk);
      high = Math.max(high, (int) Math.ceil(risk));
    }
    low = Math.max(0, low);
    high = Math.min(SCALE, high);
    for (int first = start; first < end && high > 0; first += Bits.BLOCK) {
      long laid = eggs.workerEggs(first, end);
      eggs.remove(first, low == SCALE ? laid : judge(random, colony, first, laid, low, high));
    }
  }

  /** Runs through every strength that a worker of the colony may have. */
  private double possibleStrength(Colony colony, int kind) {
    if (twoAlleles) {
      return kind < 2 ? kind : dominance.h();
    }
    return dominance.strength(colony.queenAllele(kind & 1), colony.sperm(kind >> 1));
  }

  /** (p(z') - q) / (1 - q) for a mother of this strength, times the scale. */
  private double risk(Colony colony, double mother) {
    return (curves.queenMales(colony.police(), mother) - queenLays) * riskPerShare;
  }

  /** The eggs to remove, given that every risk is from {@code low} to {@code high}. */
  private long judge(
      UniformRandomProvider random, Colony colony, int first, long laid, int low, int high) {
    long underLow = 0;
    long underHigh = 0;
    for (int digit = 0; digit < DIGITS; digit++) {
      long zeros = random.nextLong();
      underLow = isUnder(underLow, zeros, low >> digit & 1);
      underHigh = isUnder(underHigh, zeros, high >> digit & 1);
    }
    underHigh |= -(high >> DIGITS);
    long removed = laid & underLow;
    for (long open = laid & underHigh & ~underLow; open != 0; open &= open - 1) {
      int egg = Long.numberOfTrailingZeros(open);
      double mother = workers.strength(colony, eggs.mother(first + egg));
      double number = low + random.nextDouble() * (high - low);
      removed |= (number < risk(colony, mother) ? 1L : 0L) << egg;
    }
    return removed;
  }

  /** Extends 64 comparisons with a bound by the next higher binary digit. */
  private static long isUnder(long soFar, long zeros, int boundDigit) {
    return (soFar & zeros) | (-boundDigit & (soFar | zeros));
  }
}
