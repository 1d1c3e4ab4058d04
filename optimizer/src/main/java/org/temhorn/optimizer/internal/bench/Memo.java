package org.temhorn.optimizer.internal.bench;

import java.util.Optional;
import java.util.function.Supplier;
import org.temhorn.optimizer.run.Checkpoint;

/**
 * Keeps each costly step's outcome in the checkpoint, under a digest of all that decides it. A
 * resumed run replays the same steps and finds them done, so it ends as an undisturbed one would.
 */
public final class Memo {
  /** Raise this when a step's meaning changes; older entries are then done again. */
  private static final int EDITION = 1;

  private final Checkpoint checkpoint;

  public Memo(Checkpoint checkpoint) {
    this.checkpoint = checkpoint;
  }

  /** A numerical failure is remembered too, as no numbers at all. */
  public Optional<Tape> of(String step, Tape inputs, Supplier<Tape> work) {
    String name = "verify/" + EDITION + "/" + step + "/" + Long.toHexString(inputs.digest());
    Optional<double[]> saved = checkpoint.get(name);
    double[] outcome = saved.orElseGet(() -> attempt(work));
    if (saved.isEmpty()) {
      checkpoint.put(name, outcome);
    }
    return outcome.length == 0 ? Optional.empty() : Optional.of(new Tape(outcome));
  }

  private static double[] attempt(Supplier<Tape> work) {
    try {
      return work.get().toArray();
    } catch (Stopped stopped) {
      throw stopped;
    } catch (RuntimeException numericalFailure) {
      return new double[0];
    }
  }
}
