package org.temhorn.formats.input;

import java.util.Locale;

/** The columns of station tables and plate tables. */
enum TableColumn {
  PLATE,
  Z,
  Y,
  GAP,
  WIDTH,
  RESISTANCE;

  String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  boolean isLength() {
    return this != PLATE && this != RESISTANCE;
  }

  /** Whether it measures across the horn, and so is positive and may be given by half. */
  boolean isExtent() {
    return this == GAP || this == WIDTH;
  }

  /** The heading that we write. */
  String example() {
    return this == RESISTANCE ? "ohms_per_square" : isLength() ? key() + "_mm" : key();
  }
}
