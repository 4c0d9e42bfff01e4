package org.workerpolicing.cli;

import java.io.IOException;
import org.workerpolicing.ensemble.Cell;
import org.workerpolicing.results.Summary;
import org.workerpolicing.scenario.Scenario;
import org.workerpolicing.theory.Theory;
import picocli.CommandLine.Command;

@Command(
    name = "theory",
    description = "Gives the deterministic side alone, at once.",
    footer = "  policing theory quickstart")
final class TheoryCommand extends ScenarioTask {
  @Override
  void run(Scenario scenario) throws IOException {
    Summary summary = new Summary(scenario, "theory");
    for (Cell cell : scenario.cells()) {
      Theory theory = Theory.of(cell.model());
      summary.add(cell, theory);
      if (!wantsJson()) {
        out().print(TheoryText.full(cell.model(), theory));
      }
    }
    if (wantsJson()) {
      print(summary.json());
    }
  }
}
