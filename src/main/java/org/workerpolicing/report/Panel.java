package org.workerpolicing.report;

import java.util.List;

/** One pair of axes, and its layers from back to front. */
record Panel(String title, Axis x, Axis y, List<Layer> layers) {
  Panel(Axis x, Axis y, List<Layer> layers) {
    this("", x, y, layers.stream().filter(layer -> !layer.isEmpty()).toList());
  }

  Panel titled(String text) {
    return new Panel(text, x, y, layers);
  }
}
