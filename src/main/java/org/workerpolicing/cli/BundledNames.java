package org.workerpolicing.cli;

import java.util.Iterator;
import org.workerpolicing.scenario.BundledScenarios;

/** The bundled scenarios' names, for shell completion. */
final class BundledNames implements Iterable<String> {
  @Override
  public Iterator<String> iterator() {
    return BundledScenarios.names().iterator();
  }
}
