package org.temhorn.optimizer.run;

/** Hears how far a design has come. It may be called from any of the run's threads. */
@FunctionalInterface
public interface ProgressListener {
  /**
   * Reports a step.
   *
   * @param stage a word or two for people, such as "Searching"
   */
  void advanced(String stage, int done, int total);
}
