package org.workerpolicing.drift;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What is asked of a drift study.
 *
 * @param sizes the numbers of colonies, ascending; if empty, a ladder is chosen
 * @param precision the wanted half-width of a gain's interval, as a share of the gain, or of 1/2 if
 *     the gain is smaller
 * @param replicates if given, so many at each size, whatever precision they give
 */
public record DriftSettings(
    List<Integer> sizes, double precision, @Nullable Long replicates, int threads) {}
