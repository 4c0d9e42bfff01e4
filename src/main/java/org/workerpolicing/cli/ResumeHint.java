package org.workerpolicing.cli;

import java.io.PrintWriter;
import java.nio.file.Path;

/** Says how to carry on if a run ends early, by Ctrl-C or by a failure. */
final class ResumeHint implements AutoCloseable {
  private final Thread onExit;
  private final Runnable hint;
  private volatile boolean cancelled;

  ResumeHint(PrintWriter err, Path folder) {
    hint =
        () -> {
          if (!cancelled) {
            cancelled = true;
            err.printf(
                "%nStopped. Finished replicates are saved: to carry on, repeat the command with --out %s%n",
                quoted(folder));
          }
        };
    onExit = new Thread(hint);
    Runtime.getRuntime().addShutdownHook(onExit);
  }

  private static String quoted(Path folder) {
    String name = folder.toString();
    return name.matches("[\\w./\\\\:+-]*") ? name : "'" + name.replace("'", "'\\''") + "'";
  }

  /** The run is finished. */
  void cancel() {
    cancelled = true;
  }

  @Override
  public void close() {
    hint.run();
    try {
      Runtime.getRuntime().removeShutdownHook(onExit);
    } catch (IllegalStateException alreadyExiting) {
      // The hook has nothing left to say.
    }
  }
}
