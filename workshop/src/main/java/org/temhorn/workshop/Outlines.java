package org.temhorn.workshop;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.temhorn.physics.geometry.Loft;
import org.temhorn.physics.geometry.Vertex;

/** Closed outlines in a drawing's plane, offset and merged by JTS. */
final class Outlines {
  private static final GeometryFactory PLANE = new GeometryFactory();

  /** The longest point that an offset gives a sharp corner, in offsets. */
  private static final double LONGEST_MITRE = 4;

  private Outlines() {}

  /** The outline that lies so far outside this one. */
  static List<Point> grown(List<Point> outline, double offset) {
    if (offset == 0) {
      return outline;
    }
    Geometry shape =
        PLANE.createPolygon(
            coordinates(Stream.concat(outline.stream(), Stream.of(outline.get(0)))));
    BufferParameters mitred =
        new BufferParameters(
            1, BufferParameters.CAP_FLAT, BufferParameters.JOIN_MITRE, LONGEST_MITRE);
    return outlines(BufferOp.bufferOp(shape, offset, mitred)).stream().findFirst().orElse(outline);
  }

  /** What a body covers in a view, which places each corner. */
  static List<List<Point>> silhouette(Loft body, Function<Vertex, Point> view) {
    List<Geometry> cells = new ArrayList<>();
    for (int i = 1; i < body.sections().size(); i++) {
      Stream<Point> corners =
          body.sections().subList(i - 1, i + 1).stream()
              .flatMap(section -> section.corners().stream())
              .map(view);
      cells.add(PLANE.createMultiPointFromCoords(coordinates(corners)).convexHull());
    }
    return outlines(OverlayNGRobust.union(cells, PLANE));
  }

  private static Coordinate[] coordinates(Stream<Point> points) {
    return points.map(point -> new Coordinate(point.x(), point.y())).toArray(Coordinate[]::new);
  }

  private static List<List<Point>> outlines(Geometry shapes) {
    return IntStream.range(0, shapes.getNumGeometries())
        .mapToObj(shapes::getGeometryN)
        .filter(shape -> shape instanceof Polygon && !shape.isEmpty())
        .map(
            shape ->
                Stream.of(((Polygon) shape).getExteriorRing().getCoordinates())
                    .skip(1)
                    .map(at -> new Point(at.x, at.y))
                    .toList())
        .toList();
  }
}
