package org.workerpolicing.results;

import java.nio.file.Path;
import org.workerpolicing.ensemble.Shard;
import org.workerpolicing.model.BadInputException;
import org.workerpolicing.scenario.Scenario;

/**
 * The work that a results folder belongs to: the first line of its journal.
 *
 * @param command such as {@code run}; a replay has its replicate's number after a colon
 * @param fingerprint the scenario's, seed included
 */
record Claim(String command, Shard shard, long seed, String fingerprint) {
  private static final String MARK = "policing-journal";

  static Claim of(Scenario scenario, String command, Shard shard) {
    return new Claim(command, shard, scenario.seed(), scenario.fingerprint());
  }

  static Claim parse(String text, Path folder) {
    String[] words = text.split(" ", -1);
    if (words.length < 6
        || !words[0].equals(MARK)
        || !words[1].equals(Integer.toString(Version.FORMAT))) {
      throw new BadInputException(
          folder
              + " was written in a newer format than this program reads; install a newer version");
    }
    return new Claim(words[2], Shard.parse(words[3]), Long.parseLong(words[4]), words[5]);
  }

  String text() {
    return String.join(
        " ",
        MARK,
        Integer.toString(Version.FORMAT),
        command,
        shard.toString(),
        Long.toString(seed),
        fingerprint);
  }

  /** Whether the two would give the same result for the same replicate. */
  boolean isSameStudy(Claim other) {
    return command.equals(other.command) && fingerprint.equals(other.fingerprint);
  }

  /** What a folder with this claim holds, as it differs from the wanted one. */
  String differenceFrom(Claim wanted) {
    if (!command.equals(wanted.command)) {
      return "the results of `" + command.replace(":", " --replicate ") + "`";
    }
    if (seed != wanted.seed) {
      return "a run with another seed, " + seed;
    }
    if (!fingerprint.equals(wanted.fingerprint)) {
      return "another scenario (see its " + ResultsFolder.SCENARIO_FILE + ")";
    }
    return shard.count() == 1 ? "a whole run, not a shard" : "shard " + shard;
  }
}
