package org.temhorn.report.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.temhorn.formats.result.BuiltResults;
import org.temhorn.formats.result.MadeUpHorn;
import org.temhorn.optimizer.result.AssemblyCandidate;
import org.temhorn.optimizer.result.AssemblyResult;
import org.temhorn.optimizer.result.Effort;
import org.temhorn.optimizer.result.Parameter;
import org.temhorn.optimizer.result.Price;
import org.temhorn.optimizer.result.SearchReport;
import org.temhorn.optimizer.spec.AssemblySpec;
import org.temhorn.optimizer.spec.Limit;
import org.temhorn.optimizer.spec.Spec;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.response.AssemblyResponse;
import org.temhorn.physics.response.ModelKind;

/** What the explorer says of each horn: why it misses, what that costs, and where to find it. */
class ExplorerVerdictTest {
  /** The made-up directivity is the frequency in gigahertz: 4.8 dBi at 3, and 10.4 dBi at 11. */
  private static final AssemblySpec SPEC =
      Spec.forBand(Samples.BAND)
          .require(Figure.DIRECTIVITY, new Limit.AtLeast(4))
          .require(Figure.REALIZED_GAIN, new Limit.AtMost(11))
          .minimize(Figure.LENGTH)
          .buildAssembly();

  @RegisterExtension final Browser browser = new Browser();
  @TempDir Path folder;

  @Test
  void givesTheReasonForEachMissAndOpensTheCutsAtItsFrequency() throws IOException {
    open(
        SearchReport.NONE,
        horn(50).verdict(4.8, 0.1).verdict(10.4, 0.1),
        horn(51).verdict(3.5, 0.1).verdict(10.4, 0.1),
        horn(52).verdict(4.8, 0.1).verdict(10.9, 0.2, 11.6),
        horn(53).verdict(4.05, 0.2).verdict(10.4, 0.2, 10.9));
    assertThat(browser.texts("#picked .misses")).isEmpty();
    assertThat(browser.text("#patterns output")).isEqualTo("7 GHz");

    browser.click("[data-horn='1'] button");
    assertThat(browser.texts("#picked .misses li"))
        .containsExactly("Directivity: 3.5 dBi at 3 GHz, which is 0.5 dB too low.");
    assertThat(browser.text("#patterns output")).isEqualTo("3 GHz");

    browser.click("[data-horn='2'] button");
    assertThat(browser.texts("#picked .misses li"))
        .containsExactly("Realized gain: 11.6 dBi with a longer cable, which is 0.6 dB too high.");
    assertThat(browser.texts("#picked .verdicts tbody tr").get(1))
        .endsWith("10.9 dBi 11.6 dBi −0.6 dB±0.2 ✗ Missed with a longer cable");
    assertThat(browser.text("[data-horn='2']")).contains("✗ 10.9 11.6 with a longer cable");
    assertThat(browser.text("#patterns output")).isEqualTo("11 GHz");

    browser.click("[data-horn='3'] button");
    assertThat(browser.texts("#picked .misses li"))
        .containsExactly(
            "Directivity: 4.05 dBi at 3 GHz is inside the limit by 0.05 dB, but the solver's estimated error is 0.20 dB.",
            "Realized gain: 10.9 dBi with a longer cable is inside the limit by 0.10 dB, but the solver's estimated error is 0.20 dB.");
  }

  @Test
  void aLimitWithATargetShowsBothEndsOfTheRange() throws IOException {
    AssemblyCandidate horn =
        Samples.horn(50, 11, ModelKind.FULL_WAVE)
            .range(Math.toRadians(39.5), Math.toRadians(41), 7e9)
            .build();
    browser.open(
        folder,
        ExplorerPage.render(Samples.result("Horn", List.of(horn), List.of(), List.of(), true), 1));
    assertThat(browser.texts("#best .verdicts tbody tr").get(1)).contains("41.0° 39.5 to 41.0°");
  }

  @Test
  void showsThePricesAndLeadsFromEachTaperToItsHorn() throws IOException {
    MadeUpHorn best = horn(50).verdict(4.8, 0.1).verdict(10.4, 0.1);
    AssemblyCandidate spline =
        horn(64)
            .parameters(new Parameter.Choice("taper", "spline"))
            .verdict(4.8, 0)
            .verdict(10, 0)
            .build();
    open(
        SearchReport.NONE
            .withPrices(List.of(new Price(SPEC.conditions().get(1), -2.5e-3)))
            .withByTaper(List.of(best.build(), spline)),
        best);
    assertThat(browser.text("#best .heading")).contains("Not converged");
    assertThat(browser.texts("#prices tbody tr"))
        .containsExactly("Realized gain ≤ 11 dBi 1 dB −2.50 mm");
    assertThat(browser.texts("#tapers tbody tr"))
        .containsExactly(
            "linear Passes 50.0 60.0 × 101.6 × 101.6 mm",
            "spline Passes 64.0 74.0 × 129.6 × 129.6 mm");
    assertThat(browser.texts("#horn-table tbody th")).containsExactly("Rank 1", "Best spline");

    browser.click("[aria-label='Pick the best spline horn']");
    assertThat(browser.text("#picked .heading")).contains("Best spline", "Not on the front");
    assertThat(browser.text("#picked .export-command")).endsWith(" --taper spline");
  }

