package org.temhorn.physics.internal.mesher;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.temhorn.physics.geometry.Loft;
import org.temhorn.physics.internal.patch.Cell;
import org.temhorn.physics.internal.patch.CellSide;
import org.temhorn.physics.internal.patch.SpaceCurve;
import org.temhorn.physics.internal.patch.Vec3;

/**
 * A loft by place: the mean length of its four edges from the first section. Two fractions, u and
 * v, give a point within a section, as in a {@link Cell}.
 */
final class LoftShape {
  /** Sections closer than this are one. */
  private static final double SAME = 1e-9;

  private final double[] places;
  private final List<Vec3[]> sections;
  private final List<Polyline> edges = new ArrayList<>();

  /** Each section has its corners in the order of a cell's edges. */
  private LoftShape(List<Vec3[]> sections) {
    List<Vec3[]> distinct = new ArrayList<>(sections.subList(0, 1));
    double[] found = new double[sections.size()];
    for (Vec3[] section : sections) {
      double step = 0;
      for (int i = 0; i < 4; i++) {
        step += section[i].distanceTo(distinct.get(distinct.size() - 1)[i]) / 4;
      }
      if (step > SAME) {
        found[distinct.size()] = found[distinct.size() - 1] + step;
        distinct.add(section);
      }
    }
    this.sections = distinct;
    places = Arrays.copyOf(found, distinct.size());
    for (int i = 0; i < 4; i++) {
      int corner = i;
      edges.add(new Polyline(places, distinct.stream().map(section -> section[corner]).toList()));
    }
  }

  static LoftShape of(Loft loft) {
    return new LoftShape(
        loft.sections().stream()
            .map(
                section ->
                    Stream.of(0, 1, 3, 2)
                        .map(section.corners()::get)
                        .map(corner -> new Vec3(corner.x(), corner.y(), corner.z()))
                        .toArray(Vec3[]::new))
            .toList());
  }

  int sections() {
    return places.length;
  }

  double place(int section) {
    return places[section];
  }

  double length() {
    return places[places.length - 1];
  }

  /** The number of the section at a place, with a fraction between sections. */
  double stationAt(double place) {
    int i = edges.get(0).pieceAt(place);
    return i + (place - places[i]) / (places[i + 1] - places[i]);
  }

  double placeAt(double station) {
    int i = Math.min(places.length - 2, (int) station);
    return places[i] + (station - i) * (places[i + 1] - places[i]);
  }

  Vec3[] corners(double place) {
    Vec3[] corners = new Vec3[4];
    Arrays.setAll(corners, i -> edges.get(i).at(place));
    return corners;
  }

  Vec3 point(double u, double v, double place) {
    return Cell.between(corners(place), u, v);
  }

  /** The mean length of a section's two sides along a direction. */
  double span(int direction, double place) {
    Vec3[] corners = corners(place);
    int step = 1 << direction;
    return (corners[0].distanceTo(corners[step]) + corners[3].distanceTo(corners[3 - step])) / 2;
  }

  /** Whether the loft has any volume between two places; a step in its outline has none. */
  boolean isSolid(double from, double to) {
    double middle = (from + to) / 2;
    Vec3 across = point(1, 0.5, middle).minus(point(0, 0.5, middle));
    Vec3 normal = across.cross(point(0.5, 1, middle).minus(point(0.5, 0, middle)));
    Vec3 along = point(0.5, 0.5, middle + (to - from) / 8).minus(point(0.5, 0.5, middle));
    return Math.abs(along.dot(normal)) > 1e-5 * (to - from) * normal.norm();
  }

  /** Roughly: each face of each piece is taken as the plane through its middle. */
  boolean contains(Vec3 point) {
    for (int i = 1; i < places.length; i++) {
      if (contains(sections.get(i - 1), sections.get(i), point)) {
        return true;
      }
    }
    return false;
  }

  private static boolean contains(Vec3[] first, Vec3[] second, Vec3 point) {
    Vec3 centre = Cell.between(first, 0.5, 0.5).toward(Cell.between(second, 0.5, 0.5), 0.5);
    for (int index = CellSide.ALL.size() - 1; index >= 0; index--) {
      Vec3[] face = new Vec3[4];
      for (int i = 0; i < face.length; i++) {
        double[] at = CellSide.ALL.get(index).parameters(i & 1, i >> 1);
        face[i] = (at[2] == 0 ? first : second)[(int) (at[0] + 2 * at[1])];
      }
      Vec3 middle = Cell.between(face, 0.5, 0.5);
      Vec3 normal = face[3].minus(face[0]).cross(face[2].minus(face[1]));
      if (normal.dot(point.minus(middle)) * normal.dot(centre.minus(middle)) < 0) {
        return false;
      }
    }
    return true;
  }

  List<SpaceCurve> fit(double from, double to) {
    return edges.stream().map(edge -> edge.fit(from, to)).toList();
  }

  boolean isAbove(double y) {
    return Arrays.stream(places)
        .allMatch(place -> Stream.of(corners(place)).allMatch(corner -> corner.y() > y));
  }

  boolean isBelow(double y) {
    return Arrays.stream(places)
        .allMatch(place -> Stream.of(corners(place)).allMatch(corner -> corner.y() < y));
  }

  /** The part above y = 0, if that plane halves one of the loft's three directions. */
  Optional<LoftShape> upperHalf() {
    double middle = length() / 2;
    if (isLevel(corners(middle))) {
      boolean rises = point(0.5, 0.5, length()).y() > 0;
      DoubleStream kept = Arrays.stream(places).filter(place -> place > middle == rises);
      return Optional.of(
          new LoftShape(
              DoubleStream.concat(kept, DoubleStream.of(middle))
                  .sorted()
                  .mapToObj(this::corners)
                  .toList()));
    }
    for (int step = 1; step <= 2; step++) {
      List<Vec3[]> halves = new ArrayList<>();
      boolean isHalved = true;
      int lowerEnd = corners(middle)[0].y() + corners(middle)[3 - step].y() < 0 ? 0 : step;
      for (double place : places) {
        Vec3[] corners = corners(place);
        for (int corner : new int[] {lowerEnd, lowerEnd + 3 - step}) {
          corners[corner] = corners[corner].toward(corners[corner ^ step], 0.5);
          isHalved &= isLevel(corners[corner]);
        }
        halves.add(corners);
      }
      if (isHalved) {
        return Optional.of(new LoftShape(halves));
      }
    }
    return Optional.empty();
  }

  private static boolean isLevel(Vec3... points) {
    return Stream.of(points).allMatch(point -> Math.abs(point.y()) < SAME);
  }
}
