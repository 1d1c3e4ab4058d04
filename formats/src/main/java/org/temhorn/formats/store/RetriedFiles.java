package org.temhorn.formats.store;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/**
 * Renames and deletions that wait for a virus scanner, an indexer or a network share to let go of a
 * file. When one fails for good, the exception's reason names the file.
 */
public final class RetriedFiles {
  static final int ATTEMPTS = 8;

  /** Doubled each time, which makes 2.5 s in all. */
  private static final long FIRST_PAUSE_MILLISECONDS = 20;

  private RetriedFiles() {}

  /** Replaces the target, in a single step wherever the file system can. */
  public static void rename(Path source, Path target) throws IOException {
    retry(
        "replaced",
        target,
        () -> {
          try {
            Files.move(source, target, StandardCopyOption.ATOMIC_MOVE);
          } catch (AtomicMoveNotSupportedException | FileAlreadyExistsException notInOneStep) {
            Files.move(source, target, StandardCopyOption.REPLACE_EXISTING);
          }
        });
  }

  static void deleteIfExists(Path file) throws IOException {
    retry("removed", file, () -> Files.deleteIfExists(file));
  }

  static void retry(String outcome, Path file, FileOperation operation) throws IOException {
    for (int attempt = 1; ; attempt++) {
      try {
        operation.run();
        return;
      } catch (FileSystemException failure) {
        if (attempt == ATTEMPTS) {
          FileSystemException named =
              new FileSystemException(
                  file.toString(),
                  null,
                  "%s cannot be %s (%s); if another program has it open, close it"
                      .formatted(file, outcome, reason(failure)));
          named.initCause(failure);
          throw named;
        }
        LockSupport.parkNanos(
            TimeUnit.MILLISECONDS.toNanos(FIRST_PAUSE_MILLISECONDS << (attempt - 1)));
      }
    }
  }

  private static String reason(FileSystemException failure) {
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (failure instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    return Objects.requireNonNullElse(failure.getReason(), "it is in use");
  }
}
