package org.workerpolicing.spark;

import java.util.function.Consumer;
import org.apache.spark.api.java.JavaSparkContext;
import org.workerpolicing.ensemble.Cluster;
import org.workerpolicing.ensemble.Scheduler;

/** Apache Spark as the place where replicates run. The driver alone touches the results folder. */
public final class SparkCluster implements Cluster {
  @Override
  public void check(String master) {
    MasterAddress.check(master);
  }

  @Override
  public Scheduler scheduler(Request request, Consumer<String> notes) {
    return (experiment, cells, backlog, receiver) -> {
      try (JavaSparkContext spark = Connection.open(request)) {
        new Dispatcher(spark, new Study(experiment, request.toml()), backlog, receiver, notes)
            .run();
      }
    };
  }
}
