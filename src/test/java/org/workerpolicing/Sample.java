package org.workerpolicing;

/** A running mean and variance, for the statistical tests. */
public final class Sample {
  private long size;
  private double mean;
  private double squares;

  public void add(double value) {
    double before = value - mean;
    mean += before / ++size;
    squares += before * (value - mean);
  }

  public double mean() {
    return mean;
  }

  public double standardError() {
    return Math.sqrt(squares / (size - 1) / size);
  }

  /** How many standard errors the mean lies from a known value. */
  public double distanceFrom(double expected) {
    return distanceFrom(expected, 0);
  }

  /** The same, for a value that has a standard error of its own. */
  public double distanceFrom(double expected, double standardError) {
    double gap = Math.abs(mean - expected);
    return gap < 1e-12 ? 0 : gap / Math.hypot(standardError(), standardError);
  }

  public double distanceFrom(Sample other) {
    return distanceFrom(other.mean, other.standardError());
  }
}
