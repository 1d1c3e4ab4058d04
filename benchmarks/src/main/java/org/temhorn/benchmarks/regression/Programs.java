package org.temhorn.benchmarks.regression;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import picocli.CommandLine;

/** Runs programs. */
public final class Programs {
  /** What the product's own jar gets from its manifest: the Vector API and native libraries. */
  static final List<String> JVM_OPTIONS =
      List.of(
          "--add-exports=java.base/jdk.internal.module=ALL-UNNAMED",
          "--enable-native-access=ALL-UNNAMED");

  private static final int FAILED = 2;

  private Programs() {}

  /** Runs a picocli command as the whole process. A failure is one line, and status 2. */
  public static void exitWith(Object command, String... args) {
    System.exit(
        new CommandLine(command)
            .setExecutionExceptionHandler(
                (failure, line, parsed) -> {
                  System.err.println(
                      "error: " + Objects.requireNonNullElse(failure.getMessage(), failure));
                  return FAILED;
                })
            .execute(args));
  }

  /** The start of a command for the Java that runs this program. */
  static List<String> java() {
    return new ArrayList<>(
        List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
  }

  /** The standard output of a command that must succeed. Its standard error is ours. */
  public static String output(List<String> command) throws IOException {
    Process process =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    process.getOutputStream().close();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    int status = process.onExit().join().exitValue();
    if (status != 0) {
      throw new IOException("exit status " + status + " from " + String.join(" ", command));
    }
    return output;
  }
}
