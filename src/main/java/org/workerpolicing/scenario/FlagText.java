package org.workerpolicing.scenario;

import java.util.List;
import java.util.regex.Pattern;
import org.workerpolicing.model.BadInputException;

/** Reads the value of a flag, which a shell has stripped of its outer quotes. */
final class FlagText {
  private static final Pattern TABLE_OR_TEXT = Pattern.compile("[{\"']");

  private FlagText() {}

  /** One value. Brackets and quotes mean what they do in a file; anything else is taken whole. */
  static Node value(String text, Origin origin) {
    String value = text.strip();
    boolean toml = value.startsWith("{") || value.startsWith("[") || isQuoted(value);
    return toml ? TomlReader.value(value, origin) : new Node.Text(value, origin);
  }

  static boolean isQuoted(String text) {
    return text.length() > 1
        && Typing.isQuote(text.charAt(0))
        && Typing.isQuote(text.charAt(text.length() - 1));
  }

  /** An array for {@code 1,2,3}, and the table of a range for {@code FROM:TO:STEP}. */
  static Node values(String text, Origin origin) {
    String values = text.strip();
    if (values.contains(":") && !TABLE_OR_TEXT.matcher(values).find()) {
      return Range.table(values.split(":", -1), origin);
    }
    Node list = TomlReader.value(values.startsWith("[") ? values : "[" + values + "]", origin);
    List<Node> items = list instanceof Node.Array array ? array.items() : List.of();
    if (items.isEmpty()) {
      throw new BadInputException("no values are given; write 1,2,3 or FROM:TO:STEP");
    }
    return items.size() == 1 && Range.isRange(items.get(0)) ? items.get(0) : list;
  }
}
