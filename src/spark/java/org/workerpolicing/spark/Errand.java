package org.workerpolicing.spark;

import java.util.Iterator;
import org.apache.spark.api.java.function.FlatMapFunction;
import org.workerpolicing.ensemble.Unit;

/**
 * One Spark task. It runs units in order until its time is up, and returns the text of a batch for
 * each one that it began. It changes nothing, so Spark may repeat it freely.
 */
record Errand(Study study, long nanoseconds) implements FlatMapFunction<Iterator<Unit>, String> {
  @Override
  public Iterator<String> call(Iterator<Unit> units) throws InterruptedException {
    return Workshop.of(study).run(units, nanoseconds).iterator();
  }
}
