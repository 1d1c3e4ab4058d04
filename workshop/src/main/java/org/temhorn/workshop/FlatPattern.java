package org.temhorn.workshop;

import static org.temhorn.workshop.Measures.mm;

import java.util.ArrayList;
import java.util.List;
import org.temhorn.physics.geometry.FlangeHoles;
import org.temhorn.physics.geometry.PlateSide;
import org.temhorn.workshop.BentSheet.Bend;
import org.temhorn.workshop.BentSheet.Line;
import org.temhorn.workshop.BentSheet.Stretch;
import org.temhorn.workshop.Drawing.Anchor;
import org.temhorn.workshop.Workpiece.Coax;

/** A plate before it is bent, at full size. x runs from its rear edge, and y across it. */
final class FlatPattern {
  private static final double LABEL_SIZE = 2.2;
  private static final double LABEL_PITCH = 2.5;
  private static final double NUMBER_SIZE = 1.8;
  private static final double LEADER = 7;

  private final Drawing drawing = new Drawing();
  private final BentSheet sheet;

  private FlatPattern(BentSheet sheet) {
    this.sheet = sheet;
  }

  static Drawing of(Workpiece horn, BentSheet sheet) {
    FlatPattern pattern = new FlatPattern(sheet);
    pattern.addOutlines();
    pattern.addBends();
    horn.coax().ifPresent(pattern::addJoint);
    if (sheet.side() == PlateSide.LOWER) {
      horn.through()
          .ifPresent(coax -> pattern.addFlange(coax, horn.coversFlange() && !horn.isFoil()));
    }
    return pattern.drawing;
  }

  /** The pattern for both of two mirrored plates. The lower one's larger hole is only marked. */
  static Drawing shared(Workpiece horn) {
    Drawing drawing = of(horn, horn.upper());
    horn.through()
        .ifPresent(
            coax -> {
              Point centre = new Point(horn.upper().at(coax.face().x()).flat(), 0);
              drawing.circle(Layer.GUIDE, centre, coax.dielectric() / 2);
              Point above = new Point(0, drawing.bounds().high().y() + 2);
              drawing.text(
                  above,
                  "In the lower plate, open the hole to Ø" + mm(coax.dielectric()),
                  LABEL_SIZE,
                  Anchor.START);
            });
    return drawing;
  }

  /** A pattern with what its reader needs around it, to print by itself. */
  static Drawing printable(Drawing pattern, String title, Workpiece horn, String cut) {
    Drawing.Bounds bounds = pattern.bounds();
    List<String> notes = new ArrayList<>(List.of(cut + " The feed is on the left."));
    notes.addAll(notes(horn));
    Drawing page = new Drawing().add(pattern, 1, new Point(0, 0));
    Point line = new Point(bounds.low().x(), bounds.high().y() + 4 * notes.size() + 7);
    page.text(line.plus(0, 1), title, 3.8, Anchor.START);
    for (String note : notes) {
      line = line.plus(0, -4);
      page.text(line, note, 2.8, Anchor.START);
    }
    Point zero = bounds.low().plus(0, -8);
    return page.ruler(zero, new Point(1, 0), 100)
        .text(
            zero.plus(0, -4.5),
            "This bar is 100 mm long. Print at 100% and measure it before cutting.",
            2.8,
            Anchor.START);
  }

  /** How to read a pattern. */
  static List<String> notes(Workpiece horn) {
    List<String> notes = new ArrayList<>();
    notes.add(
        "Lengths allow for "
            + (horn.isFoil() ? "foil " : "sheet ")
            + mm(horn.thickness())
            + " thick, and run from the rear edge.");
    notes.add("Fold at heavy dashes, curve over light ones; + is away from the other plate.");
    if (horn.sheets().stream().anyMatch(BentSheet::isLoaded)) {
      notes.add("Shaded pieces are resistive film, not metal.");
    }
    return notes;
  }

  private void addOutlines() {
    double top = sheet.whole().width() / 2;
    List<Stretch> films = new ArrayList<>();
    for (Stretch stretch : sheet.stretches()) {
      drawing.symmetric(
          stretch.ohms() > 0 ? Layer.RESISTIVE : Layer.CUT,
          stretch.lines().stream().map(Line::edge).toList());
      if (stretch.ohms() > 0) {
        films.add(stretch);
      }
    }
    drawing.line(Layer.CENTRE, new Point(0, 0), new Point(sheet.whole().length(), 0));
    double[] middles =
        films.stream().mapToDouble(film -> film.first().flat() + film.length() / 2).toArray();
    double[] places = spread(middles, LABEL_PITCH);
    for (int i = 0; i < places.length; i++) {
      Point start =
          new Point(
              middles[i],
              Math.min(films.get(i).first().halfWidth(), films.get(i).last().halfWidth()) * 0.8);
      Point end = new Point(places[i], top + 3);
      drawing.line(Layer.GUIDE, start, new Point(middles[i], top + 0.5), end);
      drawing.upwardText(
          end.plus(0.8, 0.5), Measures.sheet(films.get(i).ohms()), LABEL_SIZE, Anchor.START);
    }
  }

