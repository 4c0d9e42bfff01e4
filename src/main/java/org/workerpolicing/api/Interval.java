package org.workerpolicing.api;

/** An estimate with the bounds of its 95% confidence interval. */
public record Interval(double estimate, double low, double high) {}
