package org.workerpolicing.drift;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.workerpolicing.ensemble.Estimate;
import org.workerpolicing.ensemble.Intervals;
import org.workerpolicing.random.Binomial;
import org.workerpolicing.random.Streams;

/** Kimura's gain x / (1 - exp(-x)) is 2 at x = 1.593624 and 1/2 at x = -1.256431. */
class CrossingTest {
  private static double gain(double x) {
    return x / (1 - Math.exp(-x));
  }

  private static List<Crossing.Point> nearlyExact(double selection, int... sizes) {
    return Arrays.stream(sizes)
        .mapToObj(
            size ->
                new Crossing.Point(
                    size, new Estimate(1, 0.999, 1.001).times(gain(selection * size))))
        .toList();
  }

  @ParameterizedTest
  @CsvSource({"0.001, 2, 1593.624", "-0.001, 0.5, 1256.431"})
  void findsTheCrossingBetweenDistantSizes(double selection, double target, double expected) {
    Estimate found = Crossing.of(nearlyExact(selection, 10, 500, 8000), target);
    assertThat(found.estimate()).isCloseTo(expected, withinPercentage(0.2));
    assertThat(found.sideOf(expected)).isZero();
  }

  @Test
  void aLadderOnOneSideGivesOnlyABound() {
    assertThat(DriftFindings.entry(Crossing.of(nearlyExact(0.001, 10, 500), 2)))
        .isEqualTo("more than 500");
    assertThat(DriftFindings.entry(Crossing.of(nearlyExact(0.001, 5000, 9000), 2)))
        .isEqualTo("at most 5,000");
    assertThat(DriftFindings.entry(Crossing.of(List.of(), 2))).isEqualTo("-");
  }

  /** 366 of 400 has a false-alarm rate of 0.1% at a coverage of 95%, and catches one of 88%. */
  @ParameterizedTest
  @CsvSource({
    "0.001, 2, 1593.624, 200",
    "-0.001, 0.5, 1256.431, 400",
    "0.001, 2, 1593.624, 10",
    "-0.001, 0.5, 1256.431, 6"
  })
  void theIntervalCoversTheTrueSize(
      double selection, double target, double truth, int neutralFixations) {
    UniformRandomProvider random = Streams.replicate(60, neutralFixations);
    int covered = 0;
    for (int trial = 0; trial < 400; trial++) {
      List<Crossing.Point> ladder =
          Arrays.stream(new int[] {400, 1000, 1500, 2500})
              .mapToObj(
                  size -> {
                    long replicates = (long) neutralFixations * size;
                    long fixed = Binomial.draw(random, replicates, gain(selection * size) / size);
                    return new Crossing.Point(
                        size, Intervals.proportion(fixed, replicates).times(size));
                  })
              .toList();
      covered += Crossing.of(ladder, target).sideOf(truth) == 0 ? 1 : 0;
    }
    assertThat(covered).isGreaterThanOrEqualTo(366);
  }
}
