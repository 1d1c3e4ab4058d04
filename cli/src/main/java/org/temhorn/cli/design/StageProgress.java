package org.temhorn.cli.design;

import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.temhorn.cli.terminal.ProgressBar;
import org.temhorn.cli.terminal.Terminal;
import org.temhorn.optimizer.run.ProgressListener;

/** One progress bar for each stage of a design, with the time that a long stage has left. */
public final class StageProgress implements ProgressListener, AutoCloseable {
  /** The stage whose steps are estimated milliseconds of one core. Other stages count things. */
  private static final String SOLVING = "Solving";

  /** In seconds. Less is not worth announcing, and too little to judge the pace by. */
  private static final double NOTICEABLE = 5;

  private final Terminal terminal;
  private final int cores;
  private final LongSupplier nanoseconds;
  private String stage = "";
  private long start;
  private int doneAtStart;
  private @Nullable ProgressBar bar;

  public StageProgress(Terminal terminal, int threads) {
    this(terminal, Math.min(threads, Runtime.getRuntime().availableProcessors()), System::nanoTime);
  }

  StageProgress(Terminal terminal, int cores, LongSupplier nanoseconds) {
    this.terminal = terminal;
    this.cores = cores;
    this.nanoseconds = nanoseconds;
  }

  @Override
  public synchronized void advanced(String stage, int done, int total) {
    boolean isSolving = stage.equals(SOLVING);
    if (bar == null || !stage.equals(this.stage)) {
      close();
      this.stage = stage;
      start = nanoseconds.getAsLong();
      doneAtStart = done;
      double expected = (total - done) / 1e3 / cores;
      if (isSolving && expected >= NOTICEABLE) {
        terminal.err().println("Solving full-wave will take about " + roughly(expected) + ".");
      }
      bar = terminal.progress(stage);
    }
    String count = isSolving ? "" : done + " of " + total + "  ";
    bar.update((double) done / Math.max(1, total), count + timeLeft(done, total));
  }

  /** At the pace of the stage so far. */
  synchronized String timeLeft(int done, int total) {
    double elapsed = (nanoseconds.getAsLong() - start) / 1e9;
    return elapsed < NOTICEABLE || done <= doneAtStart || done >= total
        ? ""
        : "about " + roughly(elapsed * (total - done) / (done - doneAtStart)) + " left";
  }

  @Override
  public synchronized void close() {
    if (bar != null) {
      bar.close();
    }
  }

  private static String roughly(double seconds) {
    return seconds < 90
        ? 5 * (long) Math.ceil(seconds / 5) + " s"
        : Math.round(seconds / 60) + " min";
  }
}
