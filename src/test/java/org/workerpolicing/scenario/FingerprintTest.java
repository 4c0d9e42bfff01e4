package org.workerpolicing.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.workerpolicing.scenario.Samples.FULL;
import static org.workerpolicing.scenario.Samples.read;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;

class FingerprintTest {
  @Test
  void ignoresNameReplicatesAndSpelling() {
    assertThat(
            read(
                    FULL,
                    "name=other",
                    "run.replicates=99",
                    "policing.efficiency=1+.25*z - (-1/8)*z^2",
                    "start.counts.Aa,0=0")
                .fingerprint())
        .isEqualTo(read(FULL).fingerprint());
  }

  @Test
  void changesWithEverythingElse() {
    List<String> changes =
        List.of(
            "format=1",
            "population.colonies=9999",
            "population.turnover=1",
            "colony.matings=3",
            "colony.workers=41",
            "colony.gynes=9",
            "colony.males=31",
            "policing.dominance=0.1",
            "policing.queen_males.1/2=0.76",
            "policing.queen_males=0.5",
            "policing.queen_males=0.6",
            "policing.efficiency=1 + alpha*z + beta*z^2",
            "parameters.alpha=0.25000000000000006",
            "start.resident=policing",
            "start.counts.AA,1=4",
            "start.shares.AA,1=0.1",
            "start.shares.AA,2=0.1",
            "start.frequency=0.1",
            "start.frequency=0.2",
            "run.engine=agents",
            "run.seed=4294967338",
            "run.max_seasons=501",
            "gradual.intensity=0",
            "gradual.rate=0",
            "gradual.step=0",
            "gradual.invader=0",
            "~run.replicates=1,2",
            "~run.replicates=1,3",
            "~colony.matings=2,3",
            "~colony.matings=3,2");
    assertThat(changes.stream().map(change -> read(FULL, change).fingerprint()))
        .doesNotHaveDuplicates();
  }

  /** Folders already on users' disks hold fingerprints, so the hashed text is fixed for good. */
  @Test
  void isTheHashOfAFixedText() throws NoSuchAlgorithmException {
    String hashed =
        "cell|counts|42|500|0|10000|0x1.0p-1|2|40|0x1.0p3|0x1.e8p4|0x0.0p0|"
            + "table|0x0.0p0|0x1.0p-1|0x1.0p-1|0x1.8p-1|0x1.0p0|0x1.0p0|"
            + "formula|0x1.0p0 0x1.0p-2 z *2 +2 -0x1.0p-3 z 0x1.0p1 ^2 *2 -2 |"
            + "non-policing|start.counts|AA,1|3|aa,2|1|"
            + "gradual|0x1.3333333333333p-2|0x1.0624dd2f1a9fcp-9|0x1.999999999999ap-5|none|";
    byte[] hash =
        MessageDigest.getInstance("SHA-256")
            .digest(hashed.replace('|', '\n').getBytes(StandardCharsets.UTF_8));
    assertThat(read(FULL).fingerprint()).isEqualTo(HexFormat.of().formatHex(hash, 0, 8));
  }
}
