package org.temhorn.cli.command;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.temhorn.cli.design.ResultFolder;
import org.temhorn.cli.design.StartingHorn;
import org.temhorn.cli.terminal.Terminal;
import org.temhorn.optimizer.spec.AssemblySpec;
import picocli.CommandLine.Option;

/** The {@code --start} option of design. */
final class StartOption {
  @Option(
      names = "--start",
      paramLabel = "HORN|RESULT_DIR",
      description =
          "Improve this horn, or go on from this result's best horn under a changed spec.")
  private @Nullable Path path;

  /**
   * Empty if the option was not given, or was given wrongly.
   *
   * @param resume a run that started from its own folder's result resumes from the copy that it
   *     kept, as its best so far may have replaced the original
   */
  Optional<StartingHorn> read(Flags flags, Path out, boolean resume, Terminal terminal) {
    return Optional.ofNullable(path)
        .map(named -> resume && isResultIn(out) ? ResultFolder.keptStart(out).orElse(named) : named)
        .flatMap(source -> flags.read(() -> StartingHorn.read(source, terminal::warn)));
  }

  boolean isResultIn(Path folder) {
    return path != null && StartingHorn.isResultIn(path, folder);
  }

  /** Notes the options and the keys that do not go with a start, or need one. */
  void check(Flags flags, boolean verifies, Optional<AssemblySpec> spec, Path specFile) {
    if (path != null && !verifies) {
      flags.refuse(
          "--start improves a horn with the full-wave model; expected it without --no-verify");
    }
    if (path == null && spec.filter(read -> read.within().isPresent()).isPresent()) {
      flags.refuse(
          specFile
              + ": search.within: it is a distance from a starting horn; expected --start HORN, or no within");
    }
  }

  /** As the command line gave it, after a space; nothing if it did not. */
  String words() {
    return path == null ? "" : " --start " + path;
  }
}
