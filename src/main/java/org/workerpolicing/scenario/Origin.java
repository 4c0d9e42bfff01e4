package org.workerpolicing.scenario;

/**
 * Where a value was given.
 *
 * @param line the line of the file, from 1; 0 if it is not in the file
 * @param flag the flag that gave it; empty if none did
 */
record Origin(int line, String flag) {
  /** A default, or the scenario as a whole. */
  static final Origin NOWHERE = new Origin(0, "");

  static Origin ofLine(int line) {
    return new Origin(line, "");
  }

  static Origin ofFlag(String flag) {
    return new Origin(0, flag);
  }

  boolean isFlag() {
    return !flag.isEmpty();
  }

  /** For the middle of a sentence: "on line 4", "by --set". */
  String phrase() {
    return isFlag() ? "by " + flag : "on line " + line;
  }
}
