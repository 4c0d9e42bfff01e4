package org.workerpolicing.scenario;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.workerpolicing.model.BadInputException;

/** The text of every value that a scenario gives, not yet read as numbers or curves. Immutable. */
final class Draft {
  static final Draft EMPTY = new Draft(Map.of());

  private final Map<Key, Map<Address, Node.Text>> values;

  private Draft(Map<Key, Map<Address, Node.Text>> values) {
    this.values = values;
  }

  /** The key's one text, or the texts of its parts; empty if it is not given. */
  Map<Address, Node.Text> get(Key key) {
    return values.getOrDefault(key, Map.of());
  }

  boolean has(Key key) {
    return values.containsKey(key);
  }

  /** The key's text, unless it is missing or a table. */
  Node.@Nullable Text text(Key key) {
    return get(key).get(Address.of(key));
  }

  /** Where the key was given: by a flag, if one changed any part of it. */
  Origin origin(Key key) {
    return get(key).values().stream()
        .map(Node.Text::origin)
        .filter(origin -> !origin.equals(Origin.NOWHERE))
        .min(Comparator.comparingInt(Origin::line))
        .orElse(Origin.NOWHERE);
  }

  /** This with a new value in place of whatever it displaces. */
  Draft with(Assignment assignment) {
    Key key = assignment.address().key();
    Map<Address, Node.Text> texts = assignment.values();
    if (assignment.address().isPart()) {
      texts = asTable(key);
      texts.putAll(assignment.values());
      (key == Key.PARAMETERS ? InputLimit.PARAMETERS : InputLimit.POINTS).check(texts.size());
    }
    Draft next = without(other -> key.isStart() && other.isStart());
    next.values.put(key, texts);
    return next;
  }

  Draft without(Predicate<Key> dropped) {
    Map<Key, Map<Address, Node.Text>> kept = new EnumMap<>(Key.class);
    kept.putAll(values);
    kept.keySet().removeIf(dropped);
    return new Draft(kept);
  }

  /** A copy of the key's parts. A constant curve is a level line between two points. */
  private Map<Address, Node.Text> asTable(Key key) {
    Node.Text single = text(key);
    if (single == null) {
      return new LinkedHashMap<>(get(key));
    }
    if (NumberText.numberOrNull(single.text()) == null) {
      throw new BadInputException(
          "the curve is a formula, so it has no points to change; change one of its parameters,"
              + " or give the whole curve as a table");
    }
    Address curve = Address.of(key);
    return new LinkedHashMap<>(Map.of(curve.part("0"), single, curve.part("1"), single));
  }

  /** The characters of the curves, the parameters and the start. */
  int size() {
    return values.keySet().stream().filter(Key::hasParts).mapToInt(key -> size(get(key))).sum();
  }

  static int size(Map<Address, Node.Text> texts) {
    return texts.entrySet().stream()
        .mapToInt(entry -> entry.getKey().name().length() + entry.getValue().text().length())
        .sum();
  }
}
