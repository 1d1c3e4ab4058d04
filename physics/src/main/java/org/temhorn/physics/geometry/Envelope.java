package org.temhorn.physics.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * The box that an antenna fits: its plates, feed, plastic and flange, and the first 10 mm (SMA) or
 * 20 mm (N) behind the connector's face. The rest of the cable is left out.
 *
 * @param width in x, about x = 0
 * @param bottom the least y
 * @param back the least z
 */
public record Envelope(double width, double bottom, double top, double back, double front) {
  public static Envelope of(Assembly assembly) {
    return union(ofParts(assembly).stream());
  }

  /** The box of each part: the upper plate, the lower plate, any connector, and each body. */
  public static List<Envelope> ofParts(Assembly assembly) {
    List<Envelope> parts = new ArrayList<>();
    for (PlateSide side : PlateSide.values()) {
      parts.add(
          union(
              Stream.of(assembly.plate(side), assembly.outerFace(side))
                  .flatMap(face -> face.rows().stream())
                  .map(row -> at(row.width(), row.y(), row.z()))));
    }
    assembly.connector().ifPresent(connector -> parts.add(ofConnector(assembly, connector)));
    for (Loft body : assembly.lofts()) {
      parts.add(
          union(
              body.sections().stream()
                  .flatMap(section -> section.corners().stream())
                  .map(corner -> at(2 * corner.x(), corner.y(), corner.z()))));
    }
    return parts;
  }

  /** In z. */
  public double length() {
    return front - back;
  }

  /** In y. */
  public double height() {
    return top - bottom;
  }

  private static Envelope ofConnector(Assembly assembly, Connector connector) {
    double depth =
        switch (connector.type()) {
          case SMA -> 10e-3;
          case N -> 20e-3;
        };
    double side = Math.max(connector.flange(), connector.bodyDiameter());
    if (connector.mount() instanceof Mount.Through through) {
      double face = heightAt(assembly.lower(), through.z());
      return new Envelope(side, face - depth, face, through.z() - side / 2, through.z() + side / 2);
    }
    double face = assembly.lower().first().z();
    double axis = assembly.upper().first().y();
    return new Envelope(side, axis - side / 2, axis + side / 2, face - depth, face);
  }

  private static double heightAt(Plate plate, double z) {
    List<PlateRow> rows = plate.rows();
    int next = 1;
    while (rows.get(next).z() < z) {
      next++;
    }
    PlateRow from = rows.get(next - 1);
    return from.toward(rows.get(next), (z - from.z()) / (rows.get(next).z() - from.z())).y();
  }

  private static Envelope at(double width, double y, double z) {
    return new Envelope(width, y, y, z, z);
  }

  private static Envelope union(Stream<Envelope> boxes) {
    return boxes
        .reduce(
            (one, other) ->
                new Envelope(
                    Math.max(one.width, other.width),
                    Math.min(one.bottom, other.bottom),
                    Math.max(one.top, other.top),
                    Math.min(one.back, other.back),
                    Math.max(one.front, other.front)))
        .orElseThrow();
  }
}
