package org.temhorn.cli.export;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.temhorn.physics.geometry.Horn;

/** A place or a direction in a drawing's plane, in metres. */
record Point(double x, double y) {
  Point plus(Point other) {
    return new Point(x + other.x, y + other.y);
  }

  Point minus(Point other) {
    return new Point(x - other.x, y - other.y);
  }

  Point times(double factor) {
    return new Point(x * factor, y * factor);
  }

  double dot(Point other) {
    return x * other.x + y * other.y;
  }

  /** The direction a quarter turn anticlockwise from this one, of length 1. */
  Point normal() {
    return new Point(-y, x).times(1 / Math.hypot(x, y));
  }

  Point mirrored() {
    return new Point(x, -y);
  }

  /** The anticlockwise outline between an upper edge, drawn left to right, and its mirror image. */
  static List<Point> outlineBelow(List<Point> edge) {
    List<Point> outline = new ArrayList<>(edge);
    Collections.reverse(outline);
    outline.addAll(0, edge.stream().map(Point::mirrored).toList());
    return outline;
  }

  /** The upper plate from the side: x is the horn's z. */
  static List<Point> sideView(Horn horn) {
    return horn.stations().stream().map(at -> new Point(at.z(), at.gap() / 2)).toList();
  }
}
