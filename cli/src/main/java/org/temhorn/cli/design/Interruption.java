package org.temhorn.cli.design;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/**
 * Turns Ctrl-C, or a polite kill, into a request to stop, and holds the process open until this is
 * closed. The exit status is then the signal's, as shells expect.
 */
public final class Interruption implements AutoCloseable {
  /** A solve that cannot be cut short must not hold the terminal for ever. */
  private static final long PATIENCE_SECONDS = 60;

  private final CountDownLatch closed = new CountDownLatch(1);
  private final Thread hook;
  private volatile boolean requested;

  /** The first aid runs as soon as the signal arrives. */
  public Interruption(Runnable firstAid) {
    hook = new Thread(() -> waitForClose(firstAid), "temhorn-interruption");
    Runtime.getRuntime().addShutdownHook(hook);
  }

  public boolean isRequested() {
    return requested;
  }

  @Override
  public void close() {
    closed.countDown();
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException alreadyExiting) {
      requested = true;
    }
  }

  private void waitForClose(Runnable firstAid) {
    requested = true;
    firstAid.run();
    try {
      if (!closed.await(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
        firstAid.run();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
