package org.workerpolicing.gui;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.workerpolicing.scenario.Overrides;
import org.workerpolicing.scenario.Scenario;
import org.workerpolicing.scenario.ScenarioException;
import org.workerpolicing.scenario.ScenarioReader;
import org.workerpolicing.scenario.Setting;

/** Turns a scenario into one text for each key, and back. A blank text leaves its key out. */
final class ScenarioForm {
  /** The key whose text has a {@code name = value} on each line. */
  static final String PARAMETERS = "parameters";

  /** Stands for a flag in the reader's messages. */
  static final String SOURCE = "the editor";

  /** Their defaults follow from other keys, and should go on doing so. */
  private static final Set<String> DERIVED =
      Set.of("run.engine", "run.max_seasons", "start.counts");

  private ScenarioForm() {}

  /** The chosen cell of a sweep as a scenario of its own. */
  static Scenario cellAlone(Choice choice) {
    List<Setting> varied =
        choice.cell().varied().entrySet().stream()
            .map(entry -> new Setting(entry.getKey(), entry.getValue().text(), SOURCE))
            .toList();
    return choice.scenario().with(new Overrides(varied, List.of()));
  }

  static Map<String, String> texts(Scenario scenario) {
    Map<String, String> texts = new LinkedHashMap<>(scenario.values());
    texts.keySet().removeIf(key -> DERIVED.contains(key) && !scenario.isGiven(key));
    texts.put(
        PARAMETERS,
        scenario.parameters().entrySet().stream()
            .map(entry -> entry.getKey() + " = " + entry.getValue())
            .collect(Collectors.joining("\n")));
    return texts;
  }

  /**
   * Reads the texts as a file's would be read.
   *
   * @throws ScenarioException with every mistake
   */
  static Scenario read(Map<String, String> texts) {
    List<Setting> settings = new ArrayList<>();
    texts.forEach(
        (key, text) -> {
          if (key.equals(PARAMETERS)) {
            text.lines()
                .filter(line -> !line.isBlank())
                .map(ScenarioForm::parameter)
                .forEach(settings::add);
          } else if (!text.isBlank()) {
            settings.add(new Setting(key, text, SOURCE));
          }
        });
    return ScenarioReader.parse("", "Untitled", null, new Overrides(settings, List.of()));
  }

  private static Setting parameter(String line) {
    String[] sides = line.split("=", 2);
    return new Setting(
        PARAMETERS + "." + sides[0].strip(), sides.length < 2 ? "" : sides[1], SOURCE);
  }
}
