package org.temhorn.workshop;

import org.temhorn.physics.geometry.PlateRow;

/**
 * A place or a direction in a drawing's plane, in millimetres. In a side view, x is the horn's z.
 */
record Point(double x, double y) {
  /** Millimetres in a metre. */
  static final double MM = 1e3;

  static Point sideView(PlateRow row) {
    return new Point(MM * row.z(), MM * row.y());
  }

  Point plus(Point other) {
    return plus(other.x, other.y);
  }

  Point plus(double right, double up) {
    return new Point(x + right, y + up);
  }

  Point minus(Point other) {
    return plus(-other.x, -other.y);
  }

  Point times(double factor) {
    return new Point(x * factor, y * factor);
  }

  Point toward(Point other, double fraction) {
    return plus(other.minus(this).times(fraction));
  }

  double dot(Point other) {
    return x * other.x + y * other.y;
  }

  double length() {
    return Math.hypot(x, y);
  }

  /** The direction a quarter turn anticlockwise from this one, of length 1. */
  Point normal() {
    return new Point(-y, x).times(1 / length());
  }

  /** The angle from this direction to another, anticlockwise. */
  double angleTo(Point other) {
    return Math.atan2(x * other.y - y * other.x, dot(other));
  }

  Point mirrored() {
    return new Point(x, -y);
  }
}
