package org.workerpolicing.results;

import static org.workerpolicing.results.Json.estimate;
import static org.workerpolicing.results.Json.number;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.workerpolicing.drift.DriftFindings;
import org.workerpolicing.drift.DriftResult;
import org.workerpolicing.drift.DriftSettings;
import org.workerpolicing.drift.EngineCheck;
import org.workerpolicing.drift.Rung;

/** The results folder of {@code drift}: the summary's {@code drift} blocks, and ladder.csv. */
public final class DriftResults {
  private static final int DIFFUSION_POINTS = 40;

  private DriftResults() {}

  public static Summary write(
      ResultsFolder folder,
      List<DriftResult> results,
      DriftSettings settings,
      List<String> commandLine)
      throws IOException {
    Summary summary = folder.newSummary();
    List<Map<String, @Nullable Object>> rows = new ArrayList<>();
    for (int cell = 1; cell <= results.size(); cell++) {
      DriftResult result = results.get(cell - 1);
      summary.add(result.cell(), result.theory(), "drift", block(result, settings));
      for (Rung rung : result.ladder()) {
        Map<String, @Nullable Object> row = new LinkedHashMap<>();
        row.put("cell", cell);
        Summary.addColumns(row, rung(result, rung));
        rows.add(row);
      }
    }
    Summary.writeTable(folder.path().resolve("ladder.csv"), rows);
    folder.finish(summary, commandLine);
    return summary;
  }

  private static JsonObject block(DriftResult result, DriftSettings settings) {
    JsonObject json = new JsonObject();
    json.addProperty("status", result.status());
    json.addProperty("out_of_time", result.outOfTime());
    json.add(
        "precision", number(settings.replicates() == null ? settings.precision() : Double.NaN));
    json.add("target", number(result.expectation().target()));
    // Under coexistence the size that was sought is that of establishment, not of the gain.
    boolean coexist = result.expectation().stableFrequency() != null;
    Double expected = result.expectation().crossing();
    json.add("colonies", estimate(coexist ? null : result.colonies()));
    json.add("diffusion_colonies", number(coexist ? null : expected));
    json.add("establishment_colonies", estimate(coexist ? result.colonies() : null));
    json.add("diffusion_establishment_colonies", number(coexist ? expected : null));
    json.add("stable_frequency", number(result.expectation().stableFrequency()));
    json.add("ladder", Json.array(result.ladder(), rung -> rung(result, rung)));
    json.add("skipped", Json.array(result.skipped(), JsonPrimitive::new));
    json.add("diffusion", diffusion(result));
    json.add(Summary.AGENTS_CHECK, check(result.check()));
    json.addProperty(Summary.VERDICT, DriftFindings.of(result));
    return json;
  }

  private static JsonObject rung(DriftResult result, Rung rung) {
    JsonObject json = new JsonObject();
    json.addProperty("colonies", rung.colonies());
    json.addProperty("replicates", rung.found().replicates());
    json.addProperty("fixed", rung.found().fixed());
    json.addProperty("unresolved", rung.found().unresolved());
    json.add("gain", estimate(rung.gain()));
    json.add("diffusion_gain", number(rung.diffusionGain()));
    json.addProperty("comparison", rung.found().comparison().toString());
    json.addProperty("reversed", result.reversals().contains(rung));
    json.addProperty("complete", rung.complete());
    Rung.Polymorphism polymorphism = rung.polymorphism();
    if (polymorphism != null) {
      json.add("establishment", estimate(polymorphism.establishment()));
      json.add("establishment_gain", estimate(polymorphism.relative()));
      json.add("persistence", estimate(polymorphism.persistence()));
      json.addProperty("persistence_cut_short", polymorphism.cutShort());
    }
    return json;
  }

  /** The diffusion's gain at sizes spread evenly, on a log scale, over the ladder. */
  private static JsonArray diffusion(DriftResult result) {
    List<Rung> ladder = result.ladder();
    if (ladder.isEmpty()) {
      return new JsonArray();
    }
    double first = ladder.get(0).colonies();
    double ratio = ladder.get(ladder.size() - 1).colonies() / first;
    List<Integer> sizes =
        IntStream.rangeClosed(0, DIFFUSION_POINTS)
            .mapToObj(i -> (int) Math.round(first * Math.pow(ratio, (double) i / DIFFUSION_POINTS)))
            .distinct()
            .toList();
    return Json.array(
        sizes,
        size -> {
          JsonObject point = new JsonObject();
          point.addProperty("colonies", size);
          point.add("gain", number(result.expectation().gain(size)));
          return point;
        });
  }

  private static JsonElement check(@Nullable EngineCheck check) {
    if (check == null) {
      return JsonNull.INSTANCE;
    }
    JsonObject json = new JsonObject();
    json.addProperty("colonies", check.colonies());
    json.addProperty("workers", check.workers());
    json.addProperty("replicates", check.agents().replicates());
    json.add("gain", estimate(check.agents().gain()));
    json.add("counts_gain", estimate(check.counts().gain()));
    json.addProperty("agrees", check.agrees());
    return json;
  }
}
