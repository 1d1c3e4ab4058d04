package org.temhorn.workshop;

import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.temhorn.formats.store.Decimals;
import org.temhorn.physics.geometry.Envelope;
import org.temhorn.physics.geometry.Material;

/** Measures as the drawings and the instructions spell them. */
final class Measures {
  private Measures() {}

  /**
   * As {@link Decimals#places}, in whole-number arithmetic: a solid has thousands of coordinates,
   * and they are written before Java has compiled anything.
   */
  static String places(double value, int places) {
    long unit = (long) Math.pow(10, places);
    if (!(Math.abs(value) * unit < 1e15)) {
      return Decimals.places(value, places);
    }
    long units = Math.round(Math.abs(value) * unit);
    String whole = (value < 0 && units > 0 ? "-" : "") + units / unit;
    long fraction = unit + units % unit;
    while (fraction % 10 == 0) {
      fraction /= 10;
    }
    return fraction == 1 ? whole : whole + "." + Long.toString(fraction).substring(1);
  }

  /** To a millionth of a millimetre. */
  static String coordinates(Vector3D point, String separator) {
    return places(point.getX(), 6)
        + separator
        + places(point.getY(), 6)
        + separator
        + places(point.getZ(), 6);
  }

  /** A length, a width and a height. */
  static String box(Envelope box) {
    return box(box.length(), box.width(), box.height());
  }

  /** Of sizes in metres. */
  static String box(double length, double width, double height) {
    return Stream.of(length, width, height)
        .map(size -> Decimals.places(Point.MM * size, 1))
        .collect(Collectors.joining(" × ", "", " mm"));
  }

  /** By its name, or else by its permittivity. */
  static String material(Material material) {
    String solid = material.name().map(name -> name.toUpperCase(Locale.ROOT)).orElse("Plastic");
    return solid
        + (material.infill() < 1
            ? ", " + Decimals.places(100 * material.infill(), 0) + "% infill"
            : "")
        + ", εr "
        + Decimals.places(material.permittivity(), 2);
  }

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