  /**
   * The shears take the labels off, so each bend also has its number on the plate if there is room.
   */
  private void addBends() {
    List<Bend> bends = sheet.bends();
    double bottom = -sheet.whole().width() / 2 - 1;
    double[] places =
        spread(bends.stream().mapToDouble(bend -> bend.line().flat()).toArray(), LABEL_PITCH);
    for (Bend bend : bends) {
      Point edge = bend.line().edge();
      drawing.line(bend.isFold() ? Layer.FOLD : Layer.BEND, edge.mirrored(), edge);
      Point end = new Point(places[bend.number() - 1], bottom - LEADER);
      drawing.line(Layer.GUIDE, edge.mirrored().plus(0, -0.5), new Point(edge.x(), bottom), end);
      String label = "(" + bend.number() + ") " + mm(edge.x()) + ": " + Measures.turn(bend.angle());
      drawing.upwardText(end.plus(0.8, -0.5), label, LABEL_SIZE, Anchor.END);
      double lane = 3 * (bend.number() % 3 - 1) + 1.5;
      if (Math.abs(lane) + 1.5 < edge.y()) {
        drawing.upwardText(
            new Point(edge.x() - 0.25, lane),
            String.valueOf(bend.number()),
            NUMBER_SIZE,
            Anchor.MIDDLE);
      }
    }
  }

  private void addJoint(Coax coax) {
    boolean isUpper = sheet.side() == PlateSide.UPPER;
    Point start = new Point(0.3, 0);
    String note;
    if (coax.isThrough()) {
      start = new Point(sheet.at(coax.face().x()).flat(), 0);
      double diameter = isUpper ? coax.pin() : coax.dielectric();
      drawing.circle(Layer.CUT, start, diameter / 2);
      drawing.line(Layer.CENTRE, start.plus(0, -diameter), start.plus(0, diameter));
      if (!isUpper) {
        drawing.circle(Layer.SOLDER, start, coax.body() / 2);
      }
      note = "Drill Ø" + mm(diameter) + " at " + mm(start.x());
    } else {
      double half =
          Math.min(sheet.whole().first().halfWidth(), (isUpper ? coax.pin() : coax.flange()) / 2);
      drawing.line(Layer.SOLDER, start.plus(0, -half), start.plus(0, half));
      note = "Solder this edge to the " + (isUpper ? "pin" : "flange");
    }
    Point end = new Point(start.x(), sheet.whole().width() / 2 + 2);
    drawing.line(Layer.GUIDE, start, end).text(end.plus(0, 0.6), note, LABEL_SIZE, Anchor.START);
  }

  /** Foil is stuck over the flange, and a plate that is too small for it has no room for screws. */
  private void addFlange(Coax coax, boolean isScrewed) {
    FlangeHoles holes = coax.connector().holes();
    Point centre = new Point(sheet.at(coax.face().x()).flat(), 0);
    Point corner =
        new Point(holes.count() == 4 ? coax.flange() / 2 : coax.body() / 2, coax.flange() / 2);
    drawing.rectangle(Layer.SOLDER, centre.minus(corner), centre.plus(corner));
    double pitch = Point.MM * holes.spacing() / 2;
    for (int i = 0; isScrewed && i < holes.count(); i++) {
      double along = holes.count() == 2 ? 0 : i < 2 ? -pitch : pitch;
      drawing.circle(
          Layer.CUT,
          centre.plus(along, i % 2 == 0 ? -pitch : pitch),
          Point.MM * holes.diameter() / 2);
    }
  }

  /**
   * Rising places, moved as little as may be to lie a pitch apart: crowded runs share their mean.
   */
  static double[] spread(double[] wanted, double pitch) {
    double[] places = wanted.clone();
    for (int last = 0; last < wanted.length; last++) {
      int first = last;
      double sum = wanted[last] - pitch * last;
      while (first > 0 && places[first - 1] + pitch > sum / (last - first + 1) + pitch * first) {
        first--;
        sum += wanted[first] - pitch * first;
      }
      for (int i = first; i <= last; i++) {
        places[i] = sum / (last - first + 1) + pitch * i;
      }
    }
    return places;
  }
}
