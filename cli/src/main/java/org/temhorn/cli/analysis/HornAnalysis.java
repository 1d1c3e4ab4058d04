package org.temhorn.cli.analysis;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.temhorn.cli.input.HornReader.NamedHorn;
import org.temhorn.cli.input.Quantity;
import org.temhorn.cli.report.AnalysisPage;
import org.temhorn.cli.store.CsvTable;
import org.temhorn.cli.terminal.Terminal;
import org.temhorn.cli.terminal.TextTable;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.figure.Unit;
import org.temhorn.physics.geometry.FreeSpace;
import org.temhorn.physics.geometry.Horn;
import org.temhorn.physics.response.Band;
import org.temhorn.physics.response.Beam;
import org.temhorn.physics.response.Reflection;
import org.temhorn.physics.response.Response;

/**
 * One horn over a band: what {@code analyze} prints and writes.
 *
 * @param response with a beam at each frequency of its reflection and at each cut's
 * @param notes on how far the figures can be trusted
 */
public record HornAnalysis(
    NamedHorn subject,
    Response response,
    List<Double> cuts,
    Optional<AnalysisPage.Measured> measured,
    List<String> notes) {

  /** Each file's text by its name. */
  public Map<String, String> files() {
    Map<String, String> files = new LinkedHashMap<>();
    files.put("sweep.csv", sweepTable());
    if (!cuts.isEmpty()) {
      files.put("cuts.csv", cutTable());
    }
    List<Band> matched = new MatchedBands(response.reflection()).all();
    files.put(
        "analysis.html",
        AnalysisPage.render(
            new AnalysisPage.Analysis(
                subject.name(),
                subject.horn(),
                subject.portImpedance(),
                response,
                cuts,
                matched,
                measured,
                notes)));
    return files;
  }

  public void print(PrintWriter out) {
    Horn horn = subject.horn();
    out.println(
        Terminal.printable(subject.name())
            + ": length "
            + millimetres(horn.length())
            + ", width "
            + millimetres(horn.width())
            + ", height "
            + millimetres(horn.height())
            + ", by the "
            + response.model().key()
            + " model");
    out.println();
    Reflection reflection = response.reflection();
    NavigableMap<Double, Beam> beams = beams();
    List<Beam> swept = new ArrayList<>();
    TextTable table = BeamColumns.screenTable(List.of("frequency"), List.of("GHz"));
    for (int i = 0; i < reflection.size(); i++) {
      Beam beam = beams.ceilingEntry(reflection.frequency(i)).getValue();
      swept.add(beam);
      if (reflection.size() <= BeamColumns.MOST_ROWS_SHOWN) {
        table.row(
            BeamColumns.screenRow(
                List.of(TextTable.fixed(beam.frequency() / 1e9, 3)), figure -> figure.of(beam)));
      }
    }
    Band band = new Trace(reflection).band();
    Response withoutCuts = new Response(response.model(), reflection, swept);
    if (!band.isSingle()) {
      table.row(
          BeamColumns.screenRow(List.of("worst"), figure -> figure.worst(horn, withoutCuts, band)));
    }
    table.print(out);
    out.println();
    double ripple = Figure.GROUP_DELAY_RIPPLE.worst(horn, withoutCuts, band);
    long needed = pointsToResolve(horn, band);
    if (swept.size() < needed) {
      out.println(
          "This horn's ripple is finer than the steps, so the worst values and the matched band are rough; use --points "
              + needed
              + " or more.");
    } else if (swept.size() > 2 && Double.isFinite(ripple)) {
      out.println(
          "Group delay ripple: " + TextTable.fixed(Unit.NANOSECOND.fromSi(ripple), 3) + " ns");
    }
    MatchSummary.of(reflection, measured.map(AnalysisPage.Measured::reflection))
        .forEach(out::println);
    notes.forEach(out::println);
    out.println(Caveats.port(Quantity.IMPEDANCE.show(subject.portImpedance())));
  }

  /** Four to each period of the echo from the aperture. */
  private static long pointsToResolve(Horn horn, Band band) {
    double period = FreeSpace.LIGHT_SPEED / (2 * horn.pathLength());
    return 1 + (long) Math.ceil(4 * (band.high() - band.low()) / period);
  }

  private String sweepTable() {
    List<String> extra = measured.isPresent() ? List.of("measured_return_loss_db") : List.of();
    CsvTable table = new CsvTable(BeamColumns.<String>joined(BeamColumns.headings(), extra));
    Reflection reflection = response.reflection();
    NavigableMap<Double, Beam> beams = beams();
    for (int i = 0; i < reflection.size(); i++) {
      double frequency = reflection.frequency(i);
      List<Object> cells =
          BeamColumns.cells(
              reflection.s11(i), beams.ceilingEntry(frequency).getValue(), subject.portImpedance());
      if (measured.isPresent()) {
        double magnitude = new Trace(measured.get().reflection()).magnitudeAt(frequency);
        cells.add(BeamColumns.rounded(Figure.RETURN_LOSS.ofReflection(magnitude), 4));
      }
      table.row(cells);
    }
    return table.text();
  }

  private String cutTable() {
    CsvTable table = new CsvTable(BeamColumns.cutHeadings());
    NavigableMap<Double, Beam> beams = beams();
    for (double frequency : cuts) {
      for (List<Object> row : BeamColumns.cutRows(beams.ceilingEntry(frequency).getValue())) {
        table.row(row);
      }
    }
    return table.text();
  }

  private NavigableMap<Double, Beam> beams() {
    NavigableMap<Double, Beam> beams = new TreeMap<>();
    for (Beam beam : response.beams()) {
      beams.put(beam.frequency(), beam);
    }
    return beams;
  }

  private static String millimetres(double length) {
    return TextTable.fixed(Unit.MILLIMETRE.fromSi(length), 1) + " mm";
  }
}
