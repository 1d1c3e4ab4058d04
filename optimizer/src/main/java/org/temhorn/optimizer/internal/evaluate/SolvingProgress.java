package org.temhorn.optimizer.internal.evaluate;

import org.temhorn.optimizer.run.ProgressListener;

/** Reports the full-wave work in estimated milliseconds of one core, against a fixed total. */
public final class SolvingProgress {

  private static final String STAGE = "Solving";

  private final ProgressListener listener;
  private int total;
  private double done;

  public SolvingProgress(ProgressListener listener) {
    this.listener = listener;
  }

  /** Work before this is not reported. */
  public synchronized void start(double seconds) {
    total = (int) Math.max(1, Math.min(1e3 * seconds, Integer.MAX_VALUE));
    done = 0;
    listener.advanced(STAGE, 0, total);
  }

  synchronized void add(double seconds) {
    int before = shown();
    done += 1e3 * seconds;
    if (total > 0 && shown() > before) {
      listener.advanced(STAGE, shown(), total);
    }
  }

  public synchronized void finish() {
    listener.advanced(STAGE, total, total);
    total = 0;
  }

  private int shown() {
    return (int) Math.min(done, total - 1);
  }
}
