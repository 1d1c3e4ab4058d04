package org.temhorn.cli.command;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.temhorn.cli.terminal.Terminal;
import org.temhorn.formats.store.OutputFolder;
import org.temhorn.report.text.PlainText;
import picocli.CommandLine.Model.CommandSpec;

/** The folder of a command that writes tables and a page. */
final class Outputs {
  private static final long PAGE_BYTES = 3_000_000;
  private static final long ROW_BYTES = 300;
  private static final long CUT_BYTES = 10_000;

  private Outputs() {}

  /** Proves, before the work, that there is room for so many rows and pairs of cuts. */
  static OutputFolder open(Path path, int rows, int cuts) {
    return OutputFolder.open(path, PAGE_BYTES + ROW_BYTES * rows + CUT_BYTES * cuts);
  }

  static void publish(
      OutputFolder folder, CommandSpec command, Map<String, String> files, Terminal terminal) {
    folder.withInputs(Inputs.of(command)).publish(command.name(), files).forEach(terminal::warn);
    List<String> names =
        files.keySet().stream().map(name -> name.replaceFirst("/.*", "/")).distinct().toList();
    terminal
        .out()
        .println(PlainText.printable("Wrote " + String.join(", ", names) + " in " + folder.path()));
  }
}
