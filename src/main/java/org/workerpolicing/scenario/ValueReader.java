package org.workerpolicing.scenario;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.workerpolicing.ensemble.Cell;
import org.workerpolicing.model.BadInputException;

/** Checks that a value has the shape that its key takes, and brings in files of measurements. */
final class ValueReader {
  private final @Nullable Path folder;
  private final Mistakes mistakes;
  private int filesRead;
  private int charactersRead;

  ValueReader(@Nullable Path folder, Mistakes mistakes) {
    this.folder = folder;
    this.mistakes = mistakes;
  }

  static String twice(Origin earlier) {
    return "given twice (also " + earlier.phrase() + "); keep one";
  }

  /** Why a value at the later address cannot stand beside the earlier one. */
  static String clash(Address earlier, Origin origin, Address later) {
    return earlier.key() == later.key()
        ? twice(origin)
        : "%s is given too (%s); keep one of counts, shares and frequency"
            .formatted(earlier.key().path(), origin.phrase());
  }

  Optional<Assignment> assignment(Address address, Node node) {
    return attempt(address, node, () -> read(address, node));
  }

  Optional<Axis> axis(Address address, Node node) {
    return attempt(address, node, () -> readAxis(address, node));
  }

  private <T> Optional<T> attempt(Address address, Node node, Supplier<T> step) {
    T result = mistakes.attempt(address.toString(), node.origin(), step);
    if (result == null) {
      mistakes.spoil(address.key());
    }
    return Optional.ofNullable(result);
  }

  private Assignment read(Address address, Node node) {
    Key key = address.key();
    if (address.isFile()) {
      return measurements(Address.of(key), node.asText());
    }
    if (key.hasParts() && !address.isPart()) {
      if (node instanceof Node.Table table && !table.entries().isEmpty()) {
        return table(address, table);
      }
      if (!(key.isCurve() && node instanceof Node.Text)) {
        throw new BadInputException("the value has the wrong form; " + shape(key));
      }
    }
    return Assignment.of(address, node.asText());
  }

  private static String shape(Key key) {
    if (key.isCurve()) {
      return "write a number, a formula in z, or a table such as { \"0\" = 0.5, \"1\" = 1 }";
    }
    return key == Key.PARAMETERS
        ? "name the parameter, as in parameters.alpha"
        : "write a table of colony types, such as { \"AA,1\" = %s }"
            .formatted(key == Key.COUNTS ? "1" : "0.01");
  }

  private Assignment table(Address whole, Node.Table table) {
    InputLimit.POINTS.check(table.entries().size());
    Map<Address, Node.Text> parts = new LinkedHashMap<>();
    for (Node.Entry entry : table.entries()) {
      Optional<Address> part = attempt(whole, entry.value(), () -> whole.part(entry.name()));
      if (part.isPresent() && part.get().isFile()) {
        if (table.entries().size() > 1) {
          throw new BadInputException("both a file and points are given; keep one or the other");
        }
        return read(part.get(), entry.value());
      }
      part.ifPresent(
          address -> attempt(address, entry.value(), () -> put(parts, address, entry.value())));
    }
    return new Assignment(whole, parts, table.origin());
  }

  private static Node put(Map<Address, Node.Text> parts, Address part, Node value) {
    Node.Text earlier = parts.putIfAbsent(part, value.asText());
    if (earlier != null) {
      throw new BadInputException(twice(earlier.origin()));
    }
    return value;
  }

  private Assignment measurements(Address curve, Node.Text name) {
    InputLimit.MEASUREMENT_FILES.check(++filesRead);
    InputLimit.MEASUREMENT_TEXT.check(charactersRead);
    Map<Address, Node.Text> points = new LinkedHashMap<>();
    List<String> faults = new ArrayList<>();
    try {
      String text = TextFiles.read(file(name));
      charactersRead += text.length();
      Measurements.read(text, faults::add)
          .forEach((z, value) -> points.put(curve.part(z), new Node.Text(value, name.origin())));
    } catch (BadInputException | InvalidPathException unreadable) {
      faults.add(Mistakes.text(unreadable));
    }
    for (String fault : faults) {
      mistakes.spoil(curve.key());
      mistakes.add(curve.toString(), name.origin(), Typing.shortened(name.text()) + ": " + fault);
    }
    return new Assignment(curve, points, name.origin());
  }

  /** A file beside the scenario; one that a flag names is first sought in the working folder. */
  private Path file(Node.Text name) {
    Path path = Path.of(name.text().replace('\\', '/'));
    return folder == null || (name.origin().isFlag() && Files.exists(path))
        ? path
        : folder.resolve(path);
  }

  private Axis readAxis(Address address, Node node) {
    if (address.key() == Key.NAME
        || address.key() == Key.FORMAT
        || address.equals(Address.of(Key.PARAMETERS))) {
      throw new BadInputException(
          "this cannot be swept; sweep a key such as colony.matings or parameters.alpha");
    }
    if (!(node instanceof Node.Array array)) {
      Range range = Range.of(node);
      return Axis.of(read(address, range.values().get(0)).address(), range);
    }
    if (array.items().isEmpty()) {
      throw new BadInputException("the list is empty; give at least one value");
    }
    InputLimit.CELLS.check(array.items().size());
    List<Assignment> values = array.items().stream().map(item -> read(address, item)).toList();
    Set<Cell.Value> seen = new HashSet<>();
    for (Assignment value : values) {
      if (!seen.add(value.label()) && !mistakes.isSpoiled(address.key())) {
        throw new BadInputException(
            Typing.shortened(value.label().text())
                + " is listed twice; list each value once, and write a decimal comma as a point");
      }
    }
    return new Axis(values.get(0).address(), values, null, node.origin());
  }
}
