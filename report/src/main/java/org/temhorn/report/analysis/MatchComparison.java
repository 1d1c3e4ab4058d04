package org.temhorn.report.analysis;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.temhorn.formats.input.Frequencies;
import org.temhorn.formats.store.CsvTable;
import org.temhorn.formats.store.Decimals;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.response.Band;
import org.temhorn.physics.response.Reflection;
import org.temhorn.report.page.AnalysisPage.Analysis;
import org.temhorn.report.page.PageData;
import org.temhorn.report.text.TextTable;

/** The match of predicted and measured curves, compared over the band that they all cover. */
final class MatchComparison {
  private record NamedCurve(String name, boolean isMeasured, MagnitudeCurve magnitudes) {}

  /**
   * One curve within the shared band.
   *
   * @param differences the rms difference in |S11| from each curve
   */
  private record CurveSummary(
      NamedCurve curve,
      double worstReturnLoss,
      double worstFrequency,
      MatchedBands matched,
      List<Double> differences) {}

  private final Optional<Band> sharedBand;
  private final List<CurveSummary> summaries;

  /** Of each horn's prediction, and then of the traces that the first horn was compared with. */
  MatchComparison(List<Analysis> horns) {
    List<NamedCurve> curves = new ArrayList<>();
    for (Analysis horn : horns) {
      curves.add(
          new NamedCurve(horn.title(), false, new MagnitudeCurve(horn.response().reflection())));
    }
    horns.get(0).measured().stream()
        .map(trace -> new NamedCurve(trace.name(), true, new MagnitudeCurve(trace.reflection())))
        .forEach(curves::add);
    Optional<Band> shared = Optional.of(curves.get(0).magnitudes().band());
    for (NamedCurve curve : curves) {
      shared = shared.flatMap(curve.magnitudes()::overlap);
    }
    sharedBand = shared;
    summaries =
        shared.stream()
            .flatMap(band -> curves.stream().map(curve -> summary(curve, curves, band)))
            .toList();
  }

  private static CurveSummary summary(NamedCurve curve, List<NamedCurve> all, Band band) {
    Reflection within = curve.magnitudes().within(band);
    int worst = MagnitudeCurve.indexOfWorst(within);
    return new CurveSummary(
        curve,
        Figure.RETURN_LOSS.ofReflection(within.magnitude(worst)),
        within.frequency(worst),
        new MatchedBands(within),
        all.stream()
            .map(other -> curve.magnitudes().rmsDifference(other.magnitudes(), band))
            .toList());
  }

  void print(PrintWriter out) {
    if (sharedBand.isEmpty()) {
      out.println(
          "The measured traces share no frequency within --band, so each is compared with the prediction alone.");
      return;
    }
    out.println("The match over the shared band, " + Frequencies.show(sharedBand.get()) + ":");
    List<String> names =
        new ArrayList<>(List.of("", "curve", "worst return loss", "at", "matched to 10 dB"));
    List<String> units = new ArrayList<>(List.of("", "", "dB", "GHz", ""));
    for (int other = 1; other < summaries.size(); other++) {
      names.add("|S11| against " + other);
      units.add("rms");
    }
    TextTable table = new TextTable().header(names).header(units);
    for (int i = 0; i < summaries.size(); i++) {
      CurveSummary summary = summaries.get(i);
      List<String> cells = new ArrayList<>();
      cells.add(String.valueOf(i + 1));
      cells.add((summary.curve().isMeasured() ? "measured: " : "") + summary.curve().name());
      cells.add(Decimals.fixed(summary.worstReturnLoss(), 2));
      cells.add(Decimals.fixed(summary.worstFrequency() / 1e9, 3));
      cells.add(MatchSummary.bands(summary.matched()));
      summary.differences().stream().limit(i).forEach(rms -> cells.add(Decimals.fixed(rms, 3)));
      table.row(cells);
    }
    table.print(out);
  }

  /** comparison.csv; empty if the curves share no frequency. */
  Optional<String> table() {
    return sharedBand.map(this::table);
  }

  private String table(Band band) {
    List<String> headings =
        List.of(
            "curve",
            "name",
            "source",
            "band_low_ghz",
            "band_high_ghz",
            "return_loss_db",
            "worst_at_ghz");
    List<String> differences =
        IntStream.rangeClosed(1, summaries.size()).mapToObj(i -> "difference_rms_" + i).toList();
    CsvTable table = new CsvTable(BeamColumns.<String>joined(headings, differences));
    for (int i = 0; i < summaries.size(); i++) {
      CurveSummary summary = summaries.get(i);
      table.row(
          BeamColumns.<Object>joined(
              List.of(
                  i + 1,
                  summary.curve().name(),
                  summary.curve().isMeasured() ? "measured" : "predicted",
                  band.low() / 1e9,
                  band.high() / 1e9,
                  BeamColumns.rounded(summary.worstReturnLoss(), 4),
                  summary.worstFrequency() / 1e9),
              summary.differences().stream().map(rms -> BeamColumns.rounded(rms, 5)).toList()));
    }
    return table.text();
  }

  /** Writes the table for response.js. */
  void write(PageData data) {
    sharedBand.ifPresent(
        band ->
            data.key("comparison")
                .object(
                    () ->
                        data.key("band")
                            .band(band)
                            .key("curves")
                            .objects(summaries, each -> write(data, each))));
  }

  private static void write(PageData data, CurveSummary summary) {
    data.key("worst").figure(Figure.RETURN_LOSS, summary.worstReturnLoss());
    data.key("worstAt").gigahertz(summary.worstFrequency());
    data.key("matched").list(summary.matched().all(), data::band);
    data.key("differences").list(summary.differences(), rms -> data.number(rms, 5));
  }
}
