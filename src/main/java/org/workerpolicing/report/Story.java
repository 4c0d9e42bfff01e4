package org.workerpolicing.report;

import java.io.IOException;
import java.util.List;
import java.util.Map;

/** What the report says and draws for one command's results. */
interface Story {
  /** The answer, in a few sentences. */
  List<String> answer();

  List<Figure> figures() throws IOException;

  /** What one cell found, by the column's heading. Every cell has the same headings. */
  Map<String, String> numbers(Result result);

  /** What the command did, to follow the description of the model in the methods paragraph. */
  String method();

  /** The flags that the command needs to give the same results from scenario.toml. */
  default String flags() throws IOException {
    return "";
  }
}
