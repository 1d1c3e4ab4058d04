package org.temhorn.formats.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Held while a design runs, since a second one in its folder would overwrite its work. */
public final class DesignLock implements AutoCloseable {
  /** Closing any channel to a file drops all of this process's locks on it, so ask here first. */
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  private final Path file;
  private final Optional<FileChannel> channel;

  private DesignLock(Path file, Optional<FileChannel> channel) {
    this.file = file;
    this.channel = channel;
  }

  static DesignLock take(Path folder, Path lockFile) {
    Path file = lockFile.toAbsolutePath().normalize();
    if (!HELD.add(file)) {
      throw inUse(folder);
    }
    Optional<FileChannel> channel = Optional.empty();
    boolean isFree;
    try {
      channel =
          Optional.of(FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE));
      isFree = channel.get().tryLock() != null;
    } catch (OverlappingFileLockException heldUnderAnotherName) {
      isFree = false;
    } catch (IOException | UnsupportedOperationException shareWithoutLocks) {
      // Publishing the result warns of such a folder.
      isFree = true;
    }
    DesignLock lock = new DesignLock(file, channel);
    if (!isFree) {
      lock.close();
      throw inUse(folder);
    }
    return lock;
  }

  @Override
  public void close() {
    try {
      if (channel.isPresent()) {
        channel.get().close();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      HELD.remove(file);
    }
  }

  private static UncheckedIOException inUse(Path folder) {
    return new UncheckedIOException(
        new IOException(
            "another design is running in "
                + folder
                + "; wait for it to end, or name another folder with --out"));
  }
}
