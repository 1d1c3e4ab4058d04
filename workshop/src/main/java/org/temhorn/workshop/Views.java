package org.temhorn.workshop;

import static org.temhorn.workshop.Measures.mm;
import static org.temhorn.workshop.Point.MM;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.temhorn.physics.geometry.Loft;
import org.temhorn.physics.geometry.Vertex;
import org.temhorn.physics.internal.holder.FrameSizes;
import org.temhorn.workshop.BentSheet.Bend;
import org.temhorn.workshop.BentSheet.Line;
import org.temhorn.workshop.BentSheet.Stretch;
import org.temhorn.workshop.Drawing.Anchor;
import org.temhorn.workshop.Drawing.Bounds;
import org.temhorn.workshop.Workpiece.Coax;

/** The finished horn from the side and from above, with its boresight to the right. */
final class Views {
  /** Between the foam and the connector's joints, in millimetres. */
  private static final double FOAM_CLEARANCE = 2;

  private static final double NAME_SIZE = 2.8;

  private Views() {}

  /** The space between the plates, from just ahead of the connector to the aperture. */
  static Drawing support(Workpiece horn, Layer layer) {
    double clear =
        horn.coax()
            .map(
                coax ->
                    coax.tip().x()
                        + (coax.isThrough() ? coax.dielectric() / 2 : 0)
                        + FOAM_CLEARANCE)
            .orElse(horn.rear());
    double start = Math.min(clear, Math.max(horn.rear(), horn.front() - FOAM_CLEARANCE / 2));
    double end = Math.max(horn.upper().front().inner().x(), horn.lower().front().inner().x());
    return new Drawing()
        .between(layer, face(horn.lower(), start, end), face(horn.upper(), start, end));
  }

  /** A plate's inner face from one z on. Beyond the shorter plate the block runs on level. */
  private static List<Point> face(BentSheet sheet, double start, double end) {
    List<Point> face = new ArrayList<>(List.of(sheet.at(start).inner()));
    sheet.forward().stream()
        .map(Line::inner)
        .dropWhile(point -> point.x() <= start + 1e-6)
        .forEach(face::add);
    if (sheet.front().inner().x() < end) {
      face.add(new Point(end, sheet.front().inner().y()));
    }
    return face;
  }

  /** Both views, scaled to fit a box, with the main dimensions and the parts' names. */
  static Drawing assembly(Workpiece horn, double width, double height) {
    Drawing side = side(horn);
    Drawing top = top(horn);
    Bounds extent = side.bounds();
    double scale =
        Math.min(
            (width - 45) / extent.width(),
            (height - 40) / (extent.height() + top.bounds().height()));
    Point origin = new Point(0, 0);
    Drawing page = new Drawing().add(side, scale, origin);
    Drawing plates = new Drawing();
    horn.sheets()
        .forEach(
            sheet ->
                plates.line(Layer.NOTE, sheet.whole().lines().stream().map(Line::inner).toList()));
    Bounds metal = plates.bounds();
    double right = scale * extent.high().x() + 8;
    double left = scale * extent.low().x();
    double above = scale * extent.high().y() + 7;
    page.dimension(
        new Point(right, scale * metal.low().y()),
        new Point(right, scale * metal.high().y()),
        mm(metal.height()));
    page.dimension(
        new Point(scale * horn.throat(), above),
        new Point(scale * metal.high().x(), above),
        mm(metal.high().x() - horn.throat()) + " from the throat");
    page.line(
        Layer.GUIDE,
        horn.upper().at(horn.throat()).outer().times(scale),
        new Point(scale * horn.throat(), above));
    page.text(new Point(left - 25, above), "From the side", 3.2, Anchor.START);
    for (BentSheet sheet : horn.sheets()) {
      Point on =
          sheet.at(horn.throat() + 0.4 * (horn.front() - horn.throat())).outer().times(scale);
      Point off = on.plus(-3, 6 * sheet.side().outward());
      page.line(Layer.GUIDE, on, off)
          .text(off.plus(-0.5, -0.8), sheet.side().key(), NAME_SIZE, Anchor.END);
    }
    Point feed =
        horn.coax()
            .map(coax -> coax.at(-coax.cable(), coax.body() / 2))
            .orElse(horn.upper().whole().first().inner());
    page.text(
        feed.times(scale).plus(-1, horn.through().isPresent() ? -3 : 1),
        horn.coax().isPresent() ? "connector" : "port",
        NAME_SIZE,
        Anchor.END);

    double half = scale * top.bounds().high().y();
    double centre = page.bounds().low().y() - 8 - half;
    page.add(top, scale, new Point(0, centre));
    double widest = Math.max(horn.upper().whole().width(), horn.lower().whole().width());
    page.dimension(
        new Point(right, centre - scale * widest / 2),
        new Point(right, centre + scale * widest / 2),
        mm(widest));
    double below = centre - half - 7;
    page.dimension(
        new Point(scale * metal.low().x(), below),
        new Point(scale * metal.high().x(), below),
        mm(metal.width()));
    return page.text(new Point(left - 25, centre + half + 2), "From above", 3.2, Anchor.START);
  }

