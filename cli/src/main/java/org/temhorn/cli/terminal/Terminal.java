package org.temhorn.cli.terminal;

import java.io.Console;
import java.io.PrintWriter;
import org.temhorn.report.text.PlainText;
import org.temhorn.report.text.StatusListener;
import picocli.CommandLine.Model.CommandSpec;

/** Where a command speaks: results go to {@code out}, progress and warnings to {@code err}. */
public record Terminal(PrintWriter out, PrintWriter err) implements StatusListener {
  public static Terminal of(CommandSpec command) {
    return new Terminal(command.commandLine().getOut(), command.commandLine().getErr());
  }

  @Override
  public void inform(String message) {
    err.println(message);
  }

  @Override
  public void warn(String message) {
    err.println("warning: " + PlainText.printable(message));
  }

  /** A bar that redraws itself on a terminal, and gives a plain line now and then elsewhere. */
  @Override
  public ProgressBar progress(String task) {
    boolean redraws = isTerminal() && !"dumb".equals(System.getenv("TERM"));
    return new ProgressBar(task, err, redraws, System::nanoTime);
  }

  /** Java 22 to 24 have a console even when the output is redirected, and a method that tells. */
  @SuppressWarnings("SystemConsoleNull")
  private static boolean isTerminal() {
    Console console = System.console();
    try {
      return console != null && (boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException olderJava) {
      return true;
    }
  }
}
