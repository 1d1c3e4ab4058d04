package org.temhorn.workshop;

import static org.temhorn.workshop.Measures.number;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.temhorn.formats.result.ExportedHorn;
import org.temhorn.formats.store.Decimals;
import org.temhorn.physics.geometry.Envelope;
import org.temhorn.physics.response.ModelKind;
import org.temhorn.physics.response.Reflection;
import org.temhorn.workshop.BentSheet.Bend;

/** build.pdf: what the horn does, then all that a workshop needs, with the templates last. */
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
    new SummaryPage(exported, guide.booklet).add(Cautions.of(exported, horn));
    guide.addAssembly();
    new PartsList(exported, horn).addTo(guide.booklet);
    new AssemblyOrder(exported, horn).addTo(guide.booklet);
    if (!horn.isFoil()) {
      horn.patterns().forEach(guide::addBends);
    }
    guide.addGaps();
    exported.match().ifPresent(guide::addReturnLoss);
    for (BentSheet sheet : horn.patterns()) {
      String title = horn.nameOf(sheet) + ", flat, 1:1";
      String note =
          (horn.hasOnePattern() ? "Cut two. " : "")
              + String.join(
                  " ", FlatPattern.notes(horn).subList(1, FlatPattern.notes(horn).size()));
      guide.booklet.append(Tiles.of(FlatPattern.of(horn, sheet), title, note, paper));
    }
    String note =
        "Stand each plate on its line. Numbers are bends, letters are gaps to check, and the tinted shape is the "
            + (horn.print().isPresent() ? "print." : "foam.");
    guide.booklet.append(Tiles.of(Views.profile(horn), "Side profile, 1:1", note, paper));
    return Pdf.bytes(
        exported.title(Integer.MAX_VALUE), paper, guide.booklet.finish(exported.title(48)));
  }

  private void addAssembly() {
    booklet
        .newPage()
        .heading("The horn", 0)
        .paragraph(
            "Print all pages at 100%, with \"fit to page\" off. This drawing is scaled to fit; the templates at the end are full size. Its dimensions are the plates'. Overall, the antenna is "
                + Measures.box(Envelope.of(exported.assembly()))
                + " (length, width, height).");
    booklet.figure(Views.assembly(horn, booklet.width(), 160));
  }

  private void addBends(BentSheet sheet) {
    List<Bend> bends = sheet.bends();
    booklet.heading(horn.nameOf(sheet) + ": bends", bends.isEmpty() ? 6 : 45);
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

  private void addReturnLoss(ExportedHorn.Match match) {
    Reflection s11 = match.reflection();
    int worst =
        IntStream.range(0, s11.size())
            .boxed()
            .max(Comparator.comparingDouble(s11::magnitude))
            .orElseThrow();
    boolean isSweep = SummaryPage.isSweep(s11.frequency(0), s11.frequency(s11.size() - 1));
    booklet
        .heading("Return loss to expect", 45)
        .paragraph(
            "At worst "
                + Decimals.places(Charts.returnLoss(s11, worst), 1)
                + " dB, at "
                + gigahertz(s11, worst)
                + " GHz, against "
                + Measures.ohms(exported.portImpedance())
                + " ohm at "
                + exported.referencePlane()
                + ". This is the "
                + match.model().key()
                + " model's figure for a horn built without error"
                + (match.model() == ModelKind.FULL_WAVE
                    ? "."
                    : ", and the full-wave model has not confirmed it."));
    if (isSweep) {
      List<String> frequencies = new ArrayList<>(List.of("GHz"));
      List<String> losses = new ArrayList<>(List.of("Return loss (dB)"));
      IntStream.range(0, LISTED_FREQUENCIES)
          .map(i -> i * (s11.size() - 1) / (LISTED_FREQUENCIES - 1))
          .distinct()
          .forEach(
              i -> {
                frequencies.add(gigahertz(s11, i));
                losses.add(Decimals.places(Charts.returnLoss(s11, i), 1));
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
