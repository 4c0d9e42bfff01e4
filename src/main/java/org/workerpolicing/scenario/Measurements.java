package org.workerpolicing.scenario;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;
import org.workerpolicing.model.BadInputException;
import org.workerpolicing.model.Numbers;

/** Reads the points of a curve from two columns, z and the value, as Excel or R saves them. */
final class Measurements {
  private static final String DELIMITERS = "\t;,| ";
  private static final Pattern DECLARED_DELIMITER = Pattern.compile("(?i)\"?sep=(.)\"?\n");
  private static final Pattern STARTS_AS_NUMBER = Pattern.compile("(?s)[-+]?[.,]?\\d[^\\p{L}]*");
  private static final Pattern GROUPED = Pattern.compile("[1-9]\\d{0,2},\\d{3}");
  private static final int MOST_FAULTS = 10;

  /** The fields of a line, less the columns that are empty throughout. */
  private record Row(long line, List<String> fields) {
    long numbers() {
      return fields.stream().filter(field -> number(field) != null).count();
    }

    /** Whether it holds data, good or bad, rather than a title or headings. */
    boolean isData() {
      long numeric =
          fields.stream()
              .filter(field -> number(field) != null || STARTS_AS_NUMBER.matcher(field).matches())
              .count();
      return numeric >= 2
          || (numeric == 1
              && fields.stream()
                  .filter(field -> !field.isEmpty())
                  .allMatch(
                      field ->
                          !field.matches("(?s).*\\p{L}.*") || field.matches("(?i)#?n/?an?|null")));
    }
  }

  private final List<String> faults = new ArrayList<>();
  private final Map<Double, Long> lines = new HashMap<>();
  private final Map<String, String> points = new LinkedHashMap<>();

  private Measurements() {}

  /** The values by z, both as plain numbers. Each row that is wrong is passed to the faults. */
  static Map<String, String> read(String text, Consumer<String> faults) {
    List<Row> rows = rows(text);
    int first = (int) rows.stream().takeWhile(row -> !row.isData()).count();
    List<Row> data = withoutEmptyColumns(rows.subList(first, rows.size()));
    if (data.isEmpty()) {
      throw new BadInputException(
          "no measurements found; give two columns of numbers, z and then the value");
    }
    InputLimit.POINTS.check(data.size());
    int skipped = hasRowNumbers(data) ? 1 : 0;
    boolean zIsLast = first > 0 && namesZLast(rows.get(first - 1));
    boolean mixesMarks =
        data.stream().flatMap(row -> row.fields().stream()).anyMatch(field -> field.contains("."));
    Measurements measurements = new Measurements();
    for (Row row : data) {
      try {
        measurements.add(row, skipped, zIsLast, mixesMarks);
      } catch (BadInputException bad) {
        measurements.faults.add("line " + row.line() + ": " + bad.getMessage());
      }
    }
    measurements.faults.stream().limit(MOST_FAULTS).forEach(faults);
    return measurements.points;
  }

  private void add(Row row, int skipped, boolean zIsLast, boolean mixesMarks) {
    List<String> fields = row.fields().subList(skipped, row.fields().size());
    if (fields.stream().allMatch(String::isEmpty)) {
      return;
    }
    if (fields.size() != 2) {
      throw new BadInputException(
          "the table has %s; keep two, z and the value, and with decimal commas put ; between them"
              .formatted(Numbers.counted(fields.size(), "column", "columns")));
    }
    String z = plainNumber(fields.get(zIsLast ? 1 : 0), mixesMarks);
    String value = plainNumber(fields.get(zIsLast ? 0 : 1), mixesMarks);
    Long earlier = lines.putIfAbsent(Address.of(Key.EFFICIENCY).part(z).z(), row.line());
    if (earlier != null) {
      throw new BadInputException(
          "z = %s is also on line %s; keep one value for each z, such as the mean"
              .formatted(z, earlier));
    }
    points.put(z, value);
  }

