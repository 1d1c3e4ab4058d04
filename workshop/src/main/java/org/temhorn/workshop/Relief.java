package org.temhorn.workshop;

import static org.temhorn.workshop.Point.MM;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.temhorn.physics.internal.holder.SidePoint;
import org.temhorn.physics.internal.holder.Slice;

/**
 * Joins touching pieces into one closed solid. In the side view they are convex cells that do not
 * overlap, and over each cell the plastic runs from one x to another. So the solid's faces are each
 * cell's floor and roof, and the walls that its neighbours leave bare.
 */
final class Relief {
  /** In millimetres: places and heights closer than this are one. */
  private static final double SAME = 2e-3;

  /** A cell's corner, with the plastic's least and greatest x there. */
  private record Corner(Point at, double near, double far) {
    Corner toward(Corner other, Point place) {
      Point along = other.at.minus(at);
      double share = place.minus(at).dot(along) / along.dot(along);
      return new Corner(place, near + share * (other.near - near), far + share * (other.far - far));
    }
  }

  private record Border(Point from, Point to) {}

  /** A cell's side, with the cell on its left. */
  private record Wall(Corner from, Corner to) {}

  private final List<Point> places = new ArrayList<>();
  private final Map<Point, NavigableSet<Double>> heights = new HashMap<>();
  private final List<List<Corner>> cells = new ArrayList<>();

  private Relief() {}

  /** The half at x ≥ 0 of pieces, each of which is given by its slices. */
  static Solid join(List<List<Slice>> pieces) {
    Relief relief = new Relief();
    for (List<Slice> slices : pieces) {
      for (int i = 1; i < slices.size(); i++) {
        relief.addCell(slices.get(i - 1), slices.get(i));
      }
    }
    relief.cells.replaceAll(relief::withNeighboursCorners);
    relief.addCrossings();
    relief.cells.replaceAll(relief::withNeighboursCorners);
    relief.cells.replaceAll(cell -> cell.stream().map(relief::levelled).toList());
    return relief.surface();
  }

  private void addCell(Slice one, Slice other) {
    List<Corner> cell = new ArrayList<>();
    for (Corner corner :
        List.of(
            corner(one.from(), one),
            corner(other.from(), other),
            corner(other.to(), other),
            corner(one.to(), one))) {
      if (cell.stream().noneMatch(known -> known.at().equals(corner.at()))) {
        cell.add(corner);
      }
    }
    if (cell.size() < 3) {
      return;
    }
    // Seen from +x, the side view is mirrored.
    if (Solid.area(cell.stream().map(corner -> Solid.vertex(0, corner.at())).toList()).getX() > 0) {
      Collections.reverse(cell);
    }
    cells.add(cell);
  }

  private Corner corner(SidePoint at, Slice slice) {
    return new Corner(
        place(new Point(MM * at.z(), MM * at.y())), MM * slice.near(), MM * slice.far());
  }

  private Point place(Point wanted) {
    for (Point known : places) {
      if (Math.abs(known.x() - wanted.x()) < SAME && Math.abs(known.y() - wanted.y()) < SAME) {
        return known;
      }
    }
    places.add(wanted);
    return wanted;
  }

  /** Neighbours must share whole sides, so each place that lies on a side becomes a corner. */
  private List<Corner> withNeighboursCorners(List<Corner> cell) {
    List<Corner> corners = new ArrayList<>();
    for (Wall side : sides(cell)) {
      Point start = side.from().at();
      Point along = side.to().at().minus(start);
      Point normal = along.normal();
      corners.add(side.from());
      places.stream()
          .filter(place -> Math.abs(place.minus(start).dot(normal)) < SAME / 2)
          .filter(
              place ->
                  place.minus(start).dot(along) > 0 && side.to().at().minus(place).dot(along) > 0)
          .filter(place -> cell.stream().noneMatch(own -> own.at().equals(place)))
          .sorted(Comparator.comparingDouble(place -> place.minus(start).dot(along)))
          .forEach(place -> corners.add(side.from().toward(side.to(), place)));
    }
    return corners;
  }

