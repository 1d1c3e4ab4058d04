package org.temhorn.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;
import org.temhorn.formats.BadInputException;
import org.temhorn.report.text.PlainText;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns whatever stopped a command into a message and an exit status. */
final class Failures {
  private Failures() {}

  static int reportUsage(ParameterException mistake, PrintWriter err) {
    print(String.valueOf(mistake.getMessage()), err);
    UnmatchedArgumentException.printSuggestions(mistake, err);
    if (mistake instanceof UnmatchedArgumentException extra
        && mistake.getCommandLine().getParent() != null
        && !extra.isUnknownOption()) {
      err.println("A value with a space in it needs quotes, as in \"2-11 GHz\".");
    }
    err.println("See '" + mistake.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
    return ExitStatus.BAD_INPUT;
  }

  static int report(Throwable failure, PrintWriter err) {
    if (failure instanceof BadInputException) {
      print(String.valueOf(failure.getMessage()), err);
      return ExitStatus.BAD_INPUT;
    }
    print(describe(failure), err);
    if (System.getenv("TEMHORN_DEBUG") != null) {
      failure.printStackTrace(err);
    }
    return ExitStatus.FAILURE;
  }

  private static String describe(Throwable failure) {
    if (failure instanceof UncheckedIOException unchecked) {
      IOException cause = unchecked.getCause();
      boolean hasOwnWords = !String.valueOf(cause).equals(unchecked.getMessage());
      return hasOwnWords || cause == null
          ? String.valueOf(unchecked.getMessage())
          : describe(cause);
    }
    if (failure instanceof FileSystemException file && file.getReason() == null) {
      return file.getMessage() + ": " + reason(file);
    }
    if (failure instanceof IOException) {
      return String.valueOf(failure.getMessage());
    }
    if (failure instanceof OutOfMemoryError) {
      return "out of memory; give Java more than its "
          + (Runtime.getRuntime().maxMemory() >> 20)
          + " MB, as with JAVA_OPTS=-Xmx4g";
    }
    return "internal failure: "
        + Objects.requireNonNullElse(failure.getMessage(), failure.getClass().getSimpleName())
        + " (set TEMHORN_DEBUG=1 for the details that a bug report needs)";
  }

  /** These exceptions carry their reason in their type alone. */
  private static String reason(FileSystemException failure) {
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (failure instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    return failure instanceof FileAlreadyExistsException ? "already exists" : "cannot be used";
  }

  private static void print(String message, PrintWriter err) {
    message.lines().forEach(line -> err.println("error: " + PlainText.printable(line)));
  }
}
