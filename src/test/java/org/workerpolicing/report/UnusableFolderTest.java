package org.workerpolicing.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.workerpolicing.harness.Line;

class UnusableFolderTest {
  @TempDir Path dir;

  @Test
  void aFolderWithoutResults() {
    Line.of("report", dir.resolve("absent")).run().refused("is not a folder");
    Line.of("report", dir).run().refused("is not a results folder");
  }

  @Test
  void aShardMustBeMergedFirst() throws IOException {
    Path one = Kind.ENSEMBLE.line(dir).with("--shard", "1/2").fill(dir.resolve("one"));
    Path two = Kind.ENSEMBLE.line(dir).with("--shard", "2/2").fill(dir.resolve("two"));
    Line.of("report", one).run().refused("shard 1/2", "policing merge");
    Path merged = Line.of("merge", one, two).fill(dir.resolve("merged"));
    assertThat(new Written(merged).html()).isEqualTo(new Written(Kind.ENSEMBLE.fill(dir)).html());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          summary.json   | "format": 1      | "format": 2      | newer than this program reads
          summary.json   | (?s)"ensemble.*  | ''               | cut short
          summary.json   | (?s).*           | []               | not a summary
          summary.json   | "fixed"          | "mended"         | it lacks fixed
          summary.json   | "lost": \\d+     | "lost": "many"   | not a summary
          summary.json   | "ensemble"       | "other"          | lacks its results
          summary.json   | "run"            | "run; echo"      | command is unknown
          summary.json   | "seed": 5        | "seed": 6        | not those of scenario.toml
          scenario.toml  | benefit = 0.3    | benefit = 0.4    | has changed since
          trajectory.csv | [^\\n]*\\n\\z    | ''               | does not end as the summary says
          trajectory.csv | ,\\d+\\n\\z      | ''               | trajectory.csv is damaged
          trajectory.csv | frequency_sd     | spread           | should have numbers in the columns
          samples.csv    | (?s)\\n.*        | ''               | no rows for cell 1
          samples.csv    | \\n1,1,0         | \\n1,1,x         | samples.csv is damaged
          """)
  void aDamagedFileIsNamedAndTheOldReportStays(
      String file, String pattern, String replacement, String message) throws IOException {
    Path folder = Kind.ONE_REPLICATE.fill(dir);
    String before = new Written(folder).html();
    String text = Files.readString(folder.resolve(file));
    Files.writeString(
        folder.resolve(file), text.replaceFirst(pattern, replacement.replace("\\n", "\n")));
    Line.of("report", folder).run().refused(file, message);
    assertThat(new Written(folder).html()).isEqualTo(before);
  }

  @ParameterizedTest
  @ValueSource(strings = {"summary.json", "scenario.toml", "trajectory.csv", "samples.csv"})
  void repeatingTheCommandRestoresAMissingFileAsTheMessageSays(String file) throws IOException {
    Path folder = Kind.ONE_REPLICATE.fill(dir);
    Files.delete(folder.resolve(file));
    Line.of("report", folder).run().refused(file, "same --out");
    Kind.ONE_REPLICATE.fill(dir);
    Line.of("report", folder).run().succeeded();
  }
}
