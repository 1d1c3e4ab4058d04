package org.temhorn.optimizer.spec;

import java.util.Locale;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.response.Band;

/** A figure to improve. Its least value over the band is maximized, or its greatest minimized. */
public record Objective(Direction direction, Figure figure, Band band) {
  /** Which way is better. */
  public enum Direction {
    MINIMIZE,
    MAXIMIZE;

    public String key() {
      return name().toLowerCase(Locale.ROOT);
    }
  }
}
