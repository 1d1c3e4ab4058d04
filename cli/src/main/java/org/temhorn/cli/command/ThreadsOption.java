package org.temhorn.cli.command;

import org.temhorn.cli.terminal.Terminal;
import org.temhorn.formats.BadInputException;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** The {@code --threads} option, as a picocli mixin. */
final class ThreadsOption {
  /** The MAX_THREADS that our OpenBLAS was built with. */
  private static final int MOST = 64;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description =
          "Threads to use (default: one a core; 64 at most). The result does not depend on it.")
  private int threads = Math.min(MOST, Runtime.getRuntime().availableProcessors());

  @CommandLine.Spec(CommandLine.Spec.Target.MIXEE)
  private CommandSpec command = CommandSpec.create();

  int count() {
    if (threads < 1) {
      throw new BadInputException("--threads: expected 1 or more, found " + threads);
    }
    if (threads > MOST) {
      Terminal.of(command)
          .warn("--threads: using " + MOST + ", the most that OpenBLAS allows, and not " + threads);
      threads = MOST;
    }
    return threads;
  }
}
