package org.temhorn.workshop;

import static org.temhorn.workshop.Point.MM;

import java.util.ArrayList;
import java.util.List;
import org.temhorn.physics.geometry.Plate;
import org.temhorn.physics.geometry.PlateRow;
import org.temhorn.physics.geometry.PlateSide;

/**
 * A plate made of real sheet, in millimetres. Its inner face is the designed surface, and its
 * thickness grows outward, so that the gap stays as designed.
 */
final class BentSheet {
  /** Finer than anyone can bend. */
  private static final double BEND_STEP = Math.toRadians(0.1);

  /** In the flare, anything less is one step of a smooth curve. */
  private static final double LEAST_FOLD = Math.toRadians(35);

  /** The least part of its length that a piece keeps in the flat and on the outer face. */
  private static final double LEAST_SHARE = 0.1;

  /** The longest mitre, in thicknesses. */
  private static final double LONGEST_MITRE = 3;

  /**
   * A line across the sheet.
   *
   * @param flat its distance from the rear edge before the sheet is bent
   * @param ohms per square, up to the next line
   */
  record Line(Point inner, Point outer, double flat, double halfWidth, double ohms) {
    Line toward(Line next, double fraction) {
      return new Line(
          inner.toward(next.inner, fraction),
          outer.toward(next.outer, fraction),
          flat + fraction * (next.flat - flat),
          halfWidth + fraction * (next.halfWidth - halfWidth),
          ohms);
    }

    /** Where it meets the edge of the flat pattern. */
    Point edge() {
      return new Point(flat, halfWidth);
    }
  }

  /**
   * @param number counted from 1 at the feed
   * @param angle positive away from the other plate
   * @param slope of the sheet beyond it, from the z axis, likewise
   * @param isFold whether it is sharp, and not one step of a curve
   */
  record Bend(int number, Line line, double angle, double slope, boolean isFold) {}

  /** A stretch of one material: metal, or resistive sheet. */
  record Stretch(List<Line> lines) {
    double ohms() {
      return first().ohms();
    }

    Line first() {
      return lines.get(0);
    }

    Line last() {
      return lines.get(lines.size() - 1);
    }

    double length() {
      return last().flat() - first().flat();
    }

    double width() {
      return 2 * lines.stream().mapToDouble(Line::halfWidth).max().orElseThrow();
    }
  }

  private final Plate plate;
  private final PlateSide side;
  private final double thickness;
  private final List<Point> inner;
  private final List<Line> lines = new ArrayList<>();

  BentSheet(Plate plate, PlateSide side, double thickness) {
    this.plate = plate;
    this.side = side;
    this.thickness = thickness;
    List<PlateRow> rows = plate.rows();
    inner = rows.stream().map(Point::sideView).toList();
    Point[] offsets = offsets();
    double flat = 0;
    for (int i = 0; i < rows.size(); i++) {
      if (i > 0) {
        double length = piece(i - 1).length();
        flat +=
            Math.max(
                LEAST_SHARE * length, length + (allowance(rows, i - 1) + allowance(rows, i)) / 2);
      }
      PlateRow row = rows.get(i);
      lines.add(
          new Line(
              inner.get(i),
              inner.get(i).plus(offsets[i]),
              flat,
              MM * row.width() / 2,
              row.sheetResistance()));
    }
  }

  /** As designed, in metres. */
  Plate plate() {
    return plate;
  }

  PlateSide side() {
    return side;
  }

  /** All of it, whatever its materials. */
  Stretch whole() {
    return new Stretch(List.copyOf(lines));
  }

  List<Stretch> stretches() {
    List<Stretch> stretches = new ArrayList<>();
    int start = 0;
    for (int i = 1; i < lines.size(); i++) {
      if (i == lines.size() - 1 || lines.get(i).ohms() != lines.get(start).ohms()) {
        stretches.add(new Stretch(List.copyOf(lines.subList(start, i + 1))));
        start = i;
      }
    }
    return stretches;
  }

