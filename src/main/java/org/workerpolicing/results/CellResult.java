package org.workerpolicing.results;

import org.workerpolicing.ensemble.Cell;
import org.workerpolicing.ensemble.EnsembleSummary;
import org.workerpolicing.ensemble.EvolutionSummary;
import org.workerpolicing.theory.Theory;

/** What one cell's ensemble found, beside its theory. */
public sealed interface CellResult {
  Cell cell();

  Theory theory();

  /** Of two alleles. */
  record Fixation(Cell cell, Theory theory, EnsembleSummary found) implements CellResult {}

  /** Of gradual evolution. */
  record Evolution(Cell cell, Theory theory, EvolutionSummary found) implements CellResult {}
}
