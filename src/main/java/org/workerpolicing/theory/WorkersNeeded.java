package org.workerpolicing.theory;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.workerpolicing.model.Limit;
import org.workerpolicing.model.Species;

/** How many workers it takes for the life cycle to give the published verdict. */
final class WorkersNeeded {
  /** Agreement counts once it has lasted through this many doublings. */
  private static final int LASTING = 3;

  private static final MathContext TWO_DIGITS_UP = new MathContext(2, RoundingMode.CEILING);

  private WorkersNeeded() {}

  /**
   * For a species with too few workers, the number that is enough, rounded up to two digits; null
   * if the most that a scenario may have is not.
   */
  static @Nullable Integer toRestore(Species species, Margins published) {
    IntPredicate enough =
        workers -> LifeCycle.margins(species.withWorkers(workers)).agreesWith(published);
    int most = (int) Limit.WORKERS.most();
    int tooFew = species.workers();
    for (int workers = tooFew; workers < most && workers >> LASTING < tooFew; ) {
      workers = Math.min(most, 2 * workers);
      tooFew = enough.test(workers) ? tooFew : workers;
    }
    if (tooFew == most) {
      return null;
    }
    int plenty = Math.min(most, 2 * tooFew);
    while (roundedUp(tooFew + 1) < roundedUp(plenty)) {
      int middle = (tooFew + plenty) / 2;
      if (enough.test(middle)) {
        plenty = middle;
      } else {
        tooFew = middle;
      }
    }
    return roundedUp(plenty);
  }

  private static int roundedUp(int workers) {
    return new BigDecimal(workers).round(TWO_DIGITS_UP).intValue();
  }
}
