package org.temhorn.formats.store;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;

/**
 * The files that a command wrote in a folder, each with a checksum, so that a later run can tell
 * them from files that the user has put there or edited. A name is a path from the folder, with
 * forward slashes.
 */
final class Inventory {
  private static final String SOURCE = "# source ";

  private final Map<String, String> checksums = new LinkedHashMap<>();
  private String source = "";

  /** A missing file gives an empty inventory, and lines that are not ours are left out. */
  static Inventory read(Path file) throws IOException {
    Inventory inventory = new Inventory();
    if (Files.isRegularFile(file)) {
      for (String line :
          new String(Files.readAllBytes(file), StandardCharsets.UTF_8).lines().toList()) {
        String[] fields = line.split(" ", 2);
        if (line.startsWith(SOURCE)) {
          inventory.source = line.substring(SOURCE.length());
        } else if (fields.length == 2 && staysInside(fields[1])) {
          inventory.checksums.put(fields[1], fields[0]);
        }
      }
    }
    return inventory;
  }

  /** Whether a name stays inside its folder on every system. */
  static boolean staysInside(String name) {
    return !name.matches("(?s).*[\\\\:\\p{Cntrl}].*")
        && Stream.of(name.split("/", -1)).noneMatch(part -> part.matches("[. ]*"));
  }

  void add(String name, byte[] content) {
    if (!name.matches("(\\w[\\w-]*/)?\\w[\\w.-]*")) {
      throw new IllegalArgumentException("not a plain file name: " + name);
    }
    CRC32 crc = new CRC32();
    crc.update(content);
    checksums.put(name, Long.toHexString(crc.getValue()));
  }

  /** Adds a file as it is on the disk now. */
  void addAsFound(Path folder, String name) throws IOException {
    checksums.put(name, checksum(folder.resolve(name)));
  }

  /** Appends some of the other's files, unless this one has them already. */
  void keep(Inventory other, Predicate<String> wanted) {
    other.checksums.forEach(
        (name, sum) -> {
          if (wanted.test(name)) {
            checksums.putIfAbsent(name, sum);
          }
        });
  }

  /** The same files as seen from another folder; those outside that one are left out. */
  Inventory seenFrom(Path viewpoint, Path folder) {
    Inventory moved = new Inventory();
    moved.source = source;
    checksums.forEach(
        (name, sum) -> {
          if (folder.resolve(name).startsWith(viewpoint)) {
            moved.checksums.put(nameOf(viewpoint, folder.resolve(name)), sum);
          }
        });
    return moved;
  }

  static String nameOf(Path folder, Path file) {
    return folder.relativize(file).toString().replace(File.separatorChar, '/');
  }

  /** A checksum of the horn or spec that the files were made from; empty if it is not known. */
  String source() {
    return source;
  }

  void setSource(Collection<Path> files) throws IOException {
    List<String> sums = new ArrayList<>();
    for (Path file : files) {
      sums.add(checksum(file));
    }
    source = String.join("+", sums);
  }

  /** In the order in which they were added. */
  List<String> names() {
    return List.copyOf(checksums.keySet());
  }

  boolean has(String name) {
    return checksums.containsKey(name);
  }

  boolean isAsWritten(Path folder, String name) throws IOException {
    Path file = folder.resolve(name);
    return has(name) && Files.isRegularFile(file) && checksum(file).equals(checksums.get(name));
  }

  byte[] bytes() {
    StringBuilder text = new StringBuilder();
    checksums.forEach((name, sum) -> text.append(sum).append(' ').append(name).append('\n'));
    if (!source.isEmpty()) {
      text.append(SOURCE).append(source).append('\n');
    }
    return text.toString().getBytes(StandardCharsets.UTF_8);
  }

  private static String checksum(Path file) throws IOException {
    try (CheckedInputStream stream =
        new CheckedInputStream(Files.newInputStream(file), new CRC32())) {
      stream.transferTo(OutputStream.nullOutputStream());
      return Long.toHexString(stream.getChecksum().getValue());
    }
  }
}
