package org.workerpolicing.gui;

import java.util.concurrent.CompletableFuture;
import org.workerpolicing.model.Model;
import org.workerpolicing.theory.Recursion;

/** The police allele's frequency among infinitely many colonies, worked out a little at a time. */
final class InfinitePopulation {
  private static final int MOST_SEASONS_AT_ONCE = 5000;

  /** Setting it up averages over all workforces, which can take seconds. */
  private final CompletableFuture<Recursion> recursion;

  private final Trace trace = new Trace();
  private long nextSeason;

  /** From the model's own start. */
  InfinitePopulation(Model model) {
    recursion = CompletableFuture.supplyAsync(() -> new Recursion(model));
  }

  /** From the colonies as they were just after invaders were dropped in. */
  InfinitePopulation(Model model, Run.Drop drop) {
    double[] counts = drop.typeCounts().stream().mapToDouble(Integer::doubleValue).toArray();
    recursion = CompletableFuture.supplyAsync(() -> new Recursion(model, counts));
    nextSeason = drop.season();
  }

  /** Gets nearer to this season, and says whether there is more to draw than before. */
  boolean extendTowards(long season) {
    if (!recursion.isDone() || recursion.isCompletedExceptionally() || nextSeason > season) {
      return false;
    }
    Recursion population = recursion.join();
    long last = Math.min(season, nextSeason + MOST_SEASONS_AT_ONCE);
    for (; nextSeason <= last; nextSeason++) {
      trace.add(nextSeason, population.frequency());
      population.step();
    }
    return true;
  }

  Trace trace() {
    return trace;
  }
}
