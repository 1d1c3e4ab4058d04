package org.temhorn.report.analysis;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.temhorn.formats.input.HornReader.NamedHorn;
import org.temhorn.formats.input.QuantityReader;
import org.temhorn.formats.store.CsvTable;
import org.temhorn.formats.store.Decimals;
import org.temhorn.formats.touchstone.Touchstone;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.figure.Unit;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.response.AssemblyBeam;
import org.temhorn.physics.response.AssemblyResponse;
import org.temhorn.physics.response.Band;
import org.temhorn.physics.response.Sampling;
import org.temhorn.report.page.AnalysisPage;
import org.temhorn.report.page.PageData;
import org.temhorn.report.text.HornSize;
import org.temhorn.report.text.PlainText;
import org.temhorn.report.text.TextTable;

/** One horn over a band. */
public final class HornAnalysis implements Report {
  /** Of figures.json. */
  private static final int FORMAT_VERSION = 1;

  /**
   * What was asked for.
   *
   * @param frequencies of the sweep
   * @param cuts the frequencies of cuts.csv, rising
   */
  public record AnalysisRequest(
      NamedHorn subject, List<Double> frequencies, List<Double> cuts, List<Study> studies) {
    /** S11 and a beam at every frequency that anything needs. */
    public Sampling sampling() {
      Set<Double> match = new TreeSet<>(frequencies);
      studies.forEach(study -> match.addAll(study.frequencies()));
      NavigableSet<Double> beams = new TreeSet<>(match);
      beams.addAll(cuts);
      return new Sampling(
          subject.portImpedance(),
          Responses.array(match),
          Responses.array(beams),
          Sampling.anglesFor(subject.assembly(), beams.last()));
    }
  }

  private final Assembly assembly;
  private final AssemblyResponse swept;
  private final Band band;
  private final StudyOutput output;
  private final List<BeamColumn> columns;
  private final List<String> accuracyNotes;
  private final AnalysisPage.Analysis analysis;
  private final Optional<MatchComparison> match;

  /**
   * @param response to the request's sampling
   * @param accuracyNotes on how far the figures can be trusted
   */
  public HornAnalysis(
      AnalysisRequest request, AssemblyResponse response, List<String> accuracyNotes) {
    this.accuracyNotes = accuracyNotes;
    NamedHorn subject = request.subject();
    assembly = subject.assembly();
    swept = Responses.at(response, request.frequencies());
    band = new MagnitudeCurve(swept.reflection()).band();
    output = StudyOutput.of(request.studies(), response, swept);
    columns = BeamColumns.filed(subject.portImpedance(), output);
    analysis =
        new AnalysisPage.Analysis(
            subject.name(),
            assembly,
            subject.portImpedance(),
            swept,
            Responses.beamsAt(response, request.cuts()),
            new MatchedBands(swept.reflection()).all(),
            BeamColumns.byKey(columns),
            output.measured,
            BeamColumns.joined(output.notes, accuracyNotes));
    match =
        output.measured.isEmpty()
            ? Optional.empty()
            : Optional.of(new MatchComparison(List.of(analysis)));
  }

  @Override
  public Map<String, String> files() {
    Map<String, String> files = new LinkedHashMap<>();
    files.put("sweep.csv", csv(sweepHeadings(), sweepRows()));
    if (!analysis.askedCuts().isEmpty()) {
      files.put("cuts.csv", csv(BeamColumns.cutHeadings(), cutRows()));
    }
    files.put(
        "horn.s1p",
        Touchstone.text(
            swept.reflection(),
            analysis.portImpedance(),
            List.of("S11 of a TEM horn, by the " + swept.model().key() + " model of temhorn.")));
    files.putAll(output.files);
    match.flatMap(MatchComparison::table).ifPresent(table -> files.put("comparison.csv", table));
    if (!output.figures.isEmpty()) {
      PageData json = new PageData();
      json.key("format_version").count(FORMAT_VERSION).key("model").text(swept.model().key());
      output.figures.forEach(writer -> writer.accept(json));
      files.put("figures.json", json.finish() + "\n");
    }
    List<Consumer<PageData>> plots = new ArrayList<>(output.plots);
    match.ifPresent(comparison -> plots.add(comparison::write));
    files.put("analysis.html", AnalysisPage.render(analysis, plots));
    return files;
  }

  @Override
  public void print(PrintWriter out) {
    printAlone(out);
    if (output.measured.size() > 1) {
      out.println();
      match.orElseThrow().print(out);
    }
  }

  /** All but the table that compares the curves. */
  void printAlone(PrintWriter out) {
    out.println(
        "%s: length %s, width %s, height %s (overall %s mm), by the %s model"
            .formatted(
                PlainText.printable(analysis.title()),
                millimetres(assembly.length()),
                millimetres(assembly.width()),
                millimetres(assembly.height()),
                HornSize.OVERALL.text(assembly),
                swept.model().key()));
    out.println();
    printTable(out);
    out.println();
    double ripple = worst(Figure.GROUP_DELAY_RIPPLE);
    long needed = FrequencySteps.neededFor(assembly, band);
    if (swept.beams().size() < needed) {
      out.println(
          "This horn's ripple is finer than the steps, so the worst values and the matched band are rough; use --points "
              + needed
              + " or more.");
    } else if (swept.beams().size() > 2 && Double.isFinite(ripple)) {
      out.println(
          "Group delay ripple: " + Decimals.fixed(Unit.NANOSECOND.fromSi(ripple), 3) + " ns");
    }
    if (!band.isSingle()) {
      out.println("Gain flatness: " + Decimals.fixed(worst(Figure.GAIN_FLATNESS), 2) + " dB");
    }
    out.println(MatchSummary.predicted(swept.reflection()));
    accuracyNotes.forEach(out::println);
    out.println(Caveats.port(assembly, QuantityReader.IMPEDANCE.show(analysis.portImpedance())));
    for (Consumer<PrintWriter> paragraph : output.paragraphs) {
      out.println();
      paragraph.accept(out);
    }
  }

  AnalysisPage.Analysis analysis() {
    return analysis;
  }

  List<String> accuracyNotes() {
    return accuracyNotes;
  }

  double worst(Figure figure) {
    return figure.worst(assembly, swept, band);
  }

  List<String> sweepHeadings() {
    return BeamColumns.headings(columns);
  }

  List<List<Object>> sweepRows() {
    return BeamColumns.rows(swept, columns);
  }

  List<List<Object>> cutRows() {
    return BeamColumns.cutRows(assembly, analysis.askedCuts());
  }

  private void printTable(PrintWriter out) {
    List<Figure> shown = BeamColumns.shown(List.of(assembly), swept.beams().get(0));
    TextTable table = BeamColumns.screenTable(List.of("frequency"), List.of("GHz"), shown);
    if (swept.beams().size() <= BeamColumns.MOST_ROWS_SHOWN) {
      for (AssemblyBeam beam : swept.beams()) {
        table.row(
            BeamColumns.screenRow(List.of(Decimals.fixed(beam.frequency() / 1e9, 3)), shown, beam));
      }
    }
    if (!band.isSingle()) {
      table.row(BeamColumns.screenRow(List.of("worst"), shown, this::worst));
    }
    table.print(out);
  }

  private static String csv(List<String> headings, List<List<Object>> rows) {
    CsvTable table = new CsvTable(headings);
    rows.forEach(table::row);
    return table.text();
  }

  private static String millimetres(double length) {
    return Decimals.fixed(Unit.MILLIMETRE.fromSi(length), 1) + " mm";
  }
}