  @Test
  void leadsWithTheNotesWhenNothingPasses() throws IOException {
    AssemblyCandidate nearest = Samples.horn(50, 7.5, ModelKind.FULL_WAVE).build();
    AssemblyResult result =
        Samples.result("what to ease", List.of(nearest), List.of(), List.of(), true);
    browser.open(folder, ExplorerPage.render(result, 1));
    assertThat(browser.texts("#best li"))
        .containsExactly(
            "About what to ease", "Return loss: 7.5 dB at 3 GHz, which is 2.5 dB too low.");
  }

  @Test
  @Tag("slow")
  void filtersAndMarksTheFrontAndKeepsAllThatInTheAddress() throws IOException {
    browser.open(folder, ExplorerPage.render(Samples.result("Link horn", 10), 1));
    assertThat(browser.texts("#horn-table tbody td:nth-child(3)"))
        .startsWith("no. 1", "–", "–", "no. 2");
    browser.click("#only-passing");
    assertThat(browser.text("#count")).isEqualTo("1–10 of 10 horns, filtered from 13");
    browser.click("#only-front");
    assertThat(browser.ofChart("#parallel", "chart.getOption().series.flatMap(s => s.data)"))
        .hasSize(9);
    browser.click("[aria-label='Overlay Front 5']");
    browser.click("#horn-table tbody tr:last-child button");
    browser.awaitFragment("horn=front-11&overlay=front-5&only=passing,front");

    browser.reload();
    assertThat(browser.texts("#curve-key li")).containsExactly("Front 11, fast", "Front 5, fast");
    assertThat(browser.text("#count")).isEqualTo("1–9 of 9 horns, filtered from 13");
    assertThat(browser.find("#only-front").isSelected()).isTrue();

    browser.script("location.hash = 'horn=front-1&overlay=nothing,%3Cb%3E&only=x'");
    browser.await(() -> browser.text("#picked h2").equals("Picked: Rank 1"));
    browser.awaitFragment("");

    browser.visit(folder.resolve("page.html"), "horn=front-10");
    assertThat(browser.text("#horn-table .picked th")).isEqualTo("Front 10");
    assertThat(isOnScreen("#picked h2")).isTrue();
  }

  @Test
  void theFirstScreenHasTheVerdictAndTheOverallSize() throws IOException {
    browser.open(folder, ExplorerPage.render(BuiltResults.of("Fed horn"), 1));
    for (int width : List.of(1024, 768, 360)) {
      browser.resize(width, 640);
      browser.settle();
      assertThat(isOnScreen("#best .badge")).isTrue();
      assertThat(isOnScreen("#best dd")).isTrue();
      assertThat(browser.cutOff(".verdicts td")).as("at %s px", width).isEmpty();
    }
    // From the lower plate's first row, and 31 mm below the axis to 41 mm above it.
    assertThat(browser.text("#best dd")).isEqualTo("75.0 × 70.0 × 72.0 mm");
  }

  @Test
  void aSwipeOverTheParallelPlotScrollsThePage() throws IOException {
    browser.resize(360, 700);
    browser.touchScreen(true);
    browser.open(folder, ExplorerPage.render(Samples.result("Link horn", 10), 1));
    browser.script("document.querySelector('#parallel .chart').scrollIntoView()");
    int axis =
        browser
            .ofChart(
                "#parallel",
                "chart.getModel().getComponent('parallel').coordinateSystem.dataToPoint(0, 'dim5')[1]")
            .asInt();
    double before = ((Number) browser.script("return scrollY")).doubleValue();
    browser.swipeUp(200, axis, 150);
    assertThat(((Number) browser.script("return scrollY")).doubleValue())
        .isGreaterThan(before + 100);
    assertThat(browser.text("#count")).doesNotContain("filtered");
  }

  @Test
  @Tag("slow")
  void printsEveryColumnAndEveryPolarLabel() throws IOException {
    browser.open(folder, ExplorerPage.render(BuiltResults.of("Fed horn"), 1));
    browser.click("[aria-label='Overlay Rank 2']");
    browser.script(
        "addEventListener('beforeprint', () => window.clipped = [...document.querySelectorAll('td, .round text')]"
            + ".filter(e => { const own = e.getBoundingClientRect();"
            + " const box = e.closest('.scroll, .chart').getBoundingClientRect();"
            + " return own.right > Math.min(box.right, box.left + 700) + 1 || own.bottom > box.bottom + 1; })"
            + ".map(e => e.textContent))");
    assertThat(browser.pdf()).startsWith("%PDF".getBytes(StandardCharsets.US_ASCII));
    assertThat((List<?>) browser.script("return window.clipped")).isEmpty();
    assertThat(browser.find("#only-passing").isDisplayed()).isTrue();
  }

  private boolean isOnScreen(String selector) {
    return (Boolean)
        browser.script(
            "const box = document.querySelector(arguments[0]).getBoundingClientRect();"
                + "return box.top >= 0 && box.bottom <= innerHeight",
            selector);
  }

  private static MadeUpHorn horn(double millimetres) {
    return new MadeUpHorn(SPEC, Samples.design(millimetres), ModelKind.FULL_WAVE)
        .response(AssemblyResponse.of(Samples.response(ModelKind.FULL_WAVE)));
  }

  private void open(SearchReport report, MadeUpHorn... ranked) throws IOException {
    List<AssemblyCandidate> horns = List.of(ranked).stream().map(MadeUpHorn::build).toList();
    AssemblyResult result =
        new AssemblyResult(
            SPEC,
            1,
            horns,
            horns.subList(0, 1),
            List.of(),
            List.of(),
            new Effort(50, 4, 0),
            true,
            report);
    browser.open(folder, ExplorerPage.render(result, 1));
  }
}
