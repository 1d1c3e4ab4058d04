package org.temhorn.workshop;

import static org.temhorn.workshop.Measures.mm;
import static org.temhorn.workshop.Measures.number;
import static org.temhorn.workshop.Point.MM;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.temhorn.formats.result.ExportedHorn;
import org.temhorn.formats.store.Decimals;
import org.temhorn.physics.response.ModelKind;
import org.temhorn.physics.response.Reflection;
import org.temhorn.workshop.BentSheet.Bend;
import org.temhorn.workshop.BentSheet.Stretch;
import org.temhorn.workshop.Workpiece.Coax;

/** build.pdf: all that a workshop needs, in the order of the work, with the templates last. */
final class BuildGuide {
  private static final int LISTED_FREQUENCIES = 9;

  private final ExportedHorn exported;
  private final Workpiece horn;
  private final Booklet booklet;

  private BuildGuide(ExportedHorn exported, Workpiece horn, Paper paper) {
    this.exported = exported;
    this.horn = horn;
    booklet = new Booklet(paper);
  }

  static byte[] bytes(ExportedHorn exported, Workpiece horn, Paper paper) {
    BuildGuide guide = new BuildGuide(exported, horn, paper);
    guide.addAssembly();
    guide.addParts();
    guide.addCutting();
    guide.patterns().forEach(guide::addBends);
    guide.addJoints();
    guide.addGaps();
    guide.addReturnLoss();
    for (BentSheet sheet : guide.patterns()) {
      String title = guide.name(sheet) + ", flat, 1:1";
      String note =
          (horn.hasOnePattern() ? "Cut two. " : "")
              + String.join(
                  " ", FlatPattern.notes(horn).subList(1, FlatPattern.notes(horn).size()));
      guide.booklet.append(Tiles.of(FlatPattern.of(horn, sheet), title, note, paper));
    }
    String note =
        "Stand each plate on its line. Numbers are bends, letters are gaps to check, and the tinted shape is the foam.";
    guide.booklet.append(Tiles.of(Views.profile(horn), "Side profile, 1:1", note, paper));
    return Pdf.bytes(
        exported.title(Integer.MAX_VALUE), paper, guide.booklet.finish(exported.title(48)));
  }

  private List<BentSheet> patterns() {
    return horn.hasOnePattern() ? List.of(horn.upper()) : horn.sheets();
  }

  private String name(BentSheet sheet) {
    return horn.hasOnePattern()
        ? "Both plates"
        : StringUtils.capitalize(sheet.side().key()) + " plate";
  }

  private void addAssembly() {
    booklet.title(exported.title(48));
    booklet.paragraph(
        "A TEM horn for "
            + exported.bandInGigahertz()
            + " GHz. Print all pages at 100%, with \"fit to page\" off. This drawing is scaled to fit; the templates at the end are full size.");
    booklet.figure(Views.assembly(horn, booklet.width(), 160));
  }

  private void addParts() {
    List<List<String>> parts = new ArrayList<>();
    for (BentSheet sheet : patterns()) {
      for (Stretch stretch : sheet.stretches()) {
        parts.add(
            List.of(
                horn.hasOnePattern() ? "2" : "1",
                name(sheet)
                    + (sheet.isLoaded()
                        ? ", " + number(stretch.first().flat()) + " to " + mm(stretch.last().flat())
                        : ""),
                stretch.ohms() > 0
                    ? "Resistive film, " + Measures.sheet(stretch.ohms())
                    : "Brass or copper, " + mm(horn.thickness()),
                number(stretch.length()) + " × " + mm(stretch.width())));
      }
    }
    horn.coax()
        .ifPresent(
            coax ->
                parts.add(
                    List.of(
                        "1",
                        coax.connector().type().name() + " connector, 50 ohm",
                        "Pin Ø" + number(coax.pin()) + ", dielectric Ø" + mm(coax.dielectric()),
                        coax.isThrough()
                            ? "Body Ø" + mm(coax.body())
                            : "Flange " + mm(coax.flange()) + " square")));
    Drawing.Bounds foam = Views.support(horn, Layer.FOAM).bounds();
    double wide = Math.min(horn.upper().whole().width(), horn.lower().whole().width());
    parts.add(
        List.of(
            "1",
            "Support",
            "Expanded polystyrene",
            Decimals.places(foam.width(), 1)
                + " × "
                + Decimals.places(foam.height(), 1)
                + " × "
                + Decimals.places(wide, 1)
                + " mm"));
    booklet.heading("Parts", 25).table(List.of("Qty", "Part", "Material", "Size"), parts);
    booklet.paragraph(
        "Also solder, thin tape, shears, a file, "
            + (horn.through().isPresent() ? "drills, " : "")
            + "a round bar, calipers and feeler gauges.");
  }

