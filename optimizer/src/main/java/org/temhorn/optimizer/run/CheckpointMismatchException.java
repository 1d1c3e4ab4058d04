package org.temhorn.optimizer.run;

import java.util.List;

/** A checkpoint was offered to a run other than the one that filled it. */
public final class CheckpointMismatchException extends IllegalArgumentException {
  private final List<String> differences;

  public CheckpointMismatchException(List<String> differences) {
    super("the checkpoint is of another run, which differs in: " + String.join(", ", differences));
    this.differences = List.copyOf(differences);
  }

  /** The keys of the spec and the settings that differ, such as "band" or "seed". */
  public List<String> differences() {
    return differences;
  }
}
