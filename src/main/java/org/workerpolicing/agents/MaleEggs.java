package org.workerpolicing.agents;

import org.apache.commons.rng.UniformRandomProvider;
import org.workerpolicing.random.Coins;
import org.workerpolicing.random.PackedChoices;

/**
 * This season's pooled male eggs, one in each cell of their comb. Each has a mother, one of her
 * alleles, and a fate.
 */
final class MaleEggs {
  private final Comb comb;
  private final Coins workerLays;
  private final PackedChoices anyWorker;
  private final int mothersShift;
  private int filledBlocks;

  private long[] laidByWorker = new long[0];
  private long[] removed = new long[0];

  /** For each cell, which worker lays in it if one does. */
  private long[] mothers = new long[0];

  /** For each cell, which allele a worker's egg has: the one from her father, if set. */
  private long[] workerAlleles = new long[0];

  /** For each cell, which allele the queen's egg has, whether laid first or after a removal. */
  private long[] queenAlleles = new long[0];

  /** Takes q, the chance that the queen is first to lay in a cell. */
  MaleEggs(int colonies, int workers, double queenLays) {
    comb = new Comb(colonies);
    workerLays = new Coins(1 - queenLays);
    anyWorker = new PackedChoices(workers);
    mothersShift = Integer.numberOfTrailingZeros(anyWorker.perWord());
  }

  Comb comb() {
    return comb;
  }

  void clear() {
    comb.clear();
    filledBlocks = 0;
  }

  /** Puts an egg in every cell that was opened since the last call. */
  void lay(UniformRandomProvider random) {
    int blocks = Bits.blocks(comb.cells());
    int motherWords = Bits.BLOCK >> mothersShift;
    laidByWorker = Bits.withRoom(laidByWorker, blocks + 1L);
    removed = Bits.withRoom(removed, blocks + 1L);
    workerAlleles = Bits.withRoom(workerAlleles, blocks);
    queenAlleles = Bits.withRoom(queenAlleles, blocks);
    mothers = Bits.withRoom(mothers, (long) blocks * motherWords);
    for (int block = filledBlocks; block < blocks; block++) {
      laidByWorker[block] = workerLays.toss(random);
      removed[block] = 0;
      workerAlleles[block] = random.nextLong();
      queenAlleles[block] = random.nextLong();
    }
    for (int word = filledBlocks * motherWords; word < blocks * motherWords; word++) {
      mothers[word] = anyWorker.draw(random);
    }
    filledBlocks = blocks;
  }

  /** Of the next 64 cells from {@code first}, those before {@code end} where a worker laid. */
  long workerEggs(int first, int end) {
    return Bits.window(laidByWorker, first) & Bits.lowest(end - first);
  }

  /** Removes some of the {@link #workerEggs} from {@code first}; the queen lays there again. */
  void remove(int first, long eggs) {
    Bits.setInWindow(removed, first, eggs);
  }

  boolean wasLaidByWorker(int cell) {
    return Bits.get(laidByWorker, cell) == 1;
  }

  boolean wasRemoved(int cell) {
    return Bits.get(removed, cell) == 1;
  }

  /** The number, within her colony, of the worker who laid in this cell. */
  int mother(int cell) {
    return anyWorker.choice(mothers[cell >>> mothersShift], cell & ((1 << mothersShift) - 1));
  }

  /** The allele of the male that the cell now holds. */
  double allele(Colony home, Workers workers, int cell) {
    if (Bits.get(laidByWorker, cell) == Bits.get(removed, cell)) {
      return home.queenAllele(Bits.get(queenAlleles, cell));
    }
    return workers.allele(home, mother(cell), Bits.get(workerAlleles, cell));
  }

  long countLaidByWorkers() {
    return Bits.count(laidByWorker, comb.cells());
  }

  long countRemoved() {
    return Bits.count(removed, comb.cells());
  }
}
