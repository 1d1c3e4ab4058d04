package org.temhorn.optimizer.internal;

import java.util.function.BooleanSupplier;
import org.temhorn.optimizer.run.Checkpoint;
import org.temhorn.optimizer.run.ProgressListener;

/** What every stage of one design run shares. */
public record Run(
    long seed,
    int threads,
    Checkpoint checkpoint,
    ProgressListener listener,
    BooleanSupplier stop) {
  /** A run that nobody watches, stops or resumes. */
  public static Run unattended(long seed, int threads) {
    return new Run(seed, threads, new Checkpoint(), (stage, done, total) -> {}, () -> false);
  }

  public boolean isStopped() {
    return stop.getAsBoolean();
  }
}
