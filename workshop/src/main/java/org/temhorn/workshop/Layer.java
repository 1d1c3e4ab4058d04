package org.temhorn.workshop;

import java.util.List;
import java.util.OptionalInt;

/** What a mark in a drawing stands for, and so how it looks. */
enum Layer {
  CUT(0x000000, 0.2, List.of()),
  RESISTIVE(0x9A4A00, 0.2, List.of(), 0xFBE3C4),
  FOLD(0x0050B4, 0.35, List.of(1.5, 1.0)),
  BEND(0x0050B4, 0.12, List.of(1.5, 1.0)),
  SOLDER(0xC00020, 0.3, List.of(0.6, 0.6)),
  CENTRE(0x808080, 0.1, List.of(4.0, 1.0, 0.5, 1.0)),
  GUIDE(0x808080, 0.08, List.of()),
  NOTE(0x000000, 0.15, List.of()),
  TRACE(0x0050B4, 0.45, List.of()),
  SECOND_TRACE(0xC00020, 0.35, List.of(1.2, 0.6)),
  METAL(0x000000, 0.12, List.of(), 0xC8C8C8),
  DIELECTRIC(0x000000, 0.08, List.of(), 0xFFFFFF),
  PLASTIC(0x3C6E8F, 0.1, List.of(), 0xD6E8F5),
  FOAM(0x90A890, 0.1, List.of(), 0xEEF5EA);

  private final int colour;
  private final double lineWidth;

  @SuppressWarnings("ImmutableEnumChecker")
  private final List<Double> dashes;

  private final OptionalInt fill;

  Layer(int colour, double lineWidth, List<Double> dashes) {
    this(colour, lineWidth, dashes, OptionalInt.empty());
  }

  Layer(int colour, double lineWidth, List<Double> dashes, int fill) {
    this(colour, lineWidth, dashes, OptionalInt.of(fill));
  }

  Layer(int colour, double lineWidth, List<Double> dashes, OptionalInt fill) {
    this.colour = colour;
    this.lineWidth = lineWidth;
    this.dashes = dashes;
    this.fill = fill;
  }

  /** Of lines and text, as 0xRRGGBB. */
  int colour() {
    return colour;
  }

  /** In millimetres of paper, as are the dashes. */
  double lineWidth() {
    return lineWidth;
  }

  List<Double> dashes() {
    return dashes;
  }

  /** The colour inside a closed outline. */
  OptionalInt fill() {
    return fill;
  }
}
