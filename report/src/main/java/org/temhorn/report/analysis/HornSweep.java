package org.temhorn.report.analysis;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.temhorn.formats.input.HornParameter;
import org.temhorn.formats.input.Quantity;
import org.temhorn.formats.store.CsvTable;
import org.temhorn.formats.store.Decimals;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.figure.Unit;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.response.AssemblyBeam;
import org.temhorn.physics.response.AssemblyResponse;
import org.temhorn.report.page.SweepPage;
import org.temhorn.report.text.PlainText;
import org.temhorn.report.text.TextTable;

/**
 * A family of horns at one frequency: what {@code sweep} prints and writes.
 *
 * @param responses one for each member, at the one frequency
 * @param notes on how far the figures can be trusted
 */
public record HornSweep(
    String title,
    List<HornParameter> parameters,
    List<Member> members,
    List<AssemblyResponse> responses,
    List<String> notes) {
  /**
   * One horn of the family.
   *
   * @param values one for each parameter, in the unit that people read it in
   * @param portImpedance in ohms
   */
  public record Member(
      String name, List<Double> values, Assembly horn, double portImpedance, List<Study> studies) {}

  /** Each file's text by its name. */
  public Map<String, String> files() {
    List<String> varied = parameters.stream().map(HornParameter::column).toList();
    List<String> sizes = List.of(Figure.WIDTH.column(), Figure.HEIGHT.column());
    CsvTable figures =
        new CsvTable(
            BeamColumns.<String>joined(
                BeamColumns.joined(varied, BeamColumns.headings(columns(0))), sizes));
    CsvTable cuts = new CsvTable(BeamColumns.<String>joined(varied, BeamColumns.cutHeadings()));
    List<SweepPage.Point> points = new ArrayList<>();
    for (int i = 0; i < members.size(); i++) {
      Member member = members.get(i);
      List<Object> cells =
          BeamColumns.joined(
              member.values(),
              BeamColumns.cells(responses.get(i).reflection().s11(0), beam(i), columns(i)));
      cells.add(Unit.MILLIMETRE.fromSi(member.horn().width()));
      cells.add(Unit.MILLIMETRE.fromSi(member.horn().height()));
      figures.row(cells);
      for (List<Object> row : BeamColumns.cutRows(member.horn(), beam(i).beam())) {
        cuts.row(BeamColumns.<Object>joined(member.values(), row));
      }
      points.add(
          new SweepPage.Point(
              member.values(), member.horn(), beam(i), BeamColumns.byKey(columns(i))));
    }
    Map<String, String> files = new LinkedHashMap<>();
    files.put("sweep.csv", figures.text());
    files.put("cuts.csv", cuts.text());
    files.put("sweep.html", page(points));
    return files;
  }

  public void print(PrintWriter out) {
    out.println(
        "%s: %d %s at %s, by the %s model"
            .formatted(
                PlainText.printable(title),
                members.size(),
                members.size() == 1 ? "horn" : "horns",
                Quantity.FREQUENCY.show(beam(0).frequency()),
                responses.get(0).model().key()));
    out.println();
    if (members.size() <= BeamColumns.MOST_ROWS_SHOWN) {
      List<Figure> shown = BeamColumns.shown(members.stream().map(Member::horn).toList(), beam(0));
      TextTable table =
          BeamColumns.screenTable(
              parameters.stream().map(HornParameter::key).toList(),
              parameters.stream().map(parameter -> parameter.quantity().symbol()).toList(),
              shown);
      for (int i = 0; i < members.size(); i++) {
        table.row(
            BeamColumns.screenRow(
                members.get(i).values().stream().map(Decimals::brief).toList(), shown, beam(i)));
      }
      table.print(out);
      out.println();
    }
    notes.forEach(out::println);
    out.println(
        Caveats.port(
            members.get(0).horn(),
            hasOnePort()
                ? Quantity.IMPEDANCE.show(members.get(0).portImpedance())
                : "each horn's feed.impedance"));
  }

  private String page(List<SweepPage.Point> points) {
    List<SweepPage.Parameter> axes =
        parameters.stream()
            .map(
                parameter ->
                    new SweepPage.Parameter(parameter.key(), parameter.quantity().symbol()))
            .toList();
    List<String> remarks =
        hasOnePort()
            ? notes
            : BeamColumns.joined(
                notes,
                List.of(
                    "The port named here is the first horn's; each has its own feed.impedance."));
    return SweepPage.render(
        new SweepPage.Sweep(
            title,
            responses.get(0).model(),
            beam(0).frequency(),
            members.get(0).portImpedance(),
            axes,
            points,
            remarks));
  }

  private boolean hasOnePort() {
    return members.stream().mapToDouble(Member::portImpedance).distinct().count() == 1;
  }

  private List<Column> columns(int index) {
    Member member = members.get(index);
    AssemblyResponse response = responses.get(index);
    return BeamColumns.filed(
        member.portImpedance(), Findings.of(member.studies(), response, response.beams()));
  }

  private AssemblyBeam beam(int index) {
    return responses.get(index).beams().get(0);
  }
}
