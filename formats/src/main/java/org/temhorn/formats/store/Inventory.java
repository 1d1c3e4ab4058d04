package org.temhorn.formats.store;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;

/**
 * The files that a command wrote in a folder, each with a checksum, so that a later run can tell
 * them from files that the user has put there or edited.
 */
final class Inventory {
  private final Map<String, String> checksums = new LinkedHashMap<>();

  /** A missing file gives an empty inventory, and lines that are not ours are left out. */
  static Inventory read(Path file) throws IOException {
    Inventory inventory = new Inventory();
    if (Files.isRegularFile(file)) {
      for (String line : Files.readAllLines(file, StandardCharsets.ISO_8859_1)) {
        String[] fields = line.split(" ", 2);
        if (fields.length == 2 && isPlainName(fields[1])) {
          inventory.checksums.put(fields[1], fields[0]);
        }
      }
    }
    return inventory;
  }

  /** Whether a name stays inside its folder on every system. */
  static boolean isPlainName(String name) {
    return name.matches("(\\w[\\w-]*/)?\\w[\\w.-]*");
  }

  void add(String name, byte[] content) {
    if (!isPlainName(name)) {
      throw new IllegalArgumentException("not a plain file name: " + name);
    }
    checksums.put(name, checksum(content));
  }

  /** Appends the other's files that this one does not have. */
  void keep(Inventory other) {
    other.checksums.forEach(checksums::putIfAbsent);
  }

  /** In the order in which they were added. */
  List<String> names() {
    return List.copyOf(checksums.keySet());
  }

  boolean isAsWritten(Path folder, String name) throws IOException {
    Path file = folder.resolve(name);
    return checksums.containsKey(name)
        && Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
        && checksum(file).equals(checksums.get(name));
  }

  byte[] bytes() {
    StringBuilder text = new StringBuilder();
    checksums.forEach((name, sum) -> text.append(sum).append(' ').append(name).append('\n'));
    return text.toString().getBytes(StandardCharsets.ISO_8859_1);
  }

  private static String checksum(Path file) throws IOException {
    try (CheckedInputStream stream =
        new CheckedInputStream(Files.newInputStream(file), new CRC32())) {
      stream.transferTo(OutputStream.nullOutputStream());
      return Long.toHexString(stream.getChecksum().getValue());
    }
  }

  private static String checksum(byte[] content) {
    CRC32 crc = new CRC32();
    crc.update(content);
    return Long.toHexString(crc.getValue());
  }
}