  private void addCutting() {
    List<String> steps = new ArrayList<>();
    steps.add(
        "Measure the scale bars of each flat pattern, then glue it to the sheet. The paper's side becomes the plate's outer face.");
    if (horn.through().isPresent()) {
      steps.add("Drill the holes while the sheet is whole and flat (see \"Drill and solder\").");
    }
    steps.add(
        "Cut along the solid line, keeping each width within ±"
            + mm(MM * exported.tolerances().cut())
            + ". File off the burrs, above all along the feed.");
    if (horn.sheets().stream().anyMatch(BentSheet::isLoaded)) {
      steps.add(
          "Cut each shaded piece from film of its resistance, with 1 mm to spare at one side of each joint. Lap the joints across the whole width, with conductive glue. Where no foam lies under the film, back it with thin plastic.");
    }
    steps.add(
        "Make the folds over a straight edge, and the curve over a round bar, without creasing its lines. A + bend turns away from the other plate. Check against the side profile: each flare may be off by ±"
            + Decimals.places(Math.toDegrees(exported.tolerances().bend()), 2)
            + "°.");
    steps.add(
        "Cut the foam to the tinted shape of the side profile, with a hot wire or a fine saw. Break off its tip where it is too thin to hold.");
    booklet.heading("Cut and bend", 40).steps(steps);
    booklet.paragraph(
        FlatPattern.notes(horn).get(0) + " For other sheet, export again with --thickness.");
  }

  private void addBends(BentSheet sheet) {
    List<Bend> bends = sheet.bends();
    booklet.heading(name(sheet) + ": bends", bends.isEmpty() ? 6 : 45);
    if (bends.isEmpty()) {
      booklet.paragraph("None: it stays flat.");
      return;
    }
    booklet.paragraph(
        "The rear edge starts at a slope of "
            + Measures.turn(sheet.firstSlope())
            + " to the horn's axis. The whole turn is "
            + Measures.turn(bends.stream().mapToDouble(Bend::angle).sum())
            + ", in "
            + bends.size()
            + (bends.size() == 1 ? " bend." : " bends.")
            + " A slope is that beyond the bend.");
    booklet.table(
        List.of("No.", "At (mm)", "Bend", "Slope", "Width", "Kind"),
        bends.stream()
            .map(
                bend ->
                    List.of(
                        String.valueOf(bend.number()),
                        number(bend.line().flat()),
                        Measures.turn(bend.angle()),
                        Measures.turn(bend.slope()),
                        number(2 * bend.line().halfWidth()),
                        bend.isFold() ? "fold" : "curve"))
            .toList());
  }

  private void addJoints() {
    if (horn.coax().isEmpty()) {
      booklet
          .heading("Drill and solder", 25)
          .paragraph(
              "Nothing is drilled. This horn was designed for an ideal balanced port of "
                  + Measures.ohms(exported.portImpedance())
                  + " ohm across the plates' rear edges: solder a balun or a differential line there, on the centre line. A coaxial connector soldered straight on can cost much of the return loss. To have it designed in, give the spec feed: {connector: sma}.");
      return;
    }
    Coax coax = horn.coax().get();
    booklet.heading("Drill and solder", 62).figure(Views.joint(horn, coax, 42));
    List<String> steps = new ArrayList<>(coax.isThrough() ? throughSteps(coax) : endSteps(coax));
    steps.add(
        "Keep solder, glue and solid plastic out of the gap. Once the joints are cold, slide the foam in and tape the plates to it from outside.");
    booklet.steps(steps);
  }

