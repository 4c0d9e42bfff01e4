package org.workerpolicing.spark;

import java.util.Objects;

/** Finds the one line worth showing among Spark's wrapped failures. */
final class Causes {
  private Causes() {}

  static String deepest(Throwable failure) {
    if (failure.getCause() != null) {
      return deepest(failure.getCause());
    }
    return Objects.requireNonNullElse(failure.getMessage(), failure.toString())
        .strip()
        .replaceFirst("(?s)\\.?(\\n.*)?$", "");
  }
}
