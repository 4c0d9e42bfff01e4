package org.workerpolicing.ensemble;

/** The police allele's frequency, or the mean intensity, in one replicate at one season. */
public record PathPoint(long replicate, long season, double value) {}
