package org.workerpolicing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.apache.commons.statistics.distribution.DiscreteDistribution;

/** Chi-square tests of fit, each with a false-alarm rate of 1e-5. */
public final class Fit {
  private static final double FALSE_ALARM = 1e-5;

  private Fit() {}

  /** Bins the draws at the distribution's percentiles, and further out in both tails. */
  public static void assertFollows(DiscreteDistribution law, int draws, IntSupplier sampler) {
    int[] edges =
        IntStream.rangeClosed(-1, 101)
            .mapToDouble(
                i -> i <= 0 ? Math.pow(10, i - 3) : i >= 100 ? 1 - Math.pow(10, 97 - i) : i / 100.0)
            .mapToInt(law::inverseCumulativeProbability)
            .filter(edge -> law.survivalProbability(edge) * draws > 10)
            .distinct()
            .toArray();
    long[] seen = new long[edges.length + 1];
    for (int i = 0; i < draws; i++) {
      int found = Arrays.binarySearch(edges, sampler.getAsInt());
      seen[found >= 0 ? found : -found - 1]++;
    }
    double[] chances = new double[seen.length];
    for (int bin = 0; bin < seen.length; bin++) {
      chances[bin] =
          (bin == edges.length ? 1 : law.cumulativeProbability(edges[bin]))
              - (bin == 0 ? 0 : law.cumulativeProbability(edges[bin - 1]));
    }
    assertFits(seen, chances);
  }

  public static void assertUniform(long[] seen) {
    double[] chances = new double[seen.length];
    Arrays.fill(chances, 1.0 / seen.length);
    assertFits(seen, chances);
  }

  public static void assertFits(long[] seen, double[] chances) {
    long total = Arrays.stream(seen).sum();
    double statistic = 0;
    for (int bin = 0; bin < seen.length; bin++) {
      double expected = total * chances[bin];
      statistic += (seen[bin] - expected) * (seen[bin] - expected) / expected;
    }
    assertThat(ChiSquaredDistribution.of(seen.length - 1).survivalProbability(statistic))
        .as("p-value of the fit")
        .isGreaterThan(FALSE_ALARM);
  }
}
