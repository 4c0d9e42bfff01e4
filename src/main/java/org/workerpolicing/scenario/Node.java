package org.workerpolicing.scenario;

import java.util.List;
import org.workerpolicing.model.BadInputException;

/** A value as it was written. Numbers are still text: their key decides how they are read. */
sealed interface Node {
  Origin origin();

  default Text asText() {
    if (this instanceof Text text) {
      return text;
    }
    throw new BadInputException(
        this instanceof Array
            ? "this takes one value, not a list; to try several, use [sweep] or --vary"
            : "this takes one value, not a table; remove the braces");
  }

  record Text(String text, Origin origin) implements Node {}

  record Array(List<Node> items, Origin origin) implements Node {}

  /** The entries in the order written, repeated names included. */
  record Table(List<Entry> entries, Origin origin) implements Node {}

  /** A name, which may be a dotted path, and its value. */
  record Entry(String name, Node value) {}
}
