package org.workerpolicing.results;

import static org.workerpolicing.results.Json.estimate;
import static org.workerpolicing.results.Json.number;

import com.google.gson.JsonObject;
import org.workerpolicing.ensemble.Engine;
import org.workerpolicing.ensemble.EnsembleSummary;
import org.workerpolicing.ensemble.EvolutionSummary;
import org.workerpolicing.ensemble.Findings;
import org.workerpolicing.model.EggTally;

/** The {@code ensemble} and {@code evolution} blocks of the summary. */
final class EnsembleJson {
  private EnsembleJson() {}

  static JsonObject of(CellResult.Fixation result) {
    EnsembleSummary found = result.found();
    JsonObject json = new JsonObject();
    json.addProperty("engine", found.engine().toString());
    json.addProperty("replicates", found.replicates());
    json.addProperty("fixed", found.fixed());
    json.addProperty("lost", found.lost());
    json.addProperty("unresolved", found.unresolved());
    json.add("fixation", estimate(found.fixation()));
    json.add("gain", estimate(found.gain()));
    json.add("seasons", estimate(found.seasons()));
    json.add("final_frequency", estimate(found.finalFrequency()));
    json.addProperty("comparison", found.comparison().toString());
    json.add("replicates_to_decide", number(found.replicatesToDecide()));
    json.add("seasons_to_fixation", number(found.seasonsToFixation()));
    json.add("seasons_to_loss", number(found.seasonsToLoss()));
    EggTally eggs = found.eggs();
    boolean counted = found.engine() == Engine.AGENTS;
    json.addProperty("male_cells", counted ? eggs.cells() : null);
    json.addProperty("worker_eggs_laid", counted ? eggs.laidByWorkers() : null);
    json.addProperty("worker_eggs_removed", counted ? eggs.removed() : null);
    json.add("queen_sons", number(eggs.queenSons()));
    json.addProperty(Summary.VERDICT, Findings.of(result.cell(), result.theory(), found));
    return json;
  }

  static JsonObject of(EvolutionSummary found) {
    JsonObject json = new JsonObject();
    json.addProperty("replicates", found.replicates());
    json.add("intensity", estimate(found.intensity()));
    json.add("sd_among_replicates", number(found.amongReplicates()));
    json.add("sd_among_alleles", number(found.amongAlleles()));
    json.addProperty("settled", found.settled());
    json.add("sides", Json.array(found.sides(), EnsembleJson::side));
    json.addProperty(Summary.VERDICT, Findings.of(found));
    return json;
  }

  private static JsonObject side(EvolutionSummary.Side side) {
    JsonObject json = new JsonObject();
    json.add("attractor", number(side.attractor().place().middle()));
    json.add("from", number(side.attractor().basin().from()));
    json.add("to", number(side.attractor().basin().to()));
    json.addProperty("replicates", side.replicates());
    json.add("share", estimate(side.share()));
    json.add("intensity", estimate(side.intensity()));
    json.add("change", estimate(side.change()));
    json.addProperty("settled", side.settled());
    return json;
  }
}
