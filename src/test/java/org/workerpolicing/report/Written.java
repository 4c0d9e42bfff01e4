package org.workerpolicing.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;

/** A report as it was written, and the folder's data beside it, read without the program. */
record Written(Path folder) {
  String html() throws IOException {
    return Files.readString(folder.resolve("report.html"));
  }

  String between(String opening, String closing) throws IOException {
    String rest = html().substring(html().indexOf(opening) + opening.length());
    return rest.substring(0, rest.indexOf(closing));
  }

  List<JsonObject> figures() throws IOException {
    return objects(JsonParser.parseString(between("id=\"data\">", "</script>")));
  }

  List<JsonObject> layers(String figure, int panel) throws IOException {
    JsonObject found =
        figures().stream()
            .filter(one -> one.get("id").getAsString().equals(figure))
            .findFirst()
            .orElseThrow();
    return objects(objects(found.get("panels")).get(panel).get("layers"));
  }

  /** One column of all the layers that have a label. */
  List<Double> drawn(String figure, int panel, String label, String column) throws IOException {
    return layers(figure, panel).stream()
        .filter(layer -> layer.get("label").getAsString().equals(label))
        .flatMap(layer -> layer.getAsJsonObject("columns").getAsJsonArray(column).asList().stream())
        .map(JsonElement::getAsDouble)
        .toList();
  }

  List<CSVRecord> rows(String table) throws IOException {
    try (Reader text = Files.newBufferedReader(folder.resolve(table))) {
      return CSVFormat.RFC4180.builder().setHeader().get().parse(text).getRecords();
    }
  }

  List<Double> column(String table, String name) throws IOException {
    return rows(table).stream().map(row -> Double.valueOf(row.get(name))).toList();
  }

  static void assertClose(List<Double> actual, List<Double> expected) {
    assertThat(actual).hasSameSizeAs(expected);
    for (int i = 0; i < actual.size(); i++) {
      assertThat(actual.get(i))
          .as("item " + i)
          .isCloseTo(expected.get(i), within(1e-7 * Math.max(1, Math.abs(expected.get(i)))));
    }
  }

  static List<JsonObject> objects(JsonElement array) {
    return array.getAsJsonArray().asList().stream().map(JsonElement::getAsJsonObject).toList();
  }
}
