package org.temhorn.workshop;

import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;

/**
 * Lines, circles and text in millimetres, with y up, for any of the formats. Later marks lie on
 * top.
 */
final class Drawing {
  /** A little more than the mean width of a letter, over the size of its font. */
  private static final double LETTER_WIDTH = 0.56;

  record Path(Layer layer, List<Point> points, boolean isClosed) {}

  record Circle(Layer layer, Point centre, double radius) {}

  /** Which part of a label's baseline lies at its place. */
  enum Anchor {
    START,
    MIDDLE,
    END;

    double share() {
      return this == START ? 0 : this == MIDDLE ? 0.5 : 1;
    }
  }

  /** Text that reads to the right, or upward. */
  record Label(Point at, String text, double size, Anchor anchor, boolean isUpward) {
    private Stream<Point> corners() {
      Point along = isUpward ? new Point(0, 1) : new Point(1, 0);
      double length = LETTER_WIDTH * size * text.length();
      Point start = at.minus(along.times(anchor.share() * length));
      return Stream.of(
          start.minus(along.normal().times(size / 4)),
          start.plus(along.times(length)).plus(along.normal().times(size)));
    }
  }

  record Bounds(Point low, Point high) {
    double width() {
      return high.x() - low.x();
    }

    double height() {
      return high.y() - low.y();
    }

    Point middle() {
      return low.toward(high, 0.5);
    }
  }

  private final List<Path> paths = new ArrayList<>();
  private final List<Circle> circles = new ArrayList<>();
  private final List<Label> labels = new ArrayList<>();

  List<Path> paths() {
    return Collections.unmodifiableList(paths);
  }

  List<Circle> circles() {
    return Collections.unmodifiableList(circles);
  }

  List<Label> labels() {
    return Collections.unmodifiableList(labels);
  }

  Drawing line(Layer layer, Point... points) {
    return line(layer, List.of(points));
  }

  Drawing line(Layer layer, List<Point> points) {
    paths.add(new Path(layer, points, false));
    return this;
  }

  Drawing outline(Layer layer, List<Point> corners) {
    paths.add(new Path(layer, corners, true));
    return this;
  }

  /** The outline that runs out along one edge and back along another. */
  Drawing between(Layer layer, List<Point> out, List<Point> back) {
    List<Point> corners = new ArrayList<>(back);
    Collections.reverse(corners);
    corners.addAll(0, out);
    return outline(layer, corners);
  }

  /** The outline between an edge above y = 0 and its mirror image. */
  Drawing symmetric(Layer layer, List<Point> edge) {
    return between(layer, edge.stream().map(Point::mirrored).toList(), edge);
  }

  Drawing rectangle(Layer layer, Point one, Point opposite) {
    return outline(
        layer,
        List.of(one, new Point(opposite.x(), one.y()), opposite, new Point(one.x(), opposite.y())));
  }

  Drawing circle(Layer layer, Point centre, double radius) {
    circles.add(new Circle(layer, centre, radius));
    return this;
  }

  Drawing text(Point at, String text, double size, Anchor anchor) {
    labels.add(new Label(at, text, size, anchor, false));
    return this;
  }

  Drawing upwardText(Point at, String text, double size, Anchor anchor) {
    labels.add(new Label(at, text, size, anchor, true));
    return this;
  }

  /** A line with a tick at each end and its text above it, or left of it if it runs upward. */
  Drawing dimension(Point from, Point to, String text) {
    Point side = to.minus(from).normal();
    line(Layer.NOTE, from, to);
    line(Layer.NOTE, from.minus(side), from.plus(side))
        .line(Layer.NOTE, to.minus(side), to.plus(side));
    labels.add(
        new Label(from.toward(to, 0.5).plus(side), text, 2.8, Anchor.MIDDLE, from.x() == to.x()));
    return this;
  }

  /** A ruler from its zero, to the right or upward, with a tick every 10 mm. */
  Drawing ruler(Point zero, Point direction, int length) {
    line(Layer.NOTE, zero, zero.plus(direction.times(length)));
    for (int at = 0; at <= length; at += 10) {
      Point foot = zero.plus(direction.times(at));
      line(Layer.NOTE, foot, foot.plus(direction.normal().times(at % 50 == 0 ? 3 : 1.5)));
    }
    return this;
  }

  /** Adds another drawing, scaled about its origin and then moved. Its text keeps its size. */
  Drawing add(Drawing other, double scale, Point shift) {
    for (Path path : other.paths) {
      List<Point> moved = path.points().stream().map(p -> p.times(scale).plus(shift)).toList();
      paths.add(new Path(path.layer(), moved, path.isClosed()));
    }
    for (Circle circle : other.circles) {
      circle(circle.layer(), circle.centre().times(scale).plus(shift), scale * circle.radius());
    }
    for (Label label : other.labels) {
      Point at = label.at().times(scale).plus(shift);
      labels.add(new Label(at, label.text(), label.size(), label.anchor(), label.isUpward()));
    }
    return this;
  }

  Bounds bounds() {
    List<Point> all = new ArrayList<>();
    paths.forEach(path -> all.addAll(path.points()));
    for (Circle circle : circles) {
      all.add(circle.centre().plus(circle.radius(), circle.radius()));
      all.add(circle.centre().plus(-circle.radius(), -circle.radius()));
    }
    labels.forEach(label -> label.corners().forEach(all::add));
    DoubleSummaryStatistics x = all.stream().mapToDouble(Point::x).summaryStatistics();
    DoubleSummaryStatistics y = all.stream().mapToDouble(Point::y).summaryStatistics();
    return new Bounds(new Point(x.getMin(), y.getMin()), new Point(x.getMax(), y.getMax()));
  }
}
