package org.temhorn.cli.export;

import org.temhorn.cli.store.Decimals;

/** Measures as the drawings and the instructions spell them. */
final class Measures {
  private Measures() {}

  /** To a hundredth, with no unit. */
  static String number(double millimetres) {
    return Decimals.places(millimetres, 2);
  }

  static String mm(double millimetres) {
    return number(millimetres) + " mm";
  }

  /** To a tenth of a degree, with its sign. */
  static String turn(double radians) {
    String degrees = Decimals.places(Math.toDegrees(radians), 1);
    return (degrees.startsWith("-") || degrees.equals("0") ? "" : "+") + degrees + "°";
  }

  static String ohms(double ohms) {
    return Decimals.significant(ohms, 4);
  }

  static String sheet(double ohmsPerSquare) {
    return ohms(ohmsPerSquare) + " ohm/sq";
  }
}
