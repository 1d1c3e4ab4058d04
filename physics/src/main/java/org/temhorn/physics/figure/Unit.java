package org.temhorn.physics.figure;

/** The unit that people read a figure in. Inside, values are SI, and levels are decibels. */
public enum Unit {
  DECIBEL("dB", "_db", 1),
  DECIBEL_ISOTROPIC("dBi", "_dbi", 1),
  RATIO("", "", 1),
  DEGREE("deg", "_deg", 180 / Math.PI),
  NANOSECOND("ns", "_ns", 1e9),
  MILLIMETRE("mm", "_mm", 1e3),
  PERCENT("%", "_percent", 100),
  VOLT_PER_METRE("V/m", "_v_per_m", 1);

  private final String symbol;
  private final String suffix;
  private final double perSi;

  Unit(String symbol, String suffix, double perSi) {
    this.symbol = symbol;
    this.suffix = suffix;
    this.perSi = perSi;
  }

  public String symbol() {
    return symbol;
  }

  /** What a column's or a key's name ends in. */
  public String suffix() {
    return suffix;
  }

  public double fromSi(double value) {
    return value * perSi;
  }

  public double toSi(double value) {
    return value / perSi;
  }
}