  /** The side view at full size, with each bend's number. */
  static Drawing profile(Workpiece horn) {
    Drawing drawing = side(horn);
    for (BentSheet sheet : horn.sheets()) {
      Point numbered = sheet.whole().first().inner().plus(-10, 0);
      for (Bend bend : sheet.bends()) {
        Point out = bend.line().outer().minus(bend.line().inner());
        out = out.times(1 / out.length());
        drawing.line(Layer.NOTE, bend.line().outer(), bend.line().outer().plus(out));
        Point at = bend.line().outer().plus(out.times(2.6));
        if (at.minus(numbered).length() > 2.8) {
          drawing.text(at.plus(0, -0.7), String.valueOf(bend.number()), 2, Anchor.MIDDLE);
          numbered = at;
        }
      }
    }
    for (GapCheck check : GapCheck.all(horn)) {
      drawing.line(Layer.BEND, check.lower().inner(), check.upper().inner());
      Point middle = check.lower().inner().toward(check.upper().inner(), 0.5);
      drawing.text(
          middle.plus(check.gap() < 4 ? 1.2 : 0.5, -0.5),
          check.letter(),
          Math.min(2.5, 0.9 * check.gap()),
          Anchor.START);
    }
    return drawing;
  }

  /** A section through the connector and the plates near it, enlarged to about this height. */
  static Drawing joint(Workpiece horn, Coax coax, double height) {
    double reach = coax.isThrough() ? 1.2 * coax.body() : coax.barePin() + coax.body();
    double stub = 0.6 * coax.body();
    Drawing section = new Drawing();
    for (BentSheet sheet : horn.sheets()) {
      double from = coax.face().x() - 1.2 * reach;
      double to = coax.face().x() + reach;
      List<Line> near = new ArrayList<>(List.of(sheet.at(from)));
      sheet.forward().stream()
          .filter(line -> line.inner().x() > from && line.inner().x() < to)
          .forEach(near::add);
      near.add(sheet.at(to));
      addSection(section, Layer.METAL, near);
    }
    addConnector(section, coax, horn.thickness(), stub);
    Bounds extent = section.bounds();
    double scale = Math.min(height / extent.height(), 2 * height / extent.width());
    Drawing page = new Drawing().add(section, scale, new Point(0, 0));
    double right = scale * extent.high().x() + 6;
    Point upperJoint = coax.tip().plus(0, coax.isThrough() ? horn.thickness() : 0);
    Point lowerJoint =
        coax.isThrough()
            ? coax.at(-horn.thickness(), -coax.flange() / 2)
            : horn.lower().whole().first().outer();
    addCallOut(
        page,
        upperJoint.times(scale),
        new Point(right, scale * extent.high().y() + 3),
        "solder the pin");
    addCallOut(
        page,
        lowerJoint.times(scale),
        new Point(right, scale * extent.low().y()),
        horn.isFoil() && coax.isThrough() ? "foil over the flange" : "solder the flange");
    Point face = coax.face().times(scale);
    Point tip = coax.tip().times(scale);
    if (coax.isThrough()) {
      return page.dimension(new Point(right, face.y()), new Point(right, tip.y()), "")
          .text(
              new Point(right + 2, (face.y() + tip.y()) / 2 - 1),
              mm(coax.barePin()),
              NAME_SIZE,
              Anchor.START);
    }
    double above = scale * extent.high().y() + 2;
    double left = scale * extent.low().x() - 3;
    Point foot = horn.lower().whole().first().inner();
    return page.line(Layer.GUIDE, tip, new Point(tip.x(), above))
        .dimension(new Point(face.x(), above), new Point(tip.x(), above), "")
        .text(new Point(face.x(), above + 2), mm(coax.barePin()), NAME_SIZE, Anchor.START)
        .line(Layer.CENTRE, new Point(left, face.y()), tip)
        .line(Layer.GUIDE, new Point(left, scale * foot.y()), foot.times(scale))
        .dimension(
            new Point(left, scale * foot.y()),
            new Point(left, face.y()),
            mm(coax.face().y() - foot.y()));
  }

