package org.temhorn.cli.input;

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

  /** The heading that we write. */
  String example() {
    return this == RESISTANCE ? "ohms_per_square" : isLength() ? key() + "_mm" : key();
  }
}
