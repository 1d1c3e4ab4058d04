package org.temhorn.report.analysis;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.temhorn.formats.input.Frequencies;
import org.temhorn.formats.input.HornParameter;
import org.temhorn.formats.input.QuantityReader;
import org.temhorn.formats.store.CsvTable;
import org.temhorn.formats.store.Decimals;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.response.AssemblyBeam;
import org.temhorn.physics.response.AssemblyResponse;
import org.temhorn.physics.response.Band;
import org.temhorn.report.page.SweepPage;
import org.temhorn.report.text.HornSize;
import org.temhorn.report.text.PlainText;
import org.temhorn.report.text.TextTable;

/** A family of horns at one frequency, or at their worst over a band. */
public final class HornSweep implements Report {
  /** Over a band, cuts are kept at its ends and its middle. */
  public static final int MOST_CUTS_PER_HORN = 3;

  /**
   * One horn of the family.
   *
   * @param values one for each parameter, in the unit that people read it in
   * @param portImpedance in ohms
   */
  public record Member(
      String name, List<Double> values, Assembly horn, double portImpedance, List<Study> studies) {}

  private record SolvedMember(Member member, AssemblyResponse response, List<BeamColumn> columns) {
    List<AssemblyBeam> cuts() {
      return FrequencySteps.spread(response.beams(), MOST_CUTS_PER_HORN);
    }
  }

  private final String title;
  private final List<HornParameter> parameters;
  private final List<SolvedMember> solved = new ArrayList<>();
  private final SolvedMember first;
  private final Band band;
  private final List<String> notes;

  /**
   * @param solution one response for each member, all at the same frequencies
   */
  public HornSweep(
      String title,
      List<HornParameter> parameters,
      List<Member> members,
      Solver.SolvedHorns solution) {
    this.title = title;
    this.parameters = parameters;
    for (int i = 0; i < members.size(); i++) {
      Member member = members.get(i);
      AssemblyResponse response = solution.responses().get(i);
      StudyOutput output = StudyOutput.of(member.studies(), response, response);
      solved.add(
          new SolvedMember(member, response, BeamColumns.filed(member.portImpedance(), output)));
    }
    first = solved.get(0);
    band = new MagnitudeCurve(first.response().reflection()).band();
    notes = new ArrayList<>(solution.notes());
    long needed =
        members.stream()
            .mapToLong(member -> FrequencySteps.neededFor(member.horn(), band))
            .max()
            .orElseThrow();
    if (first.response().beams().size() < needed) {
      notes.add(
          "The longest horn's ripple is finer than the frequency steps, so its worst values are rough; use --points "
              + needed
              + " or more.");
    }
  }

  @Override
  public Map<String, String> files() {
    Map<String, String> files = new LinkedHashMap<>();
    files.put("sweep.csv", hornTable());
    if (!band.isSingle()) {
      files.put("frequencies.csv", frequencyTable());
    }
    files.put("cuts.csv", cutTable());
    files.put("sweep.html", page());
    return files;
  }

  @Override
  public void print(PrintWriter out) {
    out.println(
        "%s: %s %s %s %s, by the %s model"
            .formatted(
                PlainText.printable(title),
                solved.size(),
                solved.size() == 1 ? "horn" : "horns",
                band.isSingle() ? "at" : "at their worst over",
                Frequencies.show(band),
                first.response().model().key()));
    out.println();
    if (solved.size() <= BeamColumns.MOST_ROWS_SHOWN) {
      printTable(out);
      out.println();
    }
    notes.forEach(out::println);
    out.println(
        Caveats.port(
            first.member().horn(),
            hasOnePort()
                ? QuantityReader.IMPEDANCE.show(first.member().portImpedance())
                : "each horn's feed.impedance"));
  }

