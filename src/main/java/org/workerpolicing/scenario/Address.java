package org.workerpolicing.scenario;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.workerpolicing.model.BadInputException;
import org.workerpolicing.model.ColonyType;
import org.workerpolicing.model.Genotype;

/** A key, or one part of its table: a point of a curve, a colony type or a parameter. */
final class Address {
  /** The part of a curve that names a file of measurements. */
  static final String FILE = "file";

  private static final Pattern TYPE = Pattern.compile("([Aa]{2}) *, *(\\d{1,6})");

  private final Key key;
  private final String part;
  private final Object meaning;

  private Address(Key key, String part, Object meaning) {
    this.key = key;
    this.part = part;
    this.meaning = meaning;
  }

  static Address of(Key key) {
    return new Address(key, "", "");
  }

  /** Reads a dotted path, in any letter case but for colony types. */
  static Address parse(String path) {
    String spelled = spelling(path) + ".";
    for (Key key : Key.values()) {
      if (spelled.startsWith(key.path() + ".")) {
        int names = key.path().contains(".") ? 2 : 1;
        String[] pieces = path.split("\\.", names + 1);
        return pieces.length == names ? of(key) : of(key).part(pieces[names]);
      }
    }
    String remedy =
        nearest(path)
            .map(key -> "did you mean " + key.path() + "?")
            .orElseGet(() -> choices(spelling(path)));
    throw new BadInputException("unknown key; " + remedy);
  }

  /** The key that a path which is not quite right seems to mean. */
  static Optional<Key> nearest(String path) {
    List<String> paths = Arrays.stream(Key.values()).map(Key::path).toList();
    String typed = spelling(Typing.shortened(path));
    return Nearest.ofPath(typed, paths, '.')
        .or(() -> Nearest.of(typed.replaceAll("\\..*", ""), List.of(Key.PARAMETERS.path())))
        .map(found -> parse(found).key());
  }

  private static String choices(String path) {
    String section = path.replaceAll("\\..*", "");
    List<String> keys =
        Arrays.stream(Key.values())
            .filter(key -> key.section().equals(section))
            .map(Key::path)
            .toList();
    return Key.isSection(section) && !keys.isEmpty()
        ? "use one of " + String.join(", ", keys)
        : "keys belong to population, colony, policing, parameters, start, run, sweep or gradual,"
            + " as in colony.matings or parameters.alpha";
  }

  /** Lower case, with underscores between words. */
  static String spelling(String path) {
    return Arrays.stream(Typing.lower(path).split("\\.", -1))
        .map(name -> name.strip().replace('-', '_').replace(' ', '_'))
        .collect(Collectors.joining("."));
  }

  /** The named part of this key's table. */
  Address part(String typed) {
    String name = Typing.plain(typed);
    if (!key.hasParts() || isPart()) {
      throw new BadInputException("this takes one value, not a table; write " + this + " = ...");
    } else if (key == Key.PARAMETERS) {
      return new Address(key, name, FormulaSyntax.parameterName(name));
    } else if (key.isCurve()) {
      return Typing.lower(name).equals(FILE) ? new Address(key, FILE, FILE) : point(name);
    }
    Matcher type = TYPE.matcher(name);
    if (!type.matches()) {
      throw new BadInputException(
          Typing.quoted(name)
              + " is not a colony type; write the queen's AA, Aa or aa, a comma, and how many of"
              + " her mates carry a, as in \"AA,1\"");
    }
    Genotype queen = Genotype.of(type.group(1).replace("A", "").length());
    ColonyType colony = new ColonyType(queen, Integer.parseInt(type.group(2)));
    return new Address(key, colony.toString(), colony);
  }

  /** The z that names a point. */
  static double readZ(String name) {
    double z = NumberText.number(name);
    if (z < 0 || z > 1) {
      throw new BadInputException(
          "z = " + name + " is outside 0 to 1; give the share of workers that police, such as 0.5");
    }
    return z;
  }

  private Address point(String name) {
    double z = readZ(name);
    BigDecimal decimal = NumberText.decimalOrNull(name);
    return new Address(
        key, decimal == null ? name.replace(" ", "") : NumberText.canonical(decimal), z);
  }

  Key key() {
    return key;
  }

  boolean isPart() {
    return !part.isEmpty();
  }

  boolean isFile() {
    return key.isCurve() && part.equals(FILE);
  }

  /** The part's name as it is written; empty for a whole key. */
  String name() {
    return part;
  }

  double z() {
    return (Double) meaning;
  }

  ColonyType colonyType() {
    return (ColonyType) meaning;
  }

  /** A parameter's name as formulas know it. */
  String parameter() {
    return (String) meaning;
  }

  /** Whether a value here leaves no room for one at the other address. */
  boolean displaces(Address other) {
    return key == other.key ? !isPart() || equals(other) : key.isStart() && other.key.isStart();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Address address
        && key == address.key
        && meaning.equals(address.meaning);
  }

  @Override
  public int hashCode() {
    return 31 * key.hashCode() + meaning.hashCode();
  }

  @Override
  public String toString() {
    return isPart() ? key.path() + "." + part : key.path();
  }
}
