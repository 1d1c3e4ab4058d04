package org.temhorn.cli.terminal;

import java.io.PrintWriter;
import java.util.function.LongSupplier;
import org.temhorn.report.text.TaskProgress;

/** Shows how far a task has come. Any thread may update it, as often as it likes. */
public final class ProgressBar implements TaskProgress {
  private static final long REDRAW_NANOS = 100_000_000;
  private static final long PLAIN_LINE_NANOS = 2_000_000_000;
  private static final int BAR_WIDTH = 24;

  /** A longer line would wrap on the narrowest usual terminal, and could not be redrawn. */
  private static final int LINE_WIDTH = 79;

  private final String task;
  private final PrintWriter err;
  private final boolean redraws;
  private final LongSupplier clock;
  private final long start;
  private long due;
  private int drawn;
  private boolean closed;

  ProgressBar(String task, PrintWriter err, boolean redraws, LongSupplier clock) {
    this.task = task;
    this.err = err;
    this.redraws = redraws;
    this.clock = clock;
    start = clock.getAsLong();
  }

  @Override
  public void update(double fraction) {
    update(fraction, "");
  }

  /** Reports the part that is done, from 0 to 1, with a few words on the state of the work. */
  public synchronized void update(double fraction, String note) {
    long elapsed = clock.getAsLong() - start;
    if (closed || elapsed < due) {
      return;
    }
    // A log gets its lines ever more rarely, so that an hour's work does not flood it.
    due = elapsed + (redraws ? REDRAW_NANOS : Math.max(PLAIN_LINE_NANOS, elapsed / 5));
    double done = Math.max(0, Math.min(1, fraction));
    String state = ((int) (100 * done) + "%, " + elapsed / 1_000_000_000 + " s  " + note).strip();
    if (redraws) {
      int filled = (int) (BAR_WIDTH * done);
      draw(task + " [" + "#".repeat(filled) + "-".repeat(BAR_WIDTH - filled) + "] " + state);
    } else {
      err.println(task + ": " + state);
    }
  }

  /** Takes the bar off the screen. */
  @Override
  public synchronized void close() {
    if (drawn > 0) {
      draw("");
    }
    closed = true;
  }

  private void draw(String line) {
    String shown = line.substring(0, Math.min(line.length(), LINE_WIDTH));
    err.print(shown + " ".repeat(Math.max(0, drawn - shown.length())) + "\r");
    err.flush();
    drawn = shown.length();
  }
}
