package org.temhorn.formats.store;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Optional;

/** Writes that are on the disk when they return, so that a rename cannot overtake them. */
final class DurableFile {
  private DurableFile() {}

  /** Asks the system to put a file's content on the disk. */
  interface Sync {
    void force(FileChannel channel) throws IOException;
  }

  static void write(Path file, byte[] content) throws IOException {
    write(file, content, channel -> channel.force(false));
  }

  /**
   * Some network shares cannot sync at all. Java reports that like a lost write, in the user's
   * language, so the two are told apart by trying: such a share refuses an empty file too.
   */
  static void write(Path file, byte[] content, Sync sync) throws IOException {
    Optional<IOException> failure = writeAndSync(file, content, sync);
    if (failure.isEmpty()) {
      return;
    }
    Path empty = file.resolveSibling("." + file.getFileName() + ".sync");
    try {
      if (writeAndSync(empty, new byte[0], sync).isEmpty()
          || !Arrays.equals(Files.readAllBytes(file), content)) {
        throw failure.get();
      }
    } finally {
      Files.deleteIfExists(empty);
    }
  }

  /** Gives the failure to sync, if any, and throws any other. */
  private static Optional<IOException> writeAndSync(Path file, byte[] content, Sync sync)
      throws IOException {
    try (FileChannel channel =
        FileChannel.open(
            file,
            StandardOpenOption.CREATE,
            StandardOpenOption.WRITE,
            StandardOpenOption.TRUNCATE_EXISTING)) {
      ByteBuffer remaining = ByteBuffer.wrap(content);
      while (remaining.hasRemaining()) {
        channel.write(remaining);
      }
      try {
        sync.force(channel);
        return Optional.empty();
      } catch (IOException failure) {
        return Optional.of(failure);
      }
    }
  }
}
