package org.temhorn.optimizer.internal.evaluate;

import java.util.Optional;
import java.util.function.Supplier;
import org.temhorn.optimizer.run.Checkpoint;
import org.temhorn.physics.response.NumericalFailureException;

/**
 * Keeps each costly step's outcome in the checkpoint, under a digest of all that decides it. A
 * resumed run replays the same steps and finds them done, so it ends as an undisturbed one would.
 */
final class StepCache {

  /** Raise this when a step's meaning changes; older entries are then done again. */
  private static final int VERSION = 4;

  private final Checkpoint checkpoint;

  StepCache(Checkpoint checkpoint) {
    this.checkpoint = checkpoint;
  }

  boolean has(String step, NumberBuffer inputs) {
    return checkpoint.get(name(step, inputs)).isPresent();
  }

  /** A numerical failure is remembered too, as no numbers at all. Any other failure surfaces. */
  Optional<NumberBuffer> of(String step, NumberBuffer inputs, Supplier<NumberBuffer> work) {
    String name = name(step, inputs);
    Optional<double[]> saved = checkpoint.get(name);
    double[] outcome = saved.orElseGet(() -> attempt(work));
    if (saved.isEmpty()) {
      checkpoint.put(name, outcome);
    }
    return outcome.length == 0 ? Optional.empty() : Optional.of(new NumberBuffer(outcome));
  }

  private static String name(String step, NumberBuffer inputs) {
    return "verify/" + VERSION + "/" + step + "/" + Long.toHexString(inputs.digest());
  }

  private static double[] attempt(Supplier<NumberBuffer> work) {
    try {
      return work.get().toArray();
    } catch (NumericalFailureException failure) {
      return new double[0];
    }
  }
}
