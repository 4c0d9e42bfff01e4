package org.workerpolicing.report;

import java.util.List;
import java.util.function.Function;

/**
 * A figure as the page's script gets it. Its legend has an entry for each label of its layers.
 *
 * @param id names the figure's element and its exported files
 */
record Figure(String id, String title, String caption, List<Panel> panels) {
  /** A figure with a panel for each of these cells, under the cell's swept values. */
  static Figure ofCells(
      String id, String title, String caption, List<Result> cells, Function<Result, Panel> draw) {
    return new Figure(
        id,
        title,
        caption,
        cells.stream().map(cell -> draw.apply(cell).titled(cell.label())).toList());
  }

  boolean isEmpty() {
    return panels.stream().allMatch(panel -> panel.layers().isEmpty());
  }
}