  private static void addCallOut(Drawing page, Point joint, Point at, String text) {
    page.circle(Layer.SOLDER, joint, 1.8)
        .line(Layer.GUIDE, joint, at)
        .text(at.plus(1, -1), text, NAME_SIZE, Anchor.START);
  }

  private static Drawing side(Workpiece horn) {
    Drawing drawing = horn.print().isPresent() ? new Drawing() : support(horn, Layer.FOAM);
    addPlastic(drawing, horn.lofts(), corner -> new Point(MM * corner.z(), MM * corner.y()));
    for (BentSheet sheet : horn.sheets()) {
      sheet.stretches().forEach(stretch -> addSection(drawing, material(stretch), stretch.lines()));
    }
    horn.coax().ifPresent(coax -> addConnector(drawing, coax, horn.thickness(), coax.cable()));
    return drawing;
  }

  private static void addPlastic(Drawing drawing, List<Loft> bodies, Function<Vertex, Point> view) {
    for (Loft body : bodies) {
      Outlines.silhouette(body, view).forEach(outline -> drawing.outline(Layer.PLASTIC, outline));
    }
  }

  private static void addPlasticFromAbove(Drawing drawing, List<Loft> bodies) {
    addPlastic(drawing, bodies, corner -> new Point(MM * corner.z(), MM * corner.x()));
    addPlastic(drawing, bodies, corner -> new Point(MM * corner.z(), -MM * corner.x()));
  }

  private static Drawing top(Workpiece horn) {
    Drawing drawing = new Drawing();
    addPlasticFromAbove(drawing, horn.lofts());
    for (BentSheet sheet : List.of(horn.lower(), horn.upper())) {
      for (Stretch stretch : sheet.stretches()) {
        drawing.symmetric(
            material(stretch),
            stretch.lines().stream()
                .map(line -> new Point(line.inner().x(), line.halfWidth()))
                .toList());
      }
    }
    horn.print().ifPresent(print -> addPlasticFromAbove(drawing, print.upperRib()));
    horn.coax()
        .ifPresent(
            coax -> {
              Point face = new Point(coax.face().x(), 0);
              if (coax.isThrough()) {
                drawing
                    .circle(Layer.CENTRE, face, coax.body() / 2)
                    .circle(Layer.CUT, face, coax.pin() / 2);
              } else {
                drawing.rectangle(
                    Layer.METAL,
                    face.plus(-coax.cable(), -coax.body() / 2),
                    face.plus(0, coax.body() / 2));
                drawing.rectangle(
                    Layer.METAL,
                    face.plus(-horn.thickness(), -coax.flange() / 2),
                    face.plus(0, coax.flange() / 2));
                drawing.rectangle(
                    Layer.METAL,
                    face.plus(0, -coax.pin() / 2),
                    face.plus(coax.barePin(), coax.pin() / 2));
              }
            });
    return drawing;
  }

  private static Layer material(Stretch stretch) {
    return stretch.ohms() > 0 ? Layer.RESISTIVE : Layer.METAL;
  }

  private static void addSection(Drawing drawing, Layer layer, List<Line> lines) {
    drawing.between(
        layer, lines.stream().map(Line::inner).toList(), lines.stream().map(Line::outer).toList());
  }

  private static void addConnector(Drawing drawing, Coax coax, double thickness, double length) {
    drawing.rectangle(
        Layer.METAL, coax.at(-length, -coax.body() / 2), coax.at(-thickness, coax.body() / 2));
    double front = coax.isThrough() ? -thickness : 0;
    double half = (coax.connector().holes().count() == 4 ? coax.flange() : coax.body()) / 2;
    double flange = MM * FrameSizes.flangeThickness(coax.connector());
    drawing.rectangle(Layer.METAL, coax.at(front - flange, -half), coax.at(front, half));
    double tip = coax.barePin() + (coax.isThrough() ? thickness : 0);
    drawing.rectangle(
        Layer.DIELECTRIC,
        coax.at(-length, -coax.dielectric() / 2),
        coax.at(0, coax.dielectric() / 2));
    drawing.rectangle(Layer.METAL, coax.at(-length, -coax.pin() / 2), coax.at(tip, coax.pin() / 2));
  }
}
