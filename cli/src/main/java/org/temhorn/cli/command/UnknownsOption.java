package org.temhorn.cli.command;

import org.temhorn.formats.BadInputException;
import org.temhorn.optimizer.Designer;
import picocli.CommandLine.Option;

/** The {@code --max-unknowns} option of design and check, as a picocli mixin. */
final class UnknownsOption {
  @Option(
      names = "--max-unknowns",
      paramLabel = "N",
      description = "The largest full-wave problem to solve (default: ${DEFAULT-VALUE}).")
  private int most = Designer.DEFAULT_MAX_UNKNOWNS;

  int count() {
    if (most < 1) {
      throw new BadInputException("--max-unknowns: expected a positive number, found " + most);
    }
    return most;
  }
}
