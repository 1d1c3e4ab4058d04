package org.temhorn.physics.internal.sweep;

import java.util.function.DoubleConsumer;

/** Tells a listener the fraction done, which never falls and ends at 1. */
final class Progress {
  private final DoubleConsumer listener;
  private final double total;
  private double done;

  Progress(DoubleConsumer listener, double total) {
    this.listener = listener;
    this.total = total;
  }

  /** Something to call after each of the steps that a piece of work has. */
  Runnable steps(double work, int count) {
    return () -> advance(work / count);
  }

  void finish() {
    listener.accept(1);
  }

  private synchronized void advance(double work) {
    done += work;
    listener.accept(Math.min(1, done / total));
  }
}
