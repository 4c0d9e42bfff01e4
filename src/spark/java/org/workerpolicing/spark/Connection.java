package org.workerpolicing.spark;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.net.UnknownHostException;
import java.util.Objects;
import org.apache.logging.log4j.core.config.Configurator;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.workerpolicing.ensemble.Cluster;
import org.workerpolicing.model.BadInputException;

/** Starts Spark's driver. Settings from spark-submit, or -Dspark.* options, win over ours. */
final class Connection {
  private static final String STANDALONE = "spark://";
  private static final int PATIENCE_MILLISECONDS = 10_000;

  private Connection() {}

  static JavaSparkContext open(Cluster.Request request) {
    String master = request.master();
    checkAddress(master);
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

  /** Spark takes a minute to give up on a standalone master that is not there. */
  private static void checkAddress(String master) {
    if (!master.matches("local(-cluster)?(\\[.*])?|yarn|k8s://.+|spark://.+")) {
      throw notAnAddress(master);
    }
    if (!master.startsWith(STANDALONE)) {
      return;
    }
    IOException failure = null;
    for (String address : master.substring(STANDALONE.length()).split(",", -1)) {
      try (Socket socket = new Socket()) {
        URI uri = URI.create(STANDALONE + address);
        socket.connect(new InetSocketAddress(uri.getHost(), uri.getPort()), PATIENCE_MILLISECONDS);
        return;
      } catch (IllegalArgumentException noHostOrPort) {
        throw notAnAddress(master);
      } catch (IOException e) {
        failure = e;
      }
    }
    throw unreachable(master, Objects.requireNonNull(failure));
  }

  private static Cluster.FailedException unreachable(String master, IOException failure) {
    return new Cluster.FailedException(
        "cannot reach the Spark master at %s (%s); check that it is running, and its host and port"
            .formatted(
                master,
                failure instanceof UnknownHostException ? "no such host" : failure.getMessage()),
        failure);
  }

  private static BadInputException notAnAddress(String master) {
    return new BadInputException(
        "--spark: \"%s\" is not a master's URL; write spark://HOST:7077, or local[2] to try it here"
            .formatted(master));
  }
}
