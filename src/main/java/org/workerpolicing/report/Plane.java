package org.workerpolicing.report;

import java.util.List;

/** The cells of one panel of a map. */
record Plane(Dimension x, Dimension y, List<Result> results) {
  /** Adds a cell's tile to a layer; the value is NaN unless it gives the colour. */
  void tile(Layer layer, Result result, double value, String note) {
    int column = x.level(result);
    int row = y.level(result);
    layer.valued(x.edge(column), x.edge(column + 1), y.edge(row), y.edge(row + 1), value, note);
  }
}
