package org.temhorn.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import org.temhorn.cli.command.AnalyzeCommand;
import org.temhorn.cli.command.CheckCommand;
import org.temhorn.cli.command.DesignCommand;
import org.temhorn.cli.command.ExportCommand;
import org.temhorn.cli.command.InitCommand;
import org.temhorn.cli.command.SweepCommand;
import org.temhorn.physics.internal.algebra.FallbackNotice;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.ScopeType;

/** The {@code temhorn} command. */
@Command(
    name = "temhorn",
    description = "Designs TEM horn antennas from a YAML spec.",
    scope = ScopeType.INHERIT,
    mixinStandardHelpOptions = true,
    versionProvider = Version.class,
    sortOptions = false,
    usageHelpWidth = 100,
    synopsisSubcommandLabel = "COMMAND",
    exitCodeListHeading = "%nExit status:%n",
    exitCodeList = {
      "0:done",
      "1:an internal or I/O failure",
      "2:bad input",
      "3:done, but no candidate (or the checked horn) meets the spec"
    })
public final class Main {
  private static final List<Class<?>> COMMANDS =
      List.of(
          DesignCommand.class,
          CheckCommand.class,
          AnalyzeCommand.class,
          SweepCommand.class,
          ExportCommand.class,
          InitCommand.class);

  private Main() {}

  public static void main(String[] args) {
    setUp();
    System.exit(run(writer(FileDescriptor.out), writer(FileDescriptor.err), args));
  }

  static void setUp() {
    HomeFolder.ensure();
    // Looking for Groovy, java.sql and java.time would cost every run tens of milliseconds.
    System.setProperty("picocli.disable.closures", "true");
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
  }

  /** Runs one command line and returns its exit status. No failure escapes as an exception. */
  public static int run(PrintWriter out, PrintWriter err, String... typed) {
    String[] args = withHelpAsOption(typed);
    Locale.setDefault(Locale.ROOT);
    FallbackNotice.sendTo(err::println);
    int status;
    try {
      status =
          commandLine(args)
              .setOut(out)
              .setErr(err)
              .setColorScheme(CommandLine.Help.defaultColorScheme(Ansi.OFF))
              .setExpandAtFiles(false)
              .setParameterExceptionHandler((mistake, given) -> Failures.reportUsage(mistake, err))
              .setExecutionExceptionHandler(
                  (failure, command, parsed) -> Failures.report(failure, err))
              .execute(args);
    } catch (RuntimeException | VirtualMachineError | LinkageError failure) {
      status = Failures.report(failure, err);
    }
    if (out.checkError() && status == ExitStatus.DONE) {
      status = Failures.report(new IOException("cannot write to standard output"), err);
    }
    err.flush();
    return status;
  }

  /** People type "temhorn help design", as they do with git. */
  private static String[] withHelpAsOption(String... args) {
    if (args.length == 0 || !args[0].equals("help")) {
      return args;
    }
    return args.length == 1 ? new String[] {"--help"} : new String[] {args[1], "--help"};
  }

  /** Reflecting on a command takes time, so one that is named is loaded alone. */
  static CommandLine commandLine(String... args) {
    List<Class<?>> wanted = COMMANDS;
    for (Class<?> command : COMMANDS) {
      if (args.length > 0 && args[0].equals(command.getAnnotation(Command.class).name())) {
        wanted = List.of(command);
      }
    }
    CommandLine commandLine = new CommandLine(new Main());
    for (Class<?> command : wanted) {
      commandLine.addSubcommand(command);
    }
    return commandLine;
  }

  private static PrintWriter writer(FileDescriptor stream) {
    return new PrintWriter(new FileOutputStream(stream), true, StandardCharsets.UTF_8);
  }
}
