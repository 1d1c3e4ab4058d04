package org.temhorn.physics.internal.algebra;

import java.util.function.Consumer;

/** Says that OpenBLAS did not load. A library must not print, so by default it is only logged. */
public final class FallbackNotice {
  private static volatile Consumer<String> listener =
      message -> System.getLogger("org.temhorn").log(System.Logger.Level.DEBUG, message);

  private FallbackNotice() {}

  /** Call it before the first full-wave solution. */
  public static void sendTo(Consumer<String> other) {
    listener = other;
  }

  static void send(String message) {
    listener.accept(message);
  }
}
