package org.workerpolicing.scenario;

import java.util.List;

/**
 * What the command line or a form changes in a scenario.
 *
 * @param sweeps the texts of {@code --vary}: {@code KEY=1,2,3} or {@code KEY=FROM:TO:STEP}
 */
public record Overrides(List<Setting> settings, List<String> sweeps) {
  public static final Overrides NONE = new Overrides(List.of(), List.of());

  public Overrides {
    settings = List.copyOf(settings);
    sweeps = List.copyOf(sweeps);
  }
}
