package org.workerpolicing.spark;

import java.net.URI;
import java.util.Objects;
import org.apache.logging.log4j.core.config.Configurator;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.workerpolicing.ensemble.Cluster;

/** Starts Spark's driver. Settings from spark-submit, or -Dspark.* options, win over ours. */
final class Connection {
  private Connection() {}

  static JavaSparkContext open(Cluster.Request request) {
    String master = request.master();
    if (!request.showLogs()) {
      Configurator.reconfigure(
          URI.create(
              Objects.requireNonNull(Connection.class.getResource("quiet.properties")).toString()));
    }
    try {
      return new JavaSparkContext(settings(request));
    } catch (Exception e) { // Scala throws checked exceptions without declaring them.
      throw new Cluster.FailedException(
          ("could not start on Spark at %s: %s. Check that this is the master's URL, and that it"
                  + " runs this program's version of Spark; --debug shows Spark's log")
              .formatted(master, Causes.deepest(e)),
          e);
    }
  }

  private static SparkConf settings(Cluster.Request request) {
    SparkConf settings =
        new SparkConf()
            .setMaster(request.master())
            .setAppName("policing: " + request.name())
            .setIfMissing("spark.ui.enabled", "false")
            .setIfMissing("spark.ui.showConsoleProgress", "false")
            .setIfMissing("spark.ui.retainedJobs", "100")
            .setIfMissing("spark.ui.retainedStages", "100");
    for (String jar : JavaSparkContext.jarOfClass(Connection.class)) {
      settings.setIfMissing("spark.jars", jar);
    }
    return settings;
  }
}
