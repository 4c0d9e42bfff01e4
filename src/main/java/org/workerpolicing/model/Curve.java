package org.workerpolicing.model;

import java.util.List;

/** A function of z, the share of a colony's workers that police. Safe to share between threads. */
@FunctionalInterface
public interface Curve {
  /** The value at z, for z from 0 to 1. */
  double at(double z);

  /** The points inside (0, 1), ascending, where the slope is known to jump. */
  default List<Double> kinks() {
    return List.of();
  }

  /** The same value everywhere. */
  record Constant(double value) implements Curve {
    @Override
    public double at(double z) {
      return value;
    }
  }
}
