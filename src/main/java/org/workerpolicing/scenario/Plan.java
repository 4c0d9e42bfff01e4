package org.workerpolicing.scenario;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.workerpolicing.model.BadInputException;

/** A scenario's values and its sweep, after each layer has had its say. */
record Plan(Draft draft, List<Axis> axes) {
  /** A plan that has nothing but its default name. */
  static Plan named(String name) {
    return new Plan(Draft.EMPTY.with(Defaults.unstated(Address.of(Key.NAME), name)), List.of());
  }

  /** This plan with a layer that wins over it. */
  Plan under(Layer layer, Mistakes mistakes) {
    List<Assignment> wholesFirst =
        layer.assignments().stream()
            .sorted(Comparator.comparing(value -> value.address().isPart()))
            .toList();
    Draft next = draftWith(wholesFirst, mistakes);
    List<Axis> swept = new ArrayList<>();
    for (Axis axis : axes) {
      if (!layer.displaces(axis.address())) {
        swept.add(axis);
        checkNotUndone(axis, layer, mistakes);
      }
      layer.axes().stream()
          .filter(other -> other.address().equals(axis.address()))
          .forEach(swept::add);
    }
    layer.axes().stream().filter(axis -> !isAxis(axis.address())).forEach(swept::add);
    checkAgreement(swept, mistakes);
    Draft filled = Defaults.fill(next, layer.isGradual());
    return new Plan(filled, swept.stream().map(axis -> spelledAsDeclared(axis, filled)).toList());
  }

  /** The draft with these values. Once a key refuses one, it is offered no more. */
  Draft draftWith(List<Assignment> values, Mistakes mistakes) {
    Draft changed = draft;
    Set<Key> refusing = new HashSet<>();
    for (Assignment value : values) {
      Key key = value.address().key();
      try {
        changed = refusing.contains(key) ? changed : changed.with(value);
      } catch (BadInputException bad) {
        refusing.add(key);
        mistakes.spoil(key);
        mistakes.add(key.path(), value.origin(), Mistakes.text(bad));
      }
    }
    return changed;
  }

  /** Whether the sweep changes this address, a part of it, or what stands in its place. */
  boolean sweeps(Address address) {
    return axes.stream().anyMatch(axis -> address.displaces(axis.address()));
  }

  /**
   * The draft without the defaults that are swept, or a start of another kind than the swept one.
   */
  Draft unswept() {
    return draft.without(key -> axes.stream().anyMatch(axis -> isReplaced(key, axis.address())));
  }

  private boolean isReplaced(Key key, Address swept) {
    return swept.displaces(Address.of(key))
        && (swept.key() != key || draft.origin(key).equals(Origin.NOWHERE));
  }

  /** Where a key, or its sweep, was given. */
  Origin origin(Key key) {
    return axes.stream()
        .filter(axis -> axis.address().key() == key)
        .map(Axis::origin)
        .findFirst()
        .orElseGet(() -> draft.origin(key));
  }

  private boolean isAxis(Address address) {
    return axes.stream().anyMatch(axis -> axis.address().equals(address));
  }

  private static void checkNotUndone(Axis axis, Layer layer, Mistakes mistakes) {
    for (Assignment value : layer.assignments()) {
      if (axis.address().displaces(value.address())) {
        mistakes.add(
            value.address().toString(),
            value.origin(),
            "the sweep %s replaces the whole of %s; set the whole of it, or remove that sweep"
                .formatted(axis.origin().phrase(), axis.address()));
      }
    }
  }

  private static void checkAgreement(List<Axis> axes, Mistakes mistakes) {
    for (int i = 0; i < axes.size(); i++) {
      Axis later = axes.get(i);
      for (Axis earlier : axes.subList(0, i)) {
        if (earlier.address().displaces(later.address())
            || later.address().displaces(earlier.address())) {
          mistakes.add(
              later.address().toString(),
              later.origin(),
              ValueReader.clash(earlier.address(), earlier.origin(), later.address()));
        }
      }
    }
  }

  private static Axis spelledAsDeclared(Axis axis, Draft draft) {
    return draft.get(Key.PARAMETERS).keySet().stream()
        .filter(axis.address()::equals)
        .findFirst()
        .map(axis::at)
        .orElse(axis);
  }
}
