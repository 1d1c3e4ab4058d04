package org.temhorn.formats.store;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.regex.Pattern;

/** Writes that are on the disk when they return, so that a rename cannot overtake them. */
final class DurableFile {
  /** Some network shares cannot sync. Java tells that from a lost write by the message alone. */
  private static final Pattern UNSUPPORTED =
      Pattern.compile("(?i)not supported|not implemented|invalid argument|inappropriate ioctl");

  private DurableFile() {}

  static void write(Path file, byte[] content) throws IOException {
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
        channel.force(false);
      } catch (IOException failure) {
        if (!UNSUPPORTED.matcher(String.valueOf(failure.getMessage())).find()) {
          throw failure;
        }
      }
    }
  }
}
