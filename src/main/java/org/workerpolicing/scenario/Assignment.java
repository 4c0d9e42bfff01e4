package org.workerpolicing.scenario;

import java.util.Map;
import org.workerpolicing.ensemble.Cell;
import org.workerpolicing.model.Numbers;

/**
 * A value for an address: one text, or the parts of a table.
 *
 * @param values the text at the address itself, or at each of its parts
 */
record Assignment(Address address, Map<Address, Node.Text> values, Origin origin) {
  static Assignment of(Address address, Node.Text text) {
    return new Assignment(address, Map.of(address, text), text.origin());
  }

  static Assignment of(Address address, String text, Origin origin) {
    return of(address, new Node.Text(text, origin));
  }

  /** The value in its one spelling, as a cell shows it. */
  Cell.Value label() {
    Node.Text single = values.get(address);
    if (single == null) {
      return new Cell.Value(TomlWriter.table(values), false);
    }
    String text = TomlWriter.canonical(address.key(), single.text());
    Double number = NumberText.numberOrNull(text);
    return number == null
        ? new Cell.Value(text, false)
        : new Cell.Value(text.contains("/") ? Numbers.data(number) : text, true);
  }

  /** The characters of its parts' names and values, if it is a curve or a table. */
  int size() {
    return address.key().hasParts() ? Draft.size(values) : 0;
  }
}
