package org.workerpolicing.scenario;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One swept key and its values.
 *
 * @param range the range that gave the values; null if they were listed
 */
record Axis(Address address, List<Assignment> values, @Nullable Range range, Origin origin) {
  static Axis of(Address address, Range range) {
    List<Node.Text> texts = range.values();
    return new Axis(
        address,
        new LazyList<>(texts.size(), i -> Assignment.of(address, texts.get(i))),
        range,
        range.origin());
  }

  /** The same, with the key spelled another way. */
  Axis at(Address spelled) {
    return new Axis(spelled, values, range, origin);
  }

  String toToml() {
    return range != null
        ? range.toToml()
        : values.stream()
            .map(value -> TomlWriter.value(address, value.values()))
            .collect(Collectors.joining(", ", "[", "]"));
  }
}
