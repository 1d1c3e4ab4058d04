package org.temhorn.workshop;

import java.util.Locale;

/** The size of build.pdf's pages. */
public enum Paper {
  A4(210, 297),
  LETTER(215.9, 279.4);

  private final double width;
  private final double height;

  Paper(double width, double height) {
    this.width = width;
    this.height = height;
  }

  /** The name that users write. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** In millimetres. */
  double width() {
    return width;
  }

  /** In millimetres. */
  double height() {
    return height;
  }
}
