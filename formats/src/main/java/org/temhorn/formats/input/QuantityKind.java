package org.temhorn.formats.input;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.temhorn.formats.store.Decimals;

/** The kinds of quantity, and the units that each may be written in. */
@SuppressWarnings("ImmutableEnumChecker") // The map is filled once, and never handed out.
enum QuantityKind {
  FREQUENCY(
      "a frequency in Hz, kHz, MHz or GHz",
      "GHz",
      1e9,
      Map.of(
          "hz hertz",
          "1",
          "khz kilohertz",
          "1e3",
          "mhz megahertz",
          "1e6",
          "ghz gigahertz",
          "1e9",
          "thz",
          "1e12")),
  LENGTH(
      "a length in mm, cm, m, inch or mil",
      "mm",
      1e-3,
      Map.of(
          "um µm μm micron microns", "1e-6",
          "mm millimeter millimeters millimetre millimetres", "1e-3",
          "cm centimeter centimeters centimetre centimetres", "1e-2",
          "m meter meters metre metres", "1",
          "in inch inches \" ″ ”", "0.0254",
          "ft foot feet", "0.3048",
          "mil mils thou", "0.0000254")),
  ANGLE(
      "an angle in deg",
      "deg",
      Math.PI / 180,
      Map.of(
          "deg degs degree degrees ° º ˚", "1", "rad radian radians", "57.29577951308232087680")),
  // The Greek code page's omega is a U with a grave accent in the Western one.
  IMPEDANCE(
      "an impedance in ohm",
      "ohm",
      1,
      Map.of(
          "ohm ohms ω ù ohm/sq ohms/sq ω/sq ω/□ ohm/square ohms/square ohmpersquare ohmspersquare",
          "1")),
  LEVEL("a level in dB", "dB", 1, Map.of("db", "1")),
  GAIN("a gain in dBi", "dBi", 1, Map.of("dbi db", "1")),
  TIME(
      "a time in ps or ns",
      "ns",
      1e-9,
      Map.of("ps", "1e-12", "ns", "1e-9", "us µs μs", "1e-6", "s", "1")),
  PERCENT("a share in %", "%", 0.01, Map.of("% percent", "0.01")),
  FIELD("a field in V/m", "V/m", 1, Map.of("v/m", "1", "kv/m", "1e3", "mv/m", "1e-3")),
  NUMBER("a plain number", "", 1, Map.of(":1", "1"));

  private final String description;
  private final String symbol;
  private final double usualUnit;
  private final Map<String, BigDecimal> factors = new HashMap<>();

  QuantityKind(String description, String symbol, double usualUnit, Map<String, String> spellings) {
    this.description = description;
    this.symbol = symbol;
    this.usualUnit = usualUnit;
    for (Map.Entry<String, String> unit : spellings.entrySet()) {
      for (String spelling : unit.getKey().split(" ", -1)) {
        factors.put(spelling, new BigDecimal(unit.getValue()));
      }
    }
  }

  /** The dimension that has this unit. */
  static Optional<QuantityKind> ofUnit(String unit) {
    return Arrays.stream(values()).filter(dimension -> dimension.has(unit)).findFirst();
  }

  String description() {
    return description;
  }

  /** The unit that values are shown in. */
  String symbol() {
    return symbol;
  }

  /** Whether a number without a unit could be in either of two. */
  boolean needsUnit() {
    return this == FREQUENCY || this == LENGTH || this == TIME;
  }

  boolean has(String unit) {
    return factors.containsKey(plain(unit));
  }

  /** Scales in decimal, so that 3100 MHz and 3.1 GHz are the same double. */
  double toSi(BigDecimal number, String unit) {
    double value = number.multiply(factors.getOrDefault(plain(unit), BigDecimal.ONE)).doubleValue();
    return this == ANGLE ? Math.toRadians(value) : value;
  }

  double inUsualUnit(double si) {
    return si / usualUnit;
  }

  String show(double si) {
    return (Decimals.brief(inUsualUnit(si)) + " " + symbol).strip();
  }

  private static String plain(String unit) {
    String plain = unit.toLowerCase(Locale.ROOT).replace(" ", "");
    return plain.length() > 1 && plain.endsWith(".")
        ? plain.substring(0, plain.length() - 1)
        : plain;
  }
}
