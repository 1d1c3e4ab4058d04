package org.temhorn.benchmarks.regression;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * What one run of a whole command took.
 *
 * @param peakBytes of resident memory, where the system tells it, as Linux does
 */
record CommandRun(double seconds, OptionalLong peakBytes) {
  private static final int BAD_INPUT = 2;
  private static final int SPEC_NOT_MET = 3;
  private static final int POLL_MILLISECONDS = 25;

  /** A revision does not take a command's input, as an old one takes no connector. */
  static final class RefusedException extends IOException {
    private static final long serialVersionUID = 1;

    RefusedException(String message) {
      super(message);
    }
  }

  /** Runs a command in a folder of its own, once {@link Revision#prepareCommands} has run. */
  static CommandRun of(Revision revision, WholeCommand command) throws IOException {
    Path folder = Files.createTempDirectory("temhorn-command");
    try {
      List<String> words = new ArrayList<>(List.of(command.arguments().split(" ")));
      Files.writeString(folder.resolve(words.get(1)), command.input());
      for (Map.Entry<String, String> table : command.tables().entrySet()) {
        Files.writeString(folder.resolve(table.getKey()), table.getValue());
      }
      words.add(0, revision.launcher().toString());
      words.add("--out=out");
      Path log = folder.resolve("log");
      ProcessBuilder builder =
          new ProcessBuilder(words)
              .directory(folder.toFile())
              .redirectErrorStream(true)
              .redirectOutput(log.toFile());
      builder.environment().put("JAVA_OPTS", command.javaOptions());
      long start = System.nanoTime();
      Process process = builder.start();
      OptionalLong peak = peakUntilExit(process);
      double seconds = (System.nanoTime() - start) / 1e9;
      if (process.exitValue() != 0 && process.exitValue() != SPEC_NOT_MET) {
        String message =
            command.label() + " of " + revision.name() + " failed:\n" + Files.readString(log);
        throw process.exitValue() == BAD_INPUT
            ? new RefusedException(message)
            : new IOException(message);
      }
      return new CommandRun(seconds, peak);
    } finally {
      delete(folder);
    }
  }

  /** The launcher becomes the JVM, so the process keeps its number. */
  private static OptionalLong peakUntilExit(Process process) throws IOException {
    Path status = Path.of("/proc", String.valueOf(process.pid()), "status");
    OptionalLong peak = OptionalLong.empty();
    try {
      while (!process.waitFor(POLL_MILLISECONDS, TimeUnit.MILLISECONDS)) {
        OptionalLong now = peakIn(status);
        peak = now.isPresent() ? now : peak;
      }
    } catch (InterruptedException stopped) {
      process.destroy();
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("stopped while timing a command");
    }
    return peak;
  }

  private static OptionalLong peakIn(Path status) {
    try {
      for (String line : Files.readAllLines(status)) {
        if (line.startsWith("VmHWM:")) {
          return OptionalLong.of(1024 * Long.parseLong(line.replaceAll("\\D", "")));
        }
      }
      return OptionalLong.empty();
    } catch (IOException endedOrNotLinux) {
      return OptionalLong.empty();
    }
  }

  private static void delete(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }
}
