package org.temhorn.cli.terminal;

import java.io.PrintWriter;
import picocli.CommandLine.Model.CommandSpec;

/** Where a command speaks: results go to {@code out}, progress and warnings to {@code err}. */
public record Terminal(PrintWriter out, PrintWriter err) {
  public static Terminal of(CommandSpec command) {
    return new Terminal(command.commandLine().getOut(), command.commandLine().getErr());
  }

  public void warn(String message) {
    err.println("warning: " + printable(message));
  }

  /** A bar that redraws itself on a terminal, and gives a plain line now and then elsewhere. */
  public ProgressBar progress(String task) {
    boolean redraws = System.console() != null && !"dumb".equals(System.getenv("TERM"));
    return new ProgressBar(task, err, redraws, System::nanoTime);
  }

  /** Users' text on one line, without the control characters that a terminal would obey. */
  public static String printable(String text) {
    char[] characters = text.toCharArray();
    for (int i = 0; i < characters.length; i++) {
      if (Character.isISOControl(characters[i])) {
        characters[i] = ' ';
      }
    }
    return new String(characters);
  }
}
