package org.temhorn.cli.command;

import java.util.Map;
import org.temhorn.cli.store.OutputFolder;
import org.temhorn.cli.terminal.Terminal;

/** The last step of a command that writes a few files. */
final class Outputs {
  private Outputs() {}

  static void publish(
      OutputFolder folder, String command, Map<String, String> files, Terminal terminal) {
    folder.publish(command, files).forEach(terminal::warn);
    terminal
        .out()
        .println(
            Terminal.printable(
                "Wrote " + String.join(", ", files.keySet()) + " in " + folder.path()));
  }
}