  boolean isLoaded() {
    return stretches().stream().anyMatch(stretch -> stretch.ohms() > 0);
  }

  /** Of the first piece, from the z axis, positive away from the other plate. */
  double firstSlope() {
    return side.outward() * new Point(1, 0).angleTo(piece(0));
  }

  /** The turn so far is what gets rounded, so that the bends add up to the whole turn. */
  List<Bend> bends() {
    List<Bend> bends = new ArrayList<>();
    double turned = 0;
    long listed = 0;
    for (int i = 1; i < lines.size() - 1; i++) {
      turned += turn(i);
      long steps = Math.round(turned / BEND_STEP);
      if (steps != listed) {
        double angle = (steps - listed) * BEND_STEP;
        boolean isFold = inner.get(i).x() <= 0 || Math.abs(angle) >= LEAST_FOLD;
        bends.add(new Bend(bends.size() + 1, lines.get(i), angle, firstSlope() + turned, isFold));
        listed = steps;
      }
    }
    return bends;
  }

  /** The lines from the feed to the largest z, which leaves out a rolled edge's way back. */
  List<Line> forward() {
    int front = 1;
    for (int i = 2; i < lines.size(); i++) {
      front = inner.get(i).x() > inner.get(front).x() ? i : front;
    }
    return List.copyOf(lines.subList(0, front + 1));
  }

  /** The line at the largest z. */
  Line front() {
    return new Stretch(forward()).last();
  }

  /** The first line at this z, or the nearest end of the forward part. */
  Line at(double z) {
    List<Line> forward = forward();
    Line before = forward.get(0);
    for (Line line : forward) {
      if (line.inner().x() >= z) {
        double run = line.inner().x() - before.inner().x();
        return run > 0 ? before.toward(line, (z - before.inner().x()) / run) : line;
      }
      before = line;
    }
    return before;
  }

  private Point piece(int from) {
    return inner.get(from + 1).minus(inner.get(from));
  }

  private double turn(int row) {
    return row == 0 || row == inner.size() - 1
        ? 0
        : side.outward() * piece(row - 1).angleTo(piece(row));
  }

  /** Metal keeps its length halfway through its thickness. Resistive film is too thin to matter. */
  private double allowance(List<PlateRow> rows, int row) {
    return rows.get(row).sheetResistance() > 0 ? 0 : -turn(row) * thickness / 2;
  }

  /**
   * From each row to the outer face. The chord between the points one thickness either side gives a
   * lone bend its mitre, and shares out those that lie closer together than that.
   */
  private Point[] offsets() {
    Point[] offsets = new Point[inner.size()];
    for (int i = 0; i < offsets.length; i++) {
      Point chord = walk(i, 1).minus(walk(i, -1));
      double mitre = Math.min(LONGEST_MITRE, 2 * thickness / chord.length());
      offsets[i] = chord.normal().times(side.outward() * mitre * thickness);
    }
    // In a curl tighter than the sheet is thick, the outer face would cross itself: thin it there.
    for (boolean crossed = true; crossed; ) {
      crossed = false;
      for (int i = 0; i + 1 < offsets.length; i++) {
        Point piece = piece(i);
        if (offsets[i].minus(offsets[i + 1]).dot(piece) > (1 - LEAST_SHARE) * piece.dot(piece)) {
          offsets[i] = offsets[i].times(0.9);
          offsets[i + 1] = offsets[i + 1].times(0.9);
          crossed = true;
        }
      }
    }
    return offsets;
  }

  /**
   * One thickness along the inner face from a row, forward (1) or back (-1), straight on past an
   * end.
   */
  private Point walk(int row, int direction) {
    int last = inner.size() - 1;
    double left = thickness;
    for (int at = row; ; at += direction) {
      boolean isEnd = at == (direction > 0 ? last : 0);
      Point step =
          piece(Math.max(0, Math.min(last - 1, direction > 0 ? at : at - 1))).times(direction);
      if (isEnd || step.length() >= left) {
        return inner.get(at).plus(step.times(left / step.length()));
      }
      left -= step.length();
    }
  }
}
