package org.temhorn.report.page;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.temhorn.physics.figure.Figure;
import org.temhorn.report.page.AnalysisPage.Analysis;

/** The plots of several horns and of measured traces, laid over each other. */
public final class ComparisonPage {
  /**
   * One of the horns.
   *
   * @param folder beside this page; it holds the horn's own page
   * @param worst each figure's worst value over the band
   */
  public record ComparedHorn(Analysis analysis, String folder, Map<Figure, Double> worst) {}

  private ComparisonPage() {}

  /**
   * The page's HTML. The measured traces are those of the first horn's analysis.
   *
   * @param matchTable writes the keys of the table that compares the curves
   */
  public static String render(
      List<ComparedHorn> horns, Consumer<PageData> matchTable, List<String> notes) {
    Analysis first = horns.get(0).analysis();
    String title = String.join(", ", horns.stream().map(horn -> horn.analysis().title()).toList());
    boolean hasOnePort =
        horns.stream().allMatch(horn -> horn.analysis().portImpedance() == first.portImpedance());
    PageData data = HtmlPage.data(title, hasOnePort ? first.portImpedance() : Double.NaN, notes);
    data.key("model").text(first.response().model().key());
    data.key("horns").objects(horns, horn -> write(data, horn));
    AnalysisPage.writeMeasured(data, first.measured());
    matchTable.accept(data);
    return HtmlPage.render("comparison.js", data);
  }

  private static void write(PageData data, ComparedHorn horn) {
    data.key("name").text(horn.analysis().title()).key("folder").text(horn.folder());
    data.key("ohms").number(horn.analysis().portImpedance(), 3);
    data.key("worst")
        .object(
            () ->
                horn.worst()
                    .forEach((figure, value) -> data.key(figure.key()).figure(figure, value)));
    AnalysisPage.writeHorn(data, horn.analysis());
  }
}