  private static String plainNumber(String field, boolean mixesMarks) {
    String number = number(field);
    if (number == null) {
      throw new BadInputException(
          (field.isEmpty() ? "a value is missing" : Typing.quoted(field) + " is not a number")
              + "; fill it in or delete the row");
    }
    if (mixesMarks && GROUPED.matcher(field).matches()) {
      throw new BadInputException(
          Typing.quoted(field)
              + " has a comma where other rows have points; "
              + NumberText.COMMA_REMEDY);
    }
    return number;
  }

  /** The field with a decimal point and without a percent sign, or null if it is no number. */
  private static @Nullable String number(String field) {
    String text = field.replace(',', '.');
    if (text.endsWith("%")) {
      BigDecimal percent = NumberText.decimalOrNull(text.substring(0, text.length() - 1));
      return percent == null ? null : NumberText.canonical(percent.movePointLeft(2));
    }
    return NumberText.numberOrNull(text) == null ? null : text;
  }

  /** R and pandas put a distinct whole number before each row. */
  private static boolean hasRowNumbers(List<Row> data) {
    List<String> firsts = data.stream().map(row -> row.fields().get(0)).toList();
    return data.get(0).fields().size() == 3
        && firsts.stream().allMatch(field -> field.matches("\\d+"))
        && new HashSet<>(firsts).size() == firsts.size();
  }

  private static boolean namesZLast(Row header) {
    List<String> names = header.fields().stream().filter(name -> !name.isEmpty()).toList();
    return names.size() > 1
        && Typing.lower(names.get(names.size() - 1)).equals(FormulaCompiler.VARIABLE);
  }

  private static List<Row> withoutEmptyColumns(List<Row> rows) {
    Set<Integer> used = new TreeSet<>();
    for (Row row : rows) {
      IntStream.range(0, row.fields().size())
          .filter(i -> !row.fields().get(i).isEmpty())
          .forEach(used::add);
    }
    return rows.stream()
        .map(
            row ->
                new Row(
                    row.line(),
                    used.stream()
                        .limit(10)
                        .map(i -> i < row.fields().size() ? row.fields().get(i) : "")
                        .toList()))
        .toList();
  }

  /** The rows that are not blank, split by the delimiter that gives most of them two numbers. */
  private static List<Row> rows(String text) {
    Matcher declared = DECLARED_DELIMITER.matcher(text);
    List<Row> best = List.of();
    long bestScore = -1;
    for (char delimiter :
        (declared.lookingAt() && DELIMITERS.contains(declared.group(1))
                ? declared.group(1)
                : DELIMITERS)
            .toCharArray()) {
      if (text.indexOf(delimiter) >= 0 || delimiter == ',') {
        List<Row> rows = rows(text, delimiter);
        long score = rows.stream().filter(row -> row.numbers() >= 2).count();
        if (score > bestScore) {
          best = rows;
          bestScore = score;
        }
      }
    }
    return best;
  }

  private static List<Row> rows(String text, char delimiter) {
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(delimiter)
            .setCommentMarker('#')
            .setIgnoreSurroundingSpaces(delimiter != ' ')
            .setTrailingData(true)
            .setLenientEof(true)
            .get();
    List<Row> rows = new ArrayList<>();
    try (CSVParser parser = CSVParser.parse(text, format)) {
      for (CSVRecord record : parser) {
        List<String> fields =
            record.stream()
                .map(Typing::plain)
                .filter(field -> delimiter != ' ' || !field.isEmpty())
                .toList();
        if (!fields.stream().allMatch(String::isEmpty)) {
          rows.add(new Row(parser.getCurrentLineNumber(), fields));
        }
        InputLimit.POINTS.check(rows.size() / 2.0);
      }
    } catch (IOException | UncheckedIOException malformed) {
      return List.of();
    }
    return rows;
  }
}