  private List<String> throughSteps(Coax coax) {
    double z = coax.face().x();
    return List.of(
        "On the centre line, drill Ø"
            + mm(coax.dielectric())
            + " in the lower plate, "
            + mm(horn.lower().at(z).flat())
            + " from its rear edge, and Ø"
            + mm(coax.pin())
            + " in the upper plate, "
            + mm(horn.upper().at(z).flat())
            + " from its rear edge.",
        "Trim the dielectric to stand "
            + mm(horn.thickness())
            + " above the connector's body, so that it ends flush with the lower plate's inner face. Solder the body to the outer face, all round.",
        "Put the upper plate over the pin, with a gauge of "
            + mm(coax.barePin())
            + " in the gap. Solder the pin from outside, cut it flush, and take the gauge out.");
  }

  private List<String> endSteps(Coax coax) {
    double drop = coax.face().y() - horn.lower().whole().first().inner().y();
    return List.of(
        "Nothing is drilled. Trim the dielectric flush with the flange, and cut the bare pin to "
            + mm(coax.barePin())
            + ".",
        "Butt the lower plate's rear edge against the flange, centred, with its inner face "
            + mm(drop)
            + " below the pin's axis. Solder it from below, along all of the joint.",
        "Set the gap with a gauge. Butt the upper plate's rear edge against the pin's tip, centred, with its inner face level with the pin's axis, and solder it from above.");
  }

  private void addGaps() {
    booklet
        .heading("Gaps to check", 58)
        .paragraph(
            "Measure between the inner faces on the centre line. The marks are distances along each plate from its rear edge. Each tolerance is the gap's, plus what the bends' can add there.");
    booklet.table(
        List.of("", "Place", "Upper mark (mm)", "Lower mark (mm)", "Gap (mm)"),
        GapCheck.all(horn).stream()
            .map(
                check ->
                    List.of(
                        check.letter(),
                        check.place(),
                        number(check.upper().flat()),
                        number(check.lower().flat()),
                        number(check.gap())
                            + " ± "
                            + number(check.tolerance(horn, exported.tolerances()))))
            .toList());
  }

  private void addReturnLoss() {
    Reflection s11 = exported.reflection();
    int worst =
        IntStream.range(0, s11.size())
            .boxed()
            .max(Comparator.comparingDouble(s11::magnitude))
            .orElseThrow();
    boolean isSweep = s11.frequency(s11.size() - 1) > s11.frequency(0) * (1 + 1e-6);
    booklet
        .heading("Return loss to expect", isSweep ? 100 : 20)
        .paragraph(
            "At worst "
                + Decimals.places(ReturnLossChart.returnLoss(s11, worst), 1)
                + " dB, at "
                + gigahertz(s11, worst)
                + " GHz, against "
                + Measures.ohms(exported.portImpedance())
                + " ohm at "
                + exported.referencePlane()
                + ". This is the "
                + exported.model().key()
                + " model's figure for a horn built without error"
                + (exported.model() == ModelKind.FULL_WAVE
                    ? "."
                    : ", and the full-wave model has not confirmed it."));
    if (isSweep) {
      booklet.figure(ReturnLossChart.of(s11, booklet.width() - 20));
      List<String> frequencies = new ArrayList<>(List.of("GHz"));
      List<String> losses = new ArrayList<>(List.of("Return loss (dB)"));
      IntStream.range(0, LISTED_FREQUENCIES)
          .map(i -> i * (s11.size() - 1) / (LISTED_FREQUENCIES - 1))
          .distinct()
          .forEach(
              i -> {
                frequencies.add(gigahertz(s11, i));
                losses.add(Decimals.places(ReturnLossChart.returnLoss(s11, i), 1));
              });
      booklet.table(frequencies, List.of(losses));
    }
    booklet.paragraph(
        "Calibrate at the cable's end, point the horn at open space, save S11, and compare:");
    booklet.paragraph(exported.analyzeCommand() + " --measured bench.s1p");
  }

  private static String gigahertz(Reflection s11, int point) {
    return Decimals.significant(s11.frequency(point) / 1e9, 4);
  }
}
