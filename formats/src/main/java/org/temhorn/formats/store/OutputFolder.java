package org.temhorn.formats.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * A folder that a command writes to, without ever leaving a file half written or two runs mixed.
 * Every failure is an {@link UncheckedIOException} whose message is meant for the user.
 */
public final class OutputFolder {
  static final String RECORDS = ".temhorn";
  static final String LOCK = "lock";
  private static final long USUAL_ROOM = 1 << 20;

  private final Path path;
  private final List<Path> inputs;
  private final Path records;
  private final AtomicPublisher publisher;
  private volatile Optional<String> lockWarning = Optional.empty();

  private OutputFolder(Path path, List<Path> inputs) {
    this.inputs = List.copyOf(inputs);
    this.path = path;
    records = path.resolve(RECORDS);
    publisher = new AtomicPublisher(path, records);
  }

  /** Opens a folder that must have room for a megabyte. */
  public static OutputFolder open(Path path) {
    return open(path, USUAL_ROOM);
  }

  /**
   * Creates the folder if need be, finishes what a killed run left pending, and proves that the
   * folder takes files and has room for so many bytes. Call it before any long work.
   */
  public static OutputFolder open(Path path, long room) {
    OutputFolder folder = new OutputFolder(path, List.of());
    folder.change(() -> folder.probe(room));
    return folder;
  }

  /** Finishes what a killed run left pending, if anything. Call it before reading from a folder. */
  public static void recover(Path path) {
    OutputFolder folder = new OutputFolder(path, List.of());
    if (folder.publisher.isPending()) {
      folder.change(() -> {});
    }
  }

  /**
   * The same folder, for a command that read these files, its horn or spec first. They and the
   * tables that they name are never lost to its output.
   */
  public OutputFolder withInputs(List<Path> files) {
    return new OutputFolder(path, files);
  }

  /**
   * Keeps any other design out of this folder until the answer is closed, or the process ends.
   *
   * @throws UncheckedIOException if a design is running here
   */
  public DesignLock lockForDesign() {
    return DesignLock.take(path, records.resolve("design.lock"));
  }

  public Path path() {
    return path;
  }

  /** Replaces one file in a single step. */
  public void write(String name, String text) {
    write(name, text.getBytes(StandardCharsets.UTF_8));
  }

  /** Replaces one file in a single step. */
  public void write(String name, byte[] content) {
    change(
        () -> {
          try {
            DurableFile.write(scratch(), content);
            RetriedFiles.rename(scratch(), path.resolve(name));
          } finally {
            Files.deleteIfExists(scratch());
          }
        });
  }

  /** Removes a file that {@link #write} made, if it is there. */
  public void delete(String name) {
    change(() -> RetriedFiles.deleteIfExists(path.resolve(name)));
  }

  /**
   * Replaces the earlier output, as {@link Replacement} decides.
   *
   * @param command the name of the command, such as {@code analyze}
   * @param files each file's text by its name, which may lie one folder deep; the first is the one
   *     that is never missing, even for an instant
   * @return a warning for each file that was kept aside, and one if the folder cannot be locked
   */
  public List<String> publish(String command, Map<String, String> files) {
    return publishBytes(command, utf8(files));
  }

  /** Like {@link #publish}, for files that are not all text. */
  public List<String> publishBytes(String command, Map<String, byte[]> files) {
    return write(command, files, false);
  }

  /** Each text as the bytes of its file, in the same order. */
  public static Map<String, byte[]> utf8(Map<String, String> files) {
    Map<String, byte[]> encoded = new LinkedHashMap<>();
    files.forEach((name, text) -> encoded.put(name, text.getBytes(StandardCharsets.UTF_8)));
    return encoded;
  }

  /** Adds files to a command's last output, in place of those in the same subfolders. */
  public List<String> extend(String command, Map<String, String> files) {
    return extendBytes(command, utf8(files));
  }

  /** Like {@link #extend}, for files that are not all text. */
  public List<String> extendBytes(String command, Map<String, byte[]> files) {
    return write(command, files, true);
  }

