package org.temhorn.cli.command;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.temhorn.cli.ExitStatus;
import org.temhorn.cli.terminal.Terminal;
import org.temhorn.formats.BadInputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;

/** Writes a starter spec. */
@Command(name = "init", description = "Write a commented starter spec. It never overwrites a file.")
public final class InitCommand implements Callable<Integer> {
  @Parameters(
      arity = "0..1",
      paramLabel = "FILE",
      description = "Where to write (default: spec.yaml).")
  private Path file = Path.of("spec.yaml");

  @CommandLine.Spec private CommandSpec command = CommandSpec.create();

  @Override
  public Integer call() throws IOException {
    if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
      throw new BadInputException(file + " already exists and is left as it is; name a new file");
    }
    Path folder = file.getParent();
    if (folder != null && !Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    try (InputStream starter = InitCommand.class.getResourceAsStream("starter.yaml")) {
      Files.copy(Objects.requireNonNull(starter), file);
    }
    String name = file.toString().contains(" ") ? "\"" + file + "\"" : file.toString();
    Terminal.of(command)
        .out()
        .println("Wrote " + file + ". Edit it, then run: temhorn design " + name);
    return ExitStatus.DONE;
  }
}
