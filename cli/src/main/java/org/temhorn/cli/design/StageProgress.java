package org.temhorn.cli.design;

import org.jspecify.annotations.Nullable;
import org.temhorn.cli.terminal.ProgressBar;
import org.temhorn.cli.terminal.Terminal;
import org.temhorn.optimizer.run.ProgressListener;

/** One progress bar for each stage of a design. */
public final class StageProgress implements ProgressListener, AutoCloseable {
  private final Terminal terminal;
  private String stage = "";
  private @Nullable ProgressBar bar;

  public StageProgress(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public synchronized void advanced(String stage, int done, int total) {
    if (bar == null || !stage.equals(this.stage)) {
      close();
      this.stage = stage;
      bar = terminal.progress(stage);
    }
    bar.update((double) done / Math.max(1, total), done + " of " + total);
  }

  @Override
  public synchronized void close() {
    if (bar != null) {
      bar.close();
    }
  }
}
