package org.workerpolicing.scenario;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes a scenario as strict TOML, with each value in its one spelling. */
final class TomlWriter {
  private static final int WIDEST_TABLE = 8;

  private TomlWriter() {}

  static String write(Draft draft, List<Axis> axes) {
    StringBuilder toml = new StringBuilder();
    StringBuilder longTables = new StringBuilder();
    String section = "";
    for (Key key : Key.values()) {
      if (!draft.has(key)) {
        continue;
      }
      if (!key.section().equals(section)) {
        section = key.section();
        toml.append("\n[").append(section).append("]\n");
      }
      Map<Address, Node.Text> texts = draft.get(key);
      if (key == Key.PARAMETERS) {
        parts(texts).forEach(line -> toml.append(line).append('\n'));
      } else if (texts.size() > WIDEST_TABLE) {
        longTables.append("\n[").append(key.path()).append("]\n");
        parts(texts).forEach(line -> longTables.append(line).append('\n'));
      } else {
        toml.append(key.lastName())
            .append(" = ")
            .append(value(Address.of(key), texts))
            .append('\n');
      }
    }
    if (!axes.isEmpty()) {
      toml.append("\n[").append(Key.SWEEP).append("]\n");
    }
    axes.forEach(
        axis ->
            toml.append(quoted(axis.address().toString()))
                .append(" = ")
                .append(axis.toToml())
                .append('\n'));
    return readable(toml.append(longTables).toString());
  }

  /** Refuses a scenario that the points of its CSV files make too large to be read again. */
  private static String readable(String toml) {
    InputLimit.FILE_BYTES.check(toml.getBytes(StandardCharsets.UTF_8).length);
    TomlTidier.tidy(toml, (line, fault) -> {});
    return toml;
  }

  /** The one text at an address, or the inline table of its parts. */
  static String value(Address address, Map<Address, Node.Text> texts) {
    Node.Text single = texts.get(address);
    return single == null ? table(texts) : scalar(address.key(), single.text());
  }

  static String table(Map<Address, Node.Text> texts) {
    return parts(texts).collect(Collectors.joining(", ", "{ ", " }"));
  }

  private static Stream<String> parts(Map<Address, Node.Text> texts) {
    return texts.entrySet().stream()
        .sorted(Map.Entry.comparingByKey(TomlWriter::compare))
        .map(
            part ->
                name(part.getKey()) + " = " + scalar(part.getKey().key(), part.getValue().text()));
  }

  private static int compare(Address one, Address other) {
    if (one.key().isCurve()) {
      return Double.compare(one.z(), other.z());
    }
    return one.key().isStart() ? one.colonyType().compareTo(other.colonyType()) : 0;
  }

  private static String name(Address part) {
    return part.name().matches("[A-Za-z_]\\w*") ? part.name() : quoted(part.name());
  }

  private static String scalar(Key key, String text) {
    String canonical = canonical(key, text);
    return key != Key.NAME && NumberText.decimalOrNull(canonical) != null
        ? canonical
        : quoted(canonical);
  }

  /** The one spelling of a number or a word; a formula keeps its form, in plain signs. */
  static String canonical(Key key, String text) {
    if (key == Key.NAME) {
      // Half a character cannot be written to a file.
      return text.replaceAll("\\p{Cs}", "?");
    }
    BigDecimal number = NumberText.decimalOrNull(text);
    if (number == null) {
      return key.word(text).orElseGet(() -> Typing.plain(text));
    }
    boolean isSeed =
        key == Key.SEED
            && number.stripTrailingZeros().scale() <= 0
            && NumberText.isSeed(number.toBigInteger());
    return isSeed ? Long.toString(number.longValue()) : NumberText.canonical(number);
  }

  static String quoted(String text) {
    StringBuilder quoted = new StringBuilder("\"");
    text.codePoints().forEach(c -> quoted.append(escaped(c)));
    return quoted.append('"').toString();
  }

  private static String escaped(int c) {
    if (c == '"' || c == '\\') {
      return "\\" + (char) c;
    }

    boolean isUnseen = Character.isISOControl(c) || c == TextFiles.BYTE_ORDER_MARK;
    return isUnseen ? "\\u" + HexFormat.of().toHexDigits((char) c) : Character.toString(c);
  }
}
