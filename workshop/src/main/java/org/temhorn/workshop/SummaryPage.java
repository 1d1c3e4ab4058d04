package org.temhorn.workshop;

import static org.temhorn.workshop.Point.MM;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.temhorn.formats.result.Assessment;
import org.temhorn.formats.result.BeamSummary;
import org.temhorn.formats.result.ExportedHorn;
import org.temhorn.formats.store.Decimals;
import org.temhorn.optimizer.result.Outcome;
import org.temhorn.optimizer.spec.Tolerances;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.geometry.Envelope;
import org.temhorn.physics.response.ModelKind;

/** The guide's first page: what the horn does, and all that is known against it. */
final class SummaryPage {
  private static final double PATTERN_RADIUS = 21;
  private static final double CHART_MARGIN = 14;

  private final ExportedHorn exported;
  private final Booklet booklet;

  SummaryPage(ExportedHorn exported, Booklet booklet) {
    this.exported = exported;
    this.booklet = booklet;
  }

  void add(List<String> cautions) {
    Assembly plates = exported.assembly();
    booklet
        .title(exported.title(48))
        .paragraph(
            "A TEM horn for "
                + exported.bandInGigahertz()
                + " GHz. In length, width and height, its flare is "
                + Measures.box(plates.length(), plates.width(), plates.height())
                + ". Overall, with the feed, the connector and any plastic, it is "
                + Measures.box(Envelope.of(plates))
                + ".");
    List<String> notes = new ArrayList<>();
    exported
        .assessment()
        .ifPresentOrElse(
            assessment -> {
              addRequirements(assessment);
              notes.addAll(notes(assessment));
            },
            () ->
                booklet.paragraph(
                    "It has not been held against a spec. For its margins, its yield and its beam's faults, export it with --spec."));
    notes.addAll(cautions);
    booklet.bullets(notes.stream().map(SummaryPage::sentence).toList());
    addCharts();
    exported.beam().ifPresent(this::addPatterns);
  }

  private void addRequirements(Assessment assessment) {
    List<String> misses =
        assessment.requirements().stream()
            .filter(row -> row.outcome() != Outcome.MET)
            .map(SummaryPage::miss)
            .toList();
    String verdict =
        assessment.meetsSpec()
            ? "It meets the spec"
            : "It misses the spec"
                + (misses.isEmpty()
                    ? ", as the notes below say"
                    : ": " + String.join("; ", misses));
    booklet.paragraph(
        verdict
            + ". The figures are the "
            + assessment.model().key()
            + " model's"
            + (assessment.model() == ModelKind.FULL_WAVE ? "" : ", not confirmed full-wave")
            + ". Each is its worst value"
            + (exported.assembly().connector().isPresent()
                ? ", and each margin is that with the worst cable tried."
                : "."));
    booklet.table(
        List.of("Requirement", "At", "Limit", "Value", "Margin", "Verdict"),
        assessment.requirements().stream()
            .map(
                row ->
                    List.of(
                        row.figure(),
                        row.where(),
                        (row.limit() + " " + row.unit()).strip(),
                        number(row.value(), row),
                        number(row.margin(), row),
                        row.outcome().words()))
            .toList());
  }

  private static String miss(Assessment.Row row) {
    boolean hasSize = row.outcome() != Outcome.TOO_CLOSE && row.margin() < 0;
    return row.figure()
        + " is "
        + row.outcome().words()
        + (hasSize ? (" by " + number(-row.margin(), row) + " " + row.unit()).stripTrailing() : "");
  }

  private static String number(double value, Assessment.Row row) {
    boolean isFine = row.unit().isEmpty() || row.unit().equals("ns");
    return Double.isNaN(value) ? "unknown" : Decimals.places(value, isFine ? 3 : 2);
  }

  private List<String> notes(Assessment assessment) {
    List<String> notes = new ArrayList<>();
    assessment
        .yieldPercent()
        .ifPresent(
            percent ->
                notes.add(
                    "Yield: "
                        + Decimals.places(percent, 0)
                        + "% of horns meet the spec when built within "
                        + tolerances()
                        + "."
                        + assessment
                            .costliest()
                            .map(kind -> " The error that costs most is the " + kind + "'s.")
                            .orElse("")));
    assessment.faults().forEach(fault -> notes.add("Beam: " + fault));
    assessment.ferrite().ifPresent(notes::add);
    notes.addAll(assessment.warnings());
    return notes;
  }

  private String tolerances() {
    Tolerances build = exported.tolerances();
    List<String> parts =
        new ArrayList<>(
            List.of(
                "gap ±" + Measures.mm(MM * build.gap()),
                "cut ±" + Measures.mm(MM * build.cut()),
                "bend ±" + Decimals.places(Math.toDegrees(build.bend()), 2) + "°"));
    if (build.profile() > 0) {
      parts.add("profile ±" + Measures.mm(MM * build.profile()));
    }
    if (build.permittivity() > 0 && !exported.assembly().dielectrics().isEmpty()) {
      parts.add("permittivity ±" + Decimals.places(100 * build.permittivity(), 1) + "%");
    }
    if (build.film() > 0
        && (exported.assembly().upper().isLoaded() || exported.assembly().lower().isLoaded())) {
      parts.add("film ±" + Decimals.places(100 * build.film(), 1) + "%");
    }
    return String.join(", ", parts);
  }

  private void addCharts() {
    double width = booklet.width() / 2 - CHART_MARGIN;
    Drawing charts = new Drawing();
    exported
        .match()
        .map(ExportedHorn.Match::reflection)
        .filter(s11 -> isSweep(s11.frequency(0), s11.frequency(s11.size() - 1)))
        .ifPresent(s11 -> charts.add(Charts.match(s11, width), 1, new Point(0, 0)));
    exported
        .beam()
        .filter(
            beam ->
                isSweep(beam.gigahertz().get(0), beam.gigahertz().get(beam.gigahertz().size() - 1)))
        .ifPresent(
            beam ->
                charts.add(Charts.gain(beam, width), 1, new Point(width + CHART_MARGIN + 2, 0)));
    if (!charts.paths().isEmpty()) {
      booklet.figure(charts);
    }
  }

  private void addPatterns(BeamSummary beam) {
    Drawing plots = new Drawing();
    for (int i = 0; i < beam.patterns().size(); i++) {
      plots.add(
          Charts.pattern(beam.patterns().get(i), PATTERN_RADIUS),
          1,
          new Point(i * booklet.width() / 3, 0));
    }
    if (!plots.paths().isEmpty()) {
      booklet.figure(plots);
    }
    booklet.paragraph(
        "Realized gain on boresight is "
            + Decimals.places(Collections.min(beam.gains()), 1)
            + " to "
            + Decimals.places(Collections.max(beam.gains()), 1)
            + " dBi, by the "
            + beam.model().key()
            + " model. The patterns have boresight to the right and 10 dB a ring: the H-plane solid, and the E-plane dashed, with the upper plate up.");
  }

  static boolean isSweep(double low, double high) {
    return high > low * (1 + 1e-6);
  }

  private static String sentence(String text) {
    return StringUtils.capitalize(text) + (text.endsWith(".") ? "" : ".");
  }
}
