package org.workerpolicing.model;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/** How the invader enters the population. Colonies that are not named are resident. */
public sealed interface Start {
  /** The scenario key that gives this kind of start. */
  String key();

  /** The default: one queen has one invader mate. */
  static Start oneMate(Resident resident, int matings) {
    return new Counts(Map.of(resident.withOneInvaderMate(matings), 1L));
  }

  /** So many colonies of each type. */
  record Counts(Map<ColonyType, Long> colonies) implements Start {
    public Counts {
      colonies = Collections.unmodifiableMap(new TreeMap<>(colonies));
    }

    @Override
    public String key() {
      return "start.counts";
    }
  }

  /** A share of the colonies for each type: exact for theory, rounded for simulation. */
  record Shares(Map<ColonyType, Double> colonies) implements Start {
    public Shares {
      colonies = Collections.unmodifiableMap(new TreeMap<>(colonies));
    }

    @Override
    public String key() {
      return "start.shares";
    }
  }

  /** Each allele of each queen and mate is the invader's with this probability. */
  record Frequency(double invader) implements Start {
    @Override
    public String key() {
      return "start.frequency";
    }
  }
}
