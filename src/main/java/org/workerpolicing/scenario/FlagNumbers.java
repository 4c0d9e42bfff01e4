package org.workerpolicing.scenario;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Numbers in flags, by the same rules as in scenario files. Each method takes the flag's name for
 * its message, and throws {@link ScenarioException}.
 */
public final class FlagNumbers {
  private FlagNumbers() {}

  /** A whole number: {@code 10000}, {@code 1e4} or {@code 10000.0}. */
  public static long whole(String flag, String text) {
    return read(flag, () -> NumberText.wholeLong(text));
  }

  /** A finite decimal or a fraction. */
  public static double number(String flag, String text) {
    return read(flag, () -> NumberText.number(text));
  }

  /** The numbers of {@code 1,2,3} or {@code FROM:TO:STEP}. */
  public static List<Double> numbers(String flag, String text) {
    return list(flag, text, NumberText::number);
  }

  /** The whole numbers of {@code 1,2,3} or {@code FROM:TO:STEP}. */
  public static List<Long> wholes(String flag, String text) {
    return list(flag, text, NumberText::wholeLong);
  }

  private static <T> List<T> list(String flag, String text, Function<String, T> reader) {
    return read(
        flag,
        () -> {
          Node node = FlagText.values(text, Origin.ofFlag(flag));
          List<? extends Node> items =
              node instanceof Node.Array array ? array.items() : Range.of(node).values();
          return items.stream().map(item -> reader.apply(item.asText().text())).toList();
        });
  }

  private static <T> T read(String flag, Supplier<T> reader) {
    Mistakes mistakes = new Mistakes(flag);
    T value = mistakes.attempt("", Origin.ofFlag(flag), reader);
    mistakes.throwIfAny();
    return Objects.requireNonNull(value);
  }
}
