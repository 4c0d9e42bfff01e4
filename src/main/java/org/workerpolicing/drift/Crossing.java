package org.workerpolicing.drift;

import java.util.List;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.workerpolicing.ensemble.Estimate;

/**
 * The population size at which the simulated gain reaches a target.
 *
 * <p>Each gain g is turned into the strength of selection x with g = x / (1 - exp(-x)), which is
 * close to proportional to the size, and x is joined by straight lines between neighbouring sizes.
 * The interval holds the sizes at which the joined confidence band includes the target.
 */
final class Crossing {
  private static final int STEPS_BETWEEN_SIZES = 2000;

  /** Stands in for a gain of zero, whose strength would be infinite. */
  private static final double LEAST_GAIN = 1e-6;

  record Point(int colonies, Estimate gain) {}

  private Crossing() {}

  /** Takes ascending sizes. What they do not determine is NaN, so an answer may be only a bound. */
  static Estimate of(List<Point> ladder, double target) {
    double low = Double.NaN;
    double estimate = Double.NaN;
    boolean wasShort = false;
    for (int i = 0; i < ladder.size(); i++) {
      Point left = ladder.get(Math.max(0, i - 1));
      Point right = ladder.get(i);
      Estimate from = excess(left.gain(), target);
      Estimate to = excess(right.gain(), target);
      for (int step = 1; step <= STEPS_BETWEEN_SIZES; step++) {
        double size =
            left.colonies()
                * Math.pow(
                    (double) right.colonies() / left.colonies(),
                    (double) step / STEPS_BETWEEN_SIZES);
        Estimate here =
            between(
                from,
                to,
                i == 0 ? 1 : (size - left.colonies()) / (right.colonies() - left.colonies()));
        if (here.high() < 0) {
          low = size;
          estimate = Double.NaN;
        } else if (wasShort && here.estimate() >= 0 && Double.isNaN(estimate)) {
          estimate = size;
        }
        if (here.low() > 0) {
          return new Estimate(estimate, low, size);
        }
        wasShort = here.estimate() < 0;
      }
    }
    return new Estimate(estimate, low, Double.NaN);
  }

  /** A weighted mean of two independent estimates. */
  private static Estimate between(Estimate from, Estimate to, double weight) {
    double centre = (1 - weight) * from.estimate() + weight * to.estimate();
    return new Estimate(
        centre,
        centre
            - Math.hypot(
                (1 - weight) * (from.estimate() - from.low()), weight * (to.estimate() - to.low())),
        centre
            + Math.hypot(
                (1 - weight) * (from.high() - from.estimate()),
                weight * (to.high() - to.estimate())));
  }

  /** How far the strength of selection is past the target's: negative if it is short of it. */
  private static Estimate excess(Estimate gain, double target) {
    double wanted = strength(target);
    // With no fixation, the centre is where half a fixation would put it.
    double centre = strength(gain.estimate() > 0 ? gain.estimate() : gain.high() / 7.4) - wanted;
    double low = strength(gain.low()) - wanted;
    double high = strength(gain.high()) - wanted;
    return target > 1 ? new Estimate(centre, low, high) : new Estimate(-centre, -high, -low);
  }

  private static double strength(double gain) {
    double wanted = Math.max(LEAST_GAIN, gain);
    return new BrentSolver(1e-10)
        .solve(1000, x -> (x == 0 ? 1 : x / -Math.expm1(-x)) - wanted, -30, wanted + 1);
  }
}