  /**
   * Where two neighbours' floors or roofs cross along their border, the bare wall changes sides.
   */
  private void addCrossings() {
    Map<Border, Wall> walls = walls();
    for (List<Corner> cell : cells) {
      for (Wall own : sides(cell)) {
        Wall other = walls.get(new Border(own.to().at(), own.from().at()));
        if (other != null) {
          addCrossing(
              own, own.from().far() - other.to().far(), own.to().far() - other.from().far());
          addCrossing(
              own, own.from().near() - other.to().near(), own.to().near() - other.from().near());
          addCrossing(
              own, own.from().far() - other.to().near(), own.to().far() - other.from().near());
        }
      }
    }
  }

  private void addCrossing(Wall wall, double atStart, double atEnd) {
    if (atStart * atEnd < 0 && Math.min(Math.abs(atStart), Math.abs(atEnd)) > SAME) {
      place(wall.from().at().toward(wall.to().at(), atStart / (atStart - atEnd)));
    }
  }

  /** With the very heights that other cells have at this place, where they nearly agree. */
  private Corner levelled(Corner corner) {
    NavigableSet<Double> known =
        heights.computeIfAbsent(corner.at(), place -> new TreeSet<>(List.of(0.0)));
    return new Corner(corner.at(), level(known, corner.near()), level(known, corner.far()));
  }

  private static double level(NavigableSet<Double> known, double height) {
    Double nearest = known.ceiling(height - 2 * SAME);
    if (nearest != null && nearest < height + 2 * SAME) {
      return nearest;
    }
    known.add(height);
    return height;
  }

  private Solid surface() {
    Solid solid = new Solid();
    Map<Border, Wall> walls = walls();
    for (List<Corner> cell : cells) {
      solid.face(cell.stream().map(corner -> Solid.vertex(corner.near(), corner.at())).toList());
      List<Vector3D> roof =
          new ArrayList<>(
              cell.stream().map(corner -> Solid.vertex(corner.far(), corner.at())).toList());
      Collections.reverse(roof);
      solid.face(roof);
      for (Wall own : sides(cell)) {
        Wall other = walls.get(new Border(own.to().at(), own.from().at()));
        if (other == null) {
          addWall(solid, own.from(), own.to());
        } else {
          addWall(solid, above(own.from(), other.to()), above(own.to(), other.from()));
          addWall(solid, below(own.from(), other.to()), below(own.to(), other.from()));
        }
      }
    }
    return solid;
  }

  private static Corner above(Corner own, Corner other) {
    return new Corner(own.at(), Math.min(own.far(), Math.max(own.near(), other.far())), own.far());
  }

  private static Corner below(Corner own, Corner other) {
    return new Corner(
        own.at(), own.near(), Math.max(own.near(), Math.min(own.far(), other.near())));
  }

  /** Its upright sides have a vertex at each height at which another face meets them. */
  private void addWall(Solid solid, Corner from, Corner to) {
    if (from.near() == from.far() && to.near() == to.far()) {
      return;
    }
    List<Vector3D> wall = new ArrayList<>();
    column(from).forEach(x -> wall.add(Solid.vertex(x, from.at())));
    column(to).descendingSet().forEach(x -> wall.add(Solid.vertex(x, to.at())));
    solid.face(wall);
  }

  private NavigableSet<Double> column(Corner corner) {
    return Objects.requireNonNull(heights.get(corner.at()))
        .subSet(corner.near(), true, corner.far(), true);
  }

  private Map<Border, Wall> walls() {
    Map<Border, Wall> walls = new HashMap<>();
    cells.forEach(
        cell ->
            sides(cell)
                .forEach(side -> walls.put(new Border(side.from().at(), side.to().at()), side)));
    return walls;
  }

  private static List<Wall> sides(List<Corner> cell) {
    List<Wall> sides = new ArrayList<>();
    for (int i = 0; i < cell.size(); i++) {
      sides.add(new Wall(cell.get(i), cell.get((i + 1) % cell.size())));
    }
    return sides;
  }
}
