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
import java.util.stream.Stream;
import org.temhorn.formats.input.HornReader.NamedHorn;
import org.temhorn.formats.input.Quantity;
import org.temhorn.formats.store.CsvTable;
import org.temhorn.formats.store.Decimals;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.figure.Unit;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.geometry.FreeSpace;
import org.temhorn.physics.response.AssemblyBeam;
import org.temhorn.physics.response.AssemblyResponse;
import org.temhorn.physics.response.Band;
import org.temhorn.physics.response.Reflection;
import org.temhorn.physics.response.Sampling;
import org.temhorn.report.page.AnalysisPage;
import org.temhorn.report.page.PageData;
import org.temhorn.report.text.PlainText;
import org.temhorn.report.text.TextTable;

/** One horn over a band: what {@code analyze} prints and writes. */
public final class HornAnalysis {
  /** Of figures.json. */
  private static final int FORMAT_VERSION = 1;

  /**
   * What was asked for.
   *
   * @param frequencies of the sweep
   * @param cuts the frequencies of cuts.csv, rising
   */
  public record Request(
      NamedHorn subject,
      List<Double> frequencies,
      List<Double> cuts,
      Optional<AnalysisPage.Measured> measured,
      List<Study> studies) {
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

  private final Request request;
  private final Assembly assembly;
  private final AssemblyResponse swept;
  private final List<AssemblyBeam> cuts;
  private final Findings findings;
  private final List<Column> columns;
  private final List<String> notes;

  /**
   * @param response to the request's sampling
   * @param notes on how far the figures can be trusted
   */
  public HornAnalysis(Request request, AssemblyResponse response, List<String> notes) {
    this.request = request;
    this.notes = notes;
    assembly = request.subject().assembly();
    swept = Responses.at(response, request.frequencies());
    cuts = Responses.beamsAt(response, request.cuts());
    findings = Findings.of(request.studies(), response, swept.beams());
    columns = BeamColumns.filed(request.subject().portImpedance(), findings);
  }

  /** Each file's text by its name. */
  public Map<String, String> files() {
    Map<String, String> files = new LinkedHashMap<>();
    files.put("sweep.csv", sweepTable());
    if (!cuts.isEmpty()) {
      CsvTable table = new CsvTable(BeamColumns.cutHeadings());
      cuts.forEach(beam -> BeamColumns.cutRows(assembly, beam.beam()).forEach(table::row));
      files.put("cuts.csv", table.text());
    }
    files.putAll(findings.files);
    if (!findings.figures.isEmpty()) {
      PageData json = new PageData();
      json.key("format_version").count(FORMAT_VERSION).key("model").text(swept.model().key());
      findings.figures.forEach(writer -> writer.accept(json));
      files.put("figures.json", json.finish() + "\n");
    }
    files.put("analysis.html", page());
    return files;
  }

  public void print(PrintWriter out) {
    out.println(
        "%s: length %s, width %s, height %s, by the %s model"
            .formatted(
                PlainText.printable(request.subject().name()),
                millimetres(assembly.length()),
                millimetres(assembly.width()),
                millimetres(assembly.height()),
                swept.model().key()));
    out.println();
    Band band = new Trace(swept.reflection()).band();
    printTable(out, band);
    out.println();
    double ripple = Figure.GROUP_DELAY_RIPPLE.worst(assembly, swept, band);
    long needed = pointsToResolve(band);
    if (swept.beams().size() < needed) {
      out.println(
          "This horn's ripple is finer than the steps, so the worst values and the matched band are rough; use --points "
              + needed
              + " or more.");
    } else if (swept.beams().size() > 2 && Double.isFinite(ripple)) {
      out.println(
          "Group delay ripple: " + Decimals.fixed(Unit.NANOSECOND.fromSi(ripple), 3) + " ns");
    }
    MatchSummary.of(swept.reflection(), request.measured().map(AnalysisPage.Measured::reflection))
        .forEach(out::println);
    notes.forEach(out::println);
    out.println(Caveats.port(assembly, Quantity.IMPEDANCE.show(request.subject().portImpedance())));
    for (Consumer<PrintWriter> paragraph : findings.paragraphs) {
      out.println();
      paragraph.accept(out);
    }
  }

  private void printTable(PrintWriter out, Band band) {
    List<Figure> shown = BeamColumns.shown(List.of(assembly), swept.beams().get(0));
    TextTable table = BeamColumns.screenTable(List.of("frequency"), List.of("GHz"), shown);
    if (swept.beams().size() <= BeamColumns.MOST_ROWS_SHOWN) {
      for (AssemblyBeam beam : swept.beams()) {
        table.row(
            BeamColumns.screenRow(List.of(Decimals.fixed(beam.frequency() / 1e9, 3)), shown, beam));
      }
    }
    if (!band.isSingle()) {
      table.row(
          BeamColumns.screenRow(
              List.of("worst"), shown, figure -> figure.worst(assembly, swept, band)));
    }
    table.print(out);
  }

  /** Four to each period of the echo from the aperture. */
  private long pointsToResolve(Band band) {
    double period = FreeSpace.LIGHT_SPEED / (2 * assembly.upper().pathLength());
    return 1 + (long) Math.ceil(4 * (band.high() - band.low()) / period);
  }

  private String sweepTable() {
    List<Column> all = new ArrayList<>(columns);
    request.measured().ifPresent(measured -> all.add(measuredColumn(measured.reflection())));
    CsvTable table = new CsvTable(BeamColumns.headings(all));
    for (int i = 0; i < swept.beams().size(); i++) {
      table.row(BeamColumns.cells(swept.reflection().s11(i), swept.beams().get(i), all));
    }
    return table.text();
  }

  private static Column measuredColumn(Reflection measured) {
    Trace trace = new Trace(measured);
    return new Column(
        "measured_return_loss",
        "_db",
        beam -> Figure.RETURN_LOSS.ofReflection(trace.magnitudeAt(beam.frequency())));
  }

  private String page() {
    return AnalysisPage.render(
        new AnalysisPage.Analysis(
            request.subject().name(),
            assembly,
            request.subject().portImpedance(),
            swept,
            cuts,
            new MatchedBands(swept.reflection()).all(),
            request.measured(),
            Stream.concat(findings.notes.stream(), notes.stream()).toList()),
        BeamColumns.byKey(columns),
        findings.plots);
  }

  private static String millimetres(double length) {
    return Decimals.fixed(Unit.MILLIMETRE.fromSi(length), 1) + " mm";
  }
}
