package org.workerpolicing.scenario;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What one source, the file or the flags, says: values, and keys to sweep. */
final class Layer {
  private final Mistakes mistakes;
  private final ValueReader reader;
  private final Predicate<Address> isOverridden;
  private final Map<Address, Assignment> assignments = new LinkedHashMap<>();
  private final Map<Address, Axis> axes = new LinkedHashMap<>();
  private boolean isGradual;

  private Layer(ValueReader reader, Mistakes mistakes, Predicate<Address> isOverridden) {
    this.reader = reader;
    this.mistakes = mistakes;
    this.isOverridden = isOverridden;
  }

  /** What a file says, less the files of measurements that flags make needless. */
  static Layer ofFile(Node.Table document, Layer flags, ValueReader reader, Mistakes mistakes) {
    Layer layer =
        new Layer(reader, mistakes, address -> address.key().isCurve() && flags.displaces(address));
    document.entries().forEach(entry -> layer.add(entry.name(), entry.value()));
    layer.checkAgreement(false);
    return layer;
  }

  static Layer ofFlags(Overrides overrides, ValueReader reader, Mistakes mistakes) {
    Layer layer = new Layer(reader, mistakes, address -> false);
    for (Setting setting : overrides.settings()) {
      Origin origin = Origin.ofFlag(setting.flag());
      boolean isName = Address.spelling(setting.key()).equals(Key.NAME.path());
      layer.addFlag(
          setting.key(),
          origin,
          () ->
              isName && !FlagText.isQuoted(setting.value())
                  ? new Node.Text(setting.value(), origin)
                  : FlagText.value(setting.value(), origin),
          layer::add);
    }
    Origin vary = Origin.ofFlag("--vary");
    for (String sweep : overrides.sweeps()) {
      String[] sides = sweep.split("=", 2);
      String values = sides.length < 2 ? "" : sides[1];
      layer.addFlag(sides[0], vary, () -> FlagText.values(values, vary), layer::sweep);
    }
    layer.checkAgreement(true);
    return layer;
  }

  Collection<Assignment> assignments() {
    return assignments.values();
  }

  Collection<Axis> axes() {
    return axes.values();
  }

  /** Whether it has a [gradual] table, even an empty one. */
  boolean isGradual() {
    return isGradual || addresses().anyMatch(address -> address.key().isGradual());
  }

  boolean displaces(Address other) {
    return addresses().anyMatch(address -> address.displaces(other));
  }

  private Stream<Address> addresses() {
    return Stream.concat(assignments.keySet().stream(), axes.keySet().stream());
  }

  private void addFlag(
      String key, Origin origin, Supplier<Node> value, BiConsumer<String, Node> sink) {
    String path = Typing.key(key);
    Node node = mistakes.attempt(path, origin, value);
    if (node == null) {
      Address.nearest(path).ifPresent(mistakes::spoil);
    } else {
      sink.accept(path, node);
    }
  }

  private void add(String path, Node node) {
    String name = Address.spelling(path);
    if (name.startsWith(Key.SWEEP + ".")) {
      sweep(path.substring(path.indexOf('.') + 1), node);
    } else if (node instanceof Node.Table table && isGroup(name, table)) {
      isGradual |= name.equals(Key.GRADUAL);
      table.entries().forEach(entry -> add(path + "." + entry.name(), entry.value()));
    } else {
      Address address = address(path, node);
      if (address != null && !isOverridden.test(address)) {
        reader
            .assignment(address, node)
            .ifPresent(value -> put(assignments, value.address(), value, Assignment::origin));
      }
    }
  }

  /**
   * Whether a table holds keys, under a name that may be misspelled, rather than one key's value.
   */
  private static boolean isGroup(String name, Node.Table table) {
    return Key.isSection(name)
        || (!name.contains(".")
            && !table.entries().isEmpty()
            && Address.nearest(name)
                .filter(Key::hasParts)
                .filter(key -> key != Key.PARAMETERS)
                .isEmpty());
  }

  private void sweep(String path, Node node) {
    if (node instanceof Node.Table table && !table.entries().isEmpty() && !Range.isRange(table)) {
      table.entries().forEach(entry -> sweep(path + "." + entry.name(), entry.value()));
      return;
    }
    Address address = address(path, node);
    if (address != null) {
      reader.axis(address, node).ifPresent(axis -> put(axes, axis.address(), axis, Axis::origin));
    }
    if (axes.size() > InputLimit.SWEPT_KEYS.most()) {
      throw mistakes.fatal(Key.SWEEP, node.origin(), InputLimit.SWEPT_KEYS.refusal());
    }
  }

  private @Nullable Address address(String path, Node node) {
    Address address = mistakes.attempt(path, node.origin(), () -> Address.parse(path));
    if (address == null) {
      Address.nearest(path.replaceFirst("^([^.]*\\.[^.]*)\\..*", "$1")).ifPresent(mistakes::spoil);
    }
    return address;
  }

  private <T> void put(
      Map<Address, T> given, Address address, T value, Function<T, Origin> origin) {
    T earlier = given.putIfAbsent(address, value);
    if (earlier != null) {
      mistakes.add(
          address.toString(), origin.apply(value), ValueReader.twice(origin.apply(earlier)));
    }
  }

  /**
   * Refuses values that exclude each other. A file's sweep may replace the file's value, and a flag
   * may change a part of the table that another flag gives.
   */
  private void checkAgreement(boolean areFlags) {
    Map<Key, Assignment> firstOfKey = new LinkedHashMap<>();
    for (Assignment value : assignments.values()) {
      for (Assignment first : firstOfKey.values()) {
        if (!areFlags || first.address().key() != value.address().key()) {
          checkAgreement(first.address(), first.origin(), value.address(), value.origin());
        }
      }
      firstOfKey.putIfAbsent(value.address().key(), value);
    }
    if (areFlags) {
      for (Axis axis : axes.values()) {
        assignments.values().stream()
            .filter(value -> axis.address().displaces(value.address()))
            .forEach(
                value ->
                    checkAgreement(value.address(), value.origin(), axis.address(), axis.origin()));
      }
    }
  }

  private void checkAgreement(Address one, Origin first, Address other, Origin second) {
    if (one.displaces(other) || other.displaces(one)) {
      mistakes.add(other.toString(), second, ValueReader.clash(one, first, other));
    }
  }
}
