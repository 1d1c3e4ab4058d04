package org.temhorn.report.analysis;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.temhorn.formats.input.QuantityReader;
import org.temhorn.formats.store.CsvTable;
import org.temhorn.physics.figure.Figure;
import org.temhorn.report.page.AnalysisPage.Analysis;
import org.temhorn.report.page.ComparisonPage;
import org.temhorn.report.page.ComparisonPage.ComparedHorn;
import org.temhorn.report.text.HornSize;
import org.temhorn.report.text.TextTable;

/**
 * Several horns over one band. Each keeps its own files in a folder, and the tables and the page
 * beside those folders hold them all.
 */
public final class HornComparison implements Report {
  private final List<HornAnalysis> horns;
  private final List<Analysis> analyses;
  private final List<Figure> shown;
  private final MatchComparison match;

  /** The horns were analysed at the same frequencies, with the same studies. */
  public HornComparison(List<HornAnalysis> horns) {
    this.horns = List.copyOf(horns);
    analyses = horns.stream().map(HornAnalysis::analysis).toList();
    shown =
        BeamColumns.shown(
            analyses.stream().map(Analysis::horn).toList(),
            analyses.get(0).response().beams().get(0));
    match = new MatchComparison(analyses);
  }

  @Override
  public Map<String, String> files() {
    HornAnalysis first = horns.get(0);
    Map<String, String> files = new LinkedHashMap<>();
    files.put("sweep.csv", combined(first.sweepHeadings(), HornAnalysis::sweepRows));
    if (!first.cutRows().isEmpty()) {
      files.put("cuts.csv", combined(BeamColumns.cutHeadings(), HornAnalysis::cutRows));
    }
    match.table().ifPresent(table -> files.put("comparison.csv", table));
    files.put("analysis.html", page());
    for (int i = 0; i < horns.size(); i++) {
      String folder = folder(i);
      horns.get(i).files().forEach((name, text) -> files.put(folder + "/" + name, text));
    }
    return files;
  }

  @Override
  public void print(PrintWriter out) {
    for (HornAnalysis horn : horns) {
      horn.printAlone(out);
      out.println();
    }
    out.println("The horns compared, by each figure's worst value:");
    TextTable table =
        BeamColumns.screenTable(
            List.of("", "horn", "plates", "overall"), List.of("", "", "mm", "mm"), shown);
    for (int i = 0; i < horns.size(); i++) {
      Analysis analysis = analyses.get(i);
      List<String> labels =
          List.of(
              String.valueOf(i + 1),
              analysis.title(),
              HornSize.PLATES.text(analysis.horn()),
              HornSize.OVERALL.text(analysis.horn()));
      table.row(BeamColumns.screenRow(labels, shown, horns.get(i)::worst));
    }
    table.print(out);
    out.println();
    match.print(out);
    portNotes().forEach(out::println);
  }

  private String combined(List<String> headings, Function<HornAnalysis, List<List<Object>>> rows) {
    CsvTable table = new CsvTable(BeamColumns.<String>joined(List.of("horn"), headings));
    for (HornAnalysis horn : horns) {
      List<String> name = List.of(horn.analysis().title());
      rows.apply(horn).forEach(row -> table.row(BeamColumns.<Object>joined(name, row)));
    }
    return table.text();
  }

  private String page() {
    List<ComparedHorn> compared = new ArrayList<>();
    List<String> notes = new ArrayList<>(portNotes());
    for (int i = 0; i < horns.size(); i++) {
      HornAnalysis horn = horns.get(i);
      Map<Figure, Double> worst = new LinkedHashMap<>();
      shown.forEach(figure -> worst.put(figure, horn.worst(figure)));
      compared.add(new ComparedHorn(horn.analysis(), folder(i), worst));
      notes.add(horn.analysis().title() + ": " + String.join(" ", horn.accuracyNotes()));
    }
    return ComparisonPage.render(compared, match::write, notes);
  }

  private List<String> portNotes() {
    Analysis first = analyses.get(0);
    if (analyses.stream().allMatch(each -> each.portImpedance() == first.portImpedance())) {
      return List.of();
    }
    String ofTraces =
        first.measured().isEmpty()
            ? ""
            : ", and the measured traces' against "
                + QuantityReader.IMPEDANCE.show(first.portImpedance());
    return List.of(
        "The ports differ: each horn's return loss is against its own impedance" + ofTraces + ".");
  }

  private static String folder(int index) {
    return "horn-" + (index + 1);
  }
}
