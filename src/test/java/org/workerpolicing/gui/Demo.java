package org.workerpolicing.gui;

import java.util.Arrays;
import java.util.List;
import org.workerpolicing.agents.AgentSimulation;
import org.workerpolicing.ensemble.Cell;
import org.workerpolicing.scenario.Overrides;
import org.workerpolicing.scenario.ScenarioReader;
import org.workerpolicing.scenario.Setting;

/** Variations on the bundled demonstration. */
final class Demo {
  private Demo() {}

  static Choice with(String... settings) {
    Overrides changes =
        new Overrides(Arrays.stream(settings).map(Setting::parse).toList(), List.of());
    return Choice.first(ScenarioReader.read("demo", changes));
  }

  static Run run(String... settings) {
    Run run = new Run(with(settings).cell());
    run.begin(1);
    return run;
  }

  /** The mean allele after each season from 0, from the bare engine. */
  static double[] bareCourse(Cell cell, long replicate, int seasons) {
    AgentSimulation engine = new AgentSimulation(cell.model(), cell.gradual());
    engine.begin(cell.seed(), replicate);
    double[] course = new double[seasons + 1];
    for (int season = 0; season <= seasons; season++) {
      course[season] =
          cell.gradual() == null ? engine.census().frequency() : engine.meanIntensity();
      engine.runSeason();
    }
    return course;
  }
}