  private void printTable(PrintWriter out) {
    List<Figure> shown =
        BeamColumns.shown(
            solved.stream().map(each -> each.member().horn()).toList(),
            first.response().beams().get(0));
    TextTable table =
        BeamColumns.screenTable(
            BeamColumns.joined(
                parameters.stream().map(HornParameter::key).toList(), List.of("overall")),
            BeamColumns.joined(
                parameters.stream().map(parameter -> parameter.quantity().symbol()).toList(),
                List.of("mm")),
            shown);
    for (SolvedMember each : solved) {
      List<String> labels =
          BeamColumns.joined(
              each.member().values().stream().map(Decimals::brief).toList(),
              List.of(HornSize.OVERALL.text(each.member().horn())));
      Map<String, Double> worst = worstValues(each);
      table.row(
          BeamColumns.screenRow(
              labels,
              shown,
              figure -> figure.unit().toSi(worst.getOrDefault(figure.key(), Double.NaN))));
    }
    table.print(out);
  }

  /** A row for each horn. Over a band, its frequency and S11 are those of the worst match. */
  private String hornTable() {
    List<String> headings = headings(BeamColumns.headings(first.columns()));
    headings.addAll(List.of(Figure.WIDTH.column(), Figure.HEIGHT.column()));
    HornSize.OVERALL.figures().forEach(figure -> headings.add(figure.column()));
    if (!band.isSingle()) {
      headings.addAll(List.of(Figure.GAIN_FLATNESS.column(), "band_low_ghz", "band_high_ghz"));
    }
    CsvTable table = new CsvTable(headings);
    for (SolvedMember each : solved) {
      Assembly horn = each.member().horn();
      List<Object> cells =
          BeamColumns.joined(
              each.member().values(), BeamColumns.worstCells(each.response(), each.columns()));
      cells.addAll(HornSize.PLATES.millimetres(horn).subList(1, 3));
      cells.addAll(HornSize.OVERALL.millimetres(horn));
      if (!band.isSingle()) {
        cells.addAll(
            List.of(
                BeamColumns.rounded(gainFlatness(each), 4), band.low() / 1e9, band.high() / 1e9));
      }
      table.row(cells);
    }
    return table.text();
  }

  private String frequencyTable() {
    CsvTable table = new CsvTable(headings(BeamColumns.headings(first.columns())));
    for (SolvedMember each : solved) {
      for (List<Object> row : BeamColumns.rows(each.response(), each.columns())) {
        table.row(BeamColumns.<Object>joined(each.member().values(), row));
      }
    }
    return table.text();
  }

  private String cutTable() {
    CsvTable table = new CsvTable(headings(BeamColumns.cutHeadings()));
    for (SolvedMember each : solved) {
      for (List<Object> row : BeamColumns.cutRows(each.member().horn(), each.cuts())) {
        table.row(BeamColumns.<Object>joined(each.member().values(), row));
      }
    }
    return table.text();
  }

  /** The varied parameters' headings, and then these. */
  private List<String> headings(List<String> others) {
    return BeamColumns.joined(parameters.stream().map(HornParameter::column).toList(), others);
  }

  private String page() {
    List<String> remarks = new ArrayList<>(notes);
    if (!hasOnePort()) {
      remarks.add("The port named here is the first horn's; each has its own feed.impedance.");
    }
    return SweepPage.render(
        new SweepPage.SweepCharts(
            title,
            first.response().model(),
            band,
            first.member().portImpedance(),
            parameters.stream()
                .map(each -> new SweepPage.VariedParameter(each.key(), each.quantity().symbol()))
                .toList(),
            solved.stream()
                .map(
                    each ->
                        new SweepPage.SweptHorn(
                            each.member().values(),
                            each.member().horn(),
                            each.cuts(),
                            worstValues(each)))
                .toList(),
            remarks));
  }

  /** By each column's key, in the unit that people read it in. */
  private Map<String, Double> worstValues(SolvedMember each) {
    Map<String, Double> values = new LinkedHashMap<>();
    each.columns()
        .forEach(column -> values.put(column.key(), column.worst(each.response().beams())));
    values.put(Figure.GAIN_FLATNESS.key(), gainFlatness(each));
    return values;
  }

  private double gainFlatness(SolvedMember each) {
    return Figure.GAIN_FLATNESS.worst(each.member().horn(), each.response(), band);
  }

  private boolean hasOnePort() {
    return solved.stream().mapToDouble(each -> each.member().portImpedance()).distinct().count()
        == 1;
  }
}
