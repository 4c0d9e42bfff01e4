package org.workerpolicing.batches;

import static org.assertj.core.api.Assertions.assertThat;
import static org.workerpolicing.harness.Folders.assertSameResults;
import static org.workerpolicing.harness.Folders.crash;
import static org.workerpolicing.harness.Folders.journal;
import static org.workerpolicing.harness.Folders.snapshot;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.workerpolicing.harness.Ended;
import org.workerpolicing.harness.Job;
import org.workerpolicing.harness.Line;

class MergeTest {
  @TempDir Path dir;

  private Path shard(String name, String shard, Object... flags) throws IOException {
    return Job.COUNTS
        .unseeded(dir)
        .with("--seed", 5, "--shard", shard)
        .with(flags)
        .fill(dir.resolve(name));
  }

  private Ended merge(Object... folders) {
    return Line.of("merge").with(folders).into(dir.resolve("all")).run();
  }

  @Test
  void namesEveryFaultAtOnceAndWritesNothing() throws IOException {
    Path unfinished = shard("unfinished", "5/8");
    crash(unfinished, (int) Files.size(journal(unfinished)) - 1);
    merge(
            shard("foreign", "3/8", "--set", "colony.matings=5"),
            shard("a", "1/8"),
            shard("b", "2/8"),
            shard("copy", "2/8"),
            shard("longer", "4/8", "--replicates", 90),
            unfinished,
            shard("halves", "1/2"),
            Job.EVOLVE.alone(dir).with("--shard", "6/8").fill(dir.resolve("gradual")),
            Job.COUNTS.unseeded(dir).with("--seed", 6, "--shard", "7/8").fill(dir.resolve("six")),
            dir.resolve("typo"),
            Files.createDirectory(dir.resolve("empty")))
        .refused(
            "foreign holds another scenario",
            "shard 2/8 is doubled",
            "longer was run with --replicates 90",
            "unfinished (shard 5/8) is unfinished",
            "halves is shard 1/2",
            "gradual holds the results of `evolve`",
            "six holds a run with another seed, 6",
            "typo does not exist",
            "empty is not a results folder",
            "missing: shard 3/8, 6/8, 7/8, 8/8");
    assertThat(dir.resolve("all")).doesNotExist();
  }

  @Test
  void refusesAShardWhoseScenarioWasEdited() throws IOException {
    Path scenario = shard("a", "1/2").resolve("scenario.toml");
    Files.writeString(scenario, Files.readString(scenario).replace("matings = 2", "matings = 3"));
    merge(dir.resolve("a"), shard("b", "2/2")).refused("not the one it ran");
  }

  @Test
  void onlyReadsTheShards() throws IOException {
    Path a = shard("a", "1/2");
    Path b = shard("b", "2/2");
    Map<String, String> before = snapshot(a);
    merge(a, b).succeeded();
    Line.of("merge", a, b).into(a).run().refused("holds shard 1/2");
    assertThat(snapshot(a)).isEqualTo(before);
  }

  @Test
  void canBeRepeatedWithAPatternThatNowListsItsOwnResult() throws IOException {
    Path a = shard("a", "1/2");
    Path b = shard("b", "2/2");
    String printed = merge(a, b).succeeded().out();
    assertThat(merge(a, dir.resolve("all"), b).succeeded().out()).isEqualTo(printed);
    merge(dir.resolve("all")).refused("list the shards");
  }

  @Test
  void itsResultCanBeToppedUpLikeAnyRun() throws IOException {
    merge(shard("a", "1/2"), shard("b", "2/2")).succeeded();
    Line more = Job.COUNTS.alone(dir).with("--replicates", 100);
    assertSameResults(more.fill(dir.resolve("all")), more.fill(dir.resolve("expected")));
  }

  @Test
  void refusesAFolderWhoseBatchesStraddleTheShardsAndLeavesItUntouched() throws IOException {
    Path all = Job.COUNTS.alone(dir).with("--replicates", 801).fill(dir.resolve("all"));
    Map<String, String> before = snapshot(all);
    merge(shard("a", "1/2", "--replicates", 9000), shard("b", "2/2", "--replicates", 9000))
        .refused("merge into a new folder");
    assertThat(snapshot(all)).isEqualTo(before);
  }
}
