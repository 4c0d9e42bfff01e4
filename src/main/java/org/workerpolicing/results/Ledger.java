package org.workerpolicing.results;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.workerpolicing.ensemble.Unit;

/** Which replicates a journal holds, and where in the file their batches are. */
final class Ledger {
  record Entry(Unit unit, long offset, int length) {}

  private final NavigableMap<Unit, Entry> entries =
      new TreeMap<>(Comparator.comparingInt(Unit::cell).thenComparingLong(Unit::first));

  /** Adds an entry, unless some of its replicates are here already. */
  void add(Entry entry) {
    if (lacks(entry.unit())) {
      entries.put(entry.unit(), entry);
    }
  }

  /** Whether none of the unit's replicates is here. */
  boolean lacks(Unit unit) {
    Unit before = entries.lowerKey(new Unit(unit.cell(), unit.end(), unit.end()));
    return before == null || before.cell() != unit.cell() || before.end() <= unit.first();
  }

  /** Whether some of the unit's replicates are here, but not all. */
  boolean hasPartOf(Unit unit) {
    return !lacks(unit) && !missing(List.of(unit)).isEmpty();
  }

  /** In order of cell and replicate. */
  Collection<Entry> all() {
    return entries.values();
  }

  Collection<Entry> ofCell(int cell) {
    return entries.subMap(new Unit(cell, 0, 0), new Unit(cell + 1, 0, 0)).values();
  }

  /** The parts of the wanted units that are not here. */
  List<Unit> missing(List<Unit> wanted) {
    List<Unit> missing = new ArrayList<>();
    for (Unit unit : wanted) {
      long next = unit.first();
      Unit floor = entries.floorKey(unit);
      Unit end = new Unit(unit.cell(), unit.end(), unit.end());
      for (Unit held : entries.subMap(floor == null ? unit : floor, end).keySet()) {
        if (held.cell() == unit.cell()) {
          if (held.first() > next) {
            missing.add(new Unit(unit.cell(), next, held.first()));
          }
          next = Math.max(next, held.end());
        }
      }
      if (next < unit.end()) {
        missing.add(new Unit(unit.cell(), next, unit.end()));
      }
    }
    return missing;
  }
}
