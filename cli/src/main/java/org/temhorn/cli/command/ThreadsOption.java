package org.temhorn.cli.command;

import org.temhorn.cli.BadInputException;
import picocli.CommandLine.Option;

/** The {@code --threads} option, as a picocli mixin. */
final class ThreadsOption {
  private static final int MOST = 1024;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Threads to use (default: one a core). The result does not depend on it.")
  private int threads = Math.min(MOST, Runtime.getRuntime().availableProcessors());

  int count() {
    if (threads < 1 || threads > MOST) {
      throw new BadInputException("--threads: expected 1 to " + MOST + ", found " + threads);
    }
    return threads;
  }
}
