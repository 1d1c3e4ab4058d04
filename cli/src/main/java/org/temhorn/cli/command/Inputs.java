package org.temhorn.cli.command;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.temhorn.formats.result.ResultJson;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The files that a command was told to read, which its output must not destroy. */
final class Inputs {
  private Inputs() {}

  /** Every path on the command line but {@code --out}, the horn or spec first. */
  static List<Path> of(CommandSpec command) {
    return Stream.<ArgSpec>concat(
            command.positionalParameters().stream(), command.options().stream())
        .filter(
            argument ->
                !(argument instanceof OptionSpec option && option.longestName().equals("--out")))
        .flatMap(
            argument ->
                argument.getValue() instanceof List<?> several
                    ? several.stream()
                    : Stream.ofNullable(argument.<Object>getValue()))
        .filter(Path.class::isInstance)
        .map(Path.class::cast)
        .map(path -> Files.isDirectory(path) ? path.resolve(ResultJson.NAME) : path)
        .toList();
  }
}
