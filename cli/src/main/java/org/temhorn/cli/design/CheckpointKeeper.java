package org.temhorn.cli.design;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.temhorn.cli.terminal.Terminal;
import org.temhorn.formats.BadInputException;
import org.temhorn.formats.checkpoint.CheckpointFile;
import org.temhorn.formats.store.DesignLock;
import org.temhorn.formats.store.OutputFolder;
import org.temhorn.optimizer.run.Checkpoint;
import org.temhorn.optimizer.run.CheckpointMismatchException;

/** Keeps a run's checkpoint in its result folder, from a thread of its own, whatever the stage. */
public final class CheckpointKeeper implements AutoCloseable {
  static final String NAME = "checkpoint.bin";
  static final String SET_ASIDE = "checkpoint.unfinished.bin";

  private static final long FIRST_MILLIS = 500;
  private static final long INTERVAL_MILLIS = 2000;

  private final OutputFolder folder;
  private final DesignLock lock;
  private final String label;
  private final CheckpointFile origin;
  private final Terminal terminal;
  private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
  private long savedRevision;
  private boolean finished;
  private boolean warned;

  private CheckpointKeeper(
      OutputFolder folder,
      DesignLock lock,
      String label,
      CheckpointFile origin,
      Terminal terminal) {
    this.lock = lock;
    this.folder = folder;
    this.label = label;
    this.origin = origin;
    this.terminal = terminal;
    savedRevision = origin.checkpoint().revision();
  }

  /**
   * Starts to keep the checkpoint of a new run or, to resume, the one that the folder holds. No
   * other design can run in the folder until this is closed.
   *
   * @param label names the run to whoever later tries to resume it with another spec
   */
  @SuppressWarnings("FutureReturnValueIgnored") // A failed save is reported where it happens.
  public static CheckpointKeeper open(
      OutputFolder folder, String label, boolean resume, Terminal terminal) {
    DesignLock lock = folder.lockForDesign();
    CheckpointKeeper keeper;
    try {
      keeper =
          new CheckpointKeeper(
              folder, lock, label, origin(folder, label, resume, terminal), terminal);
    } catch (BadInputException | UncheckedIOException refusal) {
      lock.close();
      throw refusal;
    }
    keeper.timer.scheduleWithFixedDelay(
        keeper::save, FIRST_MILLIS, INTERVAL_MILLIS, TimeUnit.MILLISECONDS);
    return keeper;
  }

  private static CheckpointFile origin(
      OutputFolder folder, String label, boolean resume, Terminal terminal) {
    Path file = folder.path().resolve(NAME);
    if (Files.exists(file)) {
      if (resume) {
        return CheckpointFile.read(file);
      }
      clearAway(folder, terminal);
    } else if (resume) {
      terminal.warn("there is no " + file + " to resume from, so the design starts afresh");
    }
    return new CheckpointFile(label, false, new Checkpoint());
  }

  public Checkpoint checkpoint() {
    return origin.checkpoint();
  }

  /** Says whose checkpoint this is, and how that run differs from the one asked for. */
  public BadInputException refusal(CheckpointMismatchException mismatch) {
    return new BadInputException(
        folder.path().resolve(NAME)
            + ": cannot resume "
            + label
            + "\nthe checkpoint is of "
            + origin.label()
            + ", which differs in: "
            + String.join(", ", mismatch.differences())
            + "\nresume with that spec and those options, or leave out --resume to start again");
  }

  /** Records that the run's result is safe, so that a later run may replace the checkpoint. */
  public synchronized void finish() {
    finished = true;
    savedRevision = -1;
  }

  /** A checkpoint that cannot be saved is no reason to give up the run. */
  public synchronized void save() {
    long revision = checkpoint().revision();
    if (revision == savedRevision) {
      return;
    }
    try {
      folder.write(NAME, new CheckpointFile(label, finished, checkpoint()).bytes());
      savedRevision = revision;
    } catch (UncheckedIOException failure) {
      if (!warned) {
        terminal.warn("no checkpoint was saved: " + failure.getMessage());
      }
      warned = true;
    }
  }

  @Override
  public void close() {
    timer.shutdown();
    save();
    lock.close();
  }

  /** A forgotten --resume must not cost the work of an unfinished run. */
  private static void clearAway(OutputFolder folder, Terminal terminal) {
    Path file = folder.path().resolve(NAME);
    if (isFinished(file)) {
      folder.delete(NAME);
      return;
    }
    Path aside = folder.path().resolve(SET_ASIDE);
    for (int number = 2; Files.exists(aside, LinkOption.NOFOLLOW_LINKS); number++) {
      aside = folder.path().resolve(SET_ASIDE.replace(".bin", "-" + number + ".bin"));
    }
    try {
      Files.move(file, aside, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    terminal.warn(
        "starting afresh; an unfinished run's checkpoint is now "
            + aside
            + " (name it "
            + NAME
            + " again for --resume)");
  }

  private static boolean isFinished(Path file) {
    try {
      return CheckpointFile.read(file).finished();
    } catch (BadInputException unreadable) {
      return false;
    }
  }
}