  /**
   * Like {@link #extendBytes}, and in the same step revises a text file of that output, such as a
   * page that links to the new files. If the user has edited or removed it, it is left alone.
   */
  public List<String> extendAndRevise(
      String command, Map<String, byte[]> files, String name, UnaryOperator<String> revision) {
    List<String> warnings = new ArrayList<>();
    change(
        () -> {
          Map<String, byte[]> all = new LinkedHashMap<>();
          if (Inventory.read(records.resolve(command + RecordedOutput.EXTENSION))
              .isAsWritten(path, name)) {
            all.putAll(utf8(Map.of(name, revision.apply(Files.readString(path.resolve(name))))));
          }
          all.putAll(files);
          warnings.addAll(publisher.prepare(new Publication(command, all, inputs, true)));
          publisher.finish();
        });
    return Stream.concat(lockWarning.stream(), warnings.stream()).toList();
  }

  /**
   * Copies a command's last output to a new folder in this one, named {@code STEM-1} or the like.
   *
   * @return that folder, unless the command has no output on record here
   */
  public Optional<Path> copyAside(String command, String stem) {
    List<Path> made = new ArrayList<>();
    change(() -> publisher.copyAside(command, stem).ifPresent(made::add));
    return made.stream().findFirst();
  }

  private List<String> write(String command, Map<String, byte[]> files, boolean addsToEarlier) {
    List<String> warnings = new ArrayList<>();
    change(
        () -> {
          warnings.addAll(
              publisher.prepare(new Publication(command, files, inputs, addsToEarlier)));
          publisher.finish();
        });
    return Stream.concat(lockWarning.stream(), warnings.stream()).toList();
  }

  private Path scratch() {
    return records.resolve("scratch");
  }

  private void probe(long room) throws IOException {
    if (!Files.isWritable(path)) {
      throw new AccessDeniedException(path.toString());
    }
    try {
      DurableFile.write(scratch(), new byte[1]);
    } finally {
      Files.deleteIfExists(scratch());
    }
    // Unlike the file store, this needs no mount table. Both figures are 0 where they are unknown.
    long free = path.toFile().getUsableSpace();
    if (free < room && path.toFile().getTotalSpace() > 0) {
      throw new IOException(
          "the disk has " + free / 1000 + " kB free, and about " + room / 1000 + " kB are needed");
    }
  }

  /** Makes a change while no other thread or process does. */
  private void change(FileOperation step) {
    synchronized (OutputFolder.class) {
      // A thread that has been told to stop must still save its work, and channels refuse it.
      boolean interrupted = Thread.interrupted();
      try {
        if (!Files.isDirectory(path)) {
          Files.createDirectories(path);
        }
        Files.createDirectories(records);
        Optional<FileChannel> lock = lock();
        try {
          publisher.finish();
          step.run();
        } finally {
          if (lock.isPresent()) {
            lock.get().close();
          }
        }
      } catch (IOException e) {
        throw new UncheckedIOException("cannot write to " + path + ": " + cause(e), e);
      } finally {
        if (interrupted) {
          Thread.currentThread().interrupt();
        }
      }
    }
  }

  /** Waits for the folder's lock. Many network shares have none to give. */
  private Optional<FileChannel> lock() throws IOException {
    FileChannel channel = null;
    try {
      channel =
          FileChannel.open(
              records.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      channel.lock();
      return Optional.of(channel);
    } catch (IOException | UnsupportedOperationException refusal) {
      lockWarning =
          Optional.of(
              path + " cannot be locked, so let only one command at a time write to this folder");
      if (channel != null) {
        channel.close();
      }
      return Optional.empty();
    }
  }

  private static String cause(IOException failure) {
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (failure instanceof FileAlreadyExistsException taken) {
      return taken.getFile() + " is a file, not a folder";
    }
    if (failure instanceof NoSuchFileException missing) {
      return missing.getFile() + " cannot be created";
    }
    if (failure instanceof FileSystemException named && named.getReason() != null) {
      return named.getReason();
    }
    return Objects.requireNonNullElse(failure.getMessage(), failure.toString());
  }
}
