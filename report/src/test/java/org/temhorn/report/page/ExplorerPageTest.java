package org.temhorn.report.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.temhorn.formats.result.BuiltResults;
import org.temhorn.optimizer.result.AssemblyCandidate;
import org.temhorn.optimizer.result.AssemblyResult;
import org.temhorn.physics.fast.FastModel;
import org.temhorn.physics.geometry.Horn;
import org.temhorn.physics.response.AssemblyResponse;
import org.temhorn.physics.response.ModelKind;
import org.temhorn.physics.response.Sampling;

class ExplorerPageTest {
  private static final String NAMES = "#horn-table tbody th";
  private static final String PICKED = "#picked h2";

  @RegisterExtension final Browser browser = new Browser();
  @TempDir Path folder;

  @Test
  void opensOnTheBestHornWithItsVerdictsAndTolerances() throws IOException {
    open(Samples.result("Link horn", 10));
    assertThat(browser.texts("#best .badge"))
        .containsExactly("✓ Meets the spec", "Confirmed full-wave");
    assertThat(browser.texts("#best .verdicts tbody tr"))
        .containsExactly(
            "Return loss ≥ 10 dB 11.0 dB +1.0 dB±0.2 ✓ Met",
            "H-plane beamwidthat 7 GHz 40 ± 4° 41.0° +3.0° ✓ Met");
    // Along the bent plate: 10 mm of feed and 50 √2 of flare.
    assertThat(browser.texts("#best .drawing text")).contains("50.0", "101.6", "1.6", "80.7");
    assertThat(browser.texts("#tolerances tbody tr"))
        .containsExactly(
            "Feed gap ▲ Critical −0.1 / +0.1 mm +0.40 / −1.20 dB 0.0 / 0.0°",
            "Aperture gap △ Needs care +1 mm +0.10 dB +2.0°",
            "Aperture width Tolerant +1 mm +0.90 dB −2.0°");
    assertThat(browser.text("#assumptions")).contains("balanced 50 Ω", "no thickness");
    assertThat(browser.texts("#front .legend li"))
        .containsExactly(
            "Passes2",
            "Fails1",
            "Passes, unverified8",
            "Fails, unverified2",
            "On the Pareto front11");
    assertThat(
            browser.ofChart("#scatter", "chart.getOption().series.slice(1, 5).map(s => s.symbol)"))
        .doesNotHaveDuplicates();

    assertThat(browser.series("return_loss", "limit")).hasToString("[[[3,10],[11,10]]]");
    assertThat(browser.series("beamwidth_h", "limit")).hasToString("[[[7,36]], [[7,44]]]");
    browser.find("#frequency").sendKeys(Keys.END, Keys.ARROW_LEFT);
    assertThat(browser.text("#patterns output")).isEqualTo("10 GHz");
    JsonNode cut = browser.series("polar_h", "Rank 1, full-wave").get(0);
    assertThat(cut.get(180)).hasToString("[10,0]");
    // At 90°, 10 cos¹⁸(45°) is −17.1 dBi.
    assertThat(cut.get(270).get(0).asDouble()).isCloseTo(-17.1, within(0.2));
  }

  @Test
  void picksFromTheScatterPlotOnAnyAxesAndSavesThatHorn() throws IOException {
    open(Samples.result("Link horn", 10));
    browser.choose("#x-axis", "Return loss (dB)");
    browser.choose("#y-axis", "Length (mm)");
    browser.script("document.querySelector('#front').scrollIntoView()");
    int[] spot = onScreen("#scatter", "chart.convertToPixel('grid', [26.25, 105])");
    browser.perform(actions -> actions.moveToLocation(spot[0], spot[1]).click());

    assertThat(browser.text(PICKED)).isEqualTo("Picked: Front 10");
    assertThat(browser.text("#horn-table .picked th")).isEqualTo("Front 10");
    assertThat(browser.texts("#picked .badge"))
        .containsExactly(
            "Estimated to meet the spec", "Not verified: fast model", "No. 10 on the front");
    assertThat(browser.texts("#side-view text")).contains("105.0", "211.6");
    assertThat(browser.texts("#curve-key li")).containsExactly("Front 10, fast");

    browser.click("#picked .save-plates");
    Path saved = folder.resolve("front-10-stations.csv");
    browser.await(() -> saved.toFile().length() > 0);
    assertThat(saved).hasContent("z_mm,gap_mm,width_mm\n-10,1.6,9.5\n0,1.6,9.5\n105,211.6,211.6\n");
  }

  @Test
  void draggingARangeOfAThousandHornsFiltersTheTableAndTheScatterPlot() throws IOException {
    open(Samples.result("Link horn", 1000));
    assertThat(browser.text("#count")).isEqualTo("1–10 of 1,003 horns");
    browser.script("document.querySelector('#front').scrollIntoView()");
    String onLength = "chart.getModel().getComponent('parallel').coordinateSystem.dataToPoint";
    int[] from = onScreen("#parallel", onLength + "(80, 'dim0')");
    int[] to = onScreen("#parallel", onLength + "(100, 'dim0')");
    browser.perform(
        actions ->
            actions
                .moveToLocation(from[0], from[1])
                .clickAndHold()
                .moveToLocation(to[0], (from[1] + to[1]) / 2)
                .moveToLocation(to[0], to[1])
                .release());

    browser.await(() -> browser.text("#count").contains("filtered"));
    int kept =
        browser.ofChart("#scatter", "1003 - chart.getOption().series[0].data.length").asInt();
    // Ten horns to the millimetre, and a pixel is 0.4 mm.
    assertThat(kept).isCloseTo(200, within(10));
    assertThat(browser.text("#count")).contains(kept + " horns, filtered");
    assertThat(column(6)).allSatisfy(length -> assertThat(length).isBetween(79.5, 100.5));

    browser.click("#clear-ranges");
    assertThat(browser.text("#count")).isEqualTo("1–10 of 1,003 horns");
  }

  @Test
  void sortsByNumberInBothDirectionsAndTurnsPages() throws IOException {
    open(Samples.result("Link horn", 10));
    browser.click("#horn-table thead th:nth-child(6) button");
    assertThat(column(6)).containsExactly(25., 35., 45., 50., 55., 60., 65., 70., 75., 85.);
    browser.click("#next");
    assertThat(column(6)).containsExactly(95., 105., 115.);
    browser.click("#horn-table thead th:nth-child(6) button");
    assertThat(column(6)).startsWith(115., 105., 95.);
    assertThat(browser.texts("#horn-table [aria-sort=descending]")).containsExactly("Length (mm)");
  }

  @Test
  void overlaysHornsAndComparesTheModels() throws IOException {
    open(Samples.result("Link horn", 10));
    browser.click("[aria-label='Overlay Rank 2']");
    browser.click("[aria-label='Overlay Front 3']");
    assertThat(browser.texts("#curve-key li"))
        .containsExactly("Rank 1, full-wave", "Rank 2, full-wave", "Front 3, fast");
    assertThat(browser.texts("#side-view polyline")).hasSize(6);

    browser.click("[aria-label='Release Rank 2']");
    browser.click("#compare");
    assertThat(browser.texts("#curve-key li"))
        .containsExactly("Rank 1, full-wave", "Rank 1, fast", "Front 3, fast");
    assertThat(browser.series("return_loss", "Rank 1, full-wave").get(0).get(0))
        .hasToString("[3,20]");
    Horn best = Samples.design(50).horn();
    double fast = new FastModel().solve(best, Sampling.of(best, 50, 3e9)).reflection().magnitude(0);
    assertThat(browser.series("return_loss", "Rank 1, fast").get(0).at("/0/1").asDouble())
        .isCloseTo(-20 * Math.log10(fast), within(0.1));
  }

  @Test
  void filtersPicksAndOverlaysByKeyboardAlone() throws IOException {
    open(Samples.result("Link horn", 10));
    tabTo("#range-from");
    browser.press("48", Keys.TAB, "62", Keys.ENTER);
    browser.await(() -> browser.text("#count").contains("of 3 horns"));
    assertThat(browser.texts(NAMES)).containsExactly("Rank 1", "Rank 2", "Front 5");

    tabTo("#horn-table tbody button");
    browser.press(Keys.ARROW_DOWN, Keys.TAB, Keys.SPACE);
    browser.press(Keys.ARROW_DOWN);
    assertThat(browser.texts("#curve-key li"))
        .containsExactly("Front 5, fast", "Rank 2, full-wave");

    tabTo(".solid");
    Object before = browser.script("return document.querySelector('.solid').toDataURL()");
    browser.press(Keys.ARROW_RIGHT);
    assertThat(browser.script("return document.querySelector('.solid').toDataURL()"))
        .isNotEqualTo(before);
  }

  @Test
  void keepsUsersTextAsTextAndFitsAPhoneAndPaper() throws IOException {
    open(Samples.result(Samples.MARKUP, 10));
    assertThat(browser.text("h1")).isEqualTo(Samples.MARKUP);
    assertThat(browser.texts("#best .notes li"))
        .containsExactly("About " + Samples.MARKUP, "On " + Samples.MARKUP);
    assertThat(browser.texts("img")).isEmpty();

    browser.resize(360, 700);
    browser.settle();
    assertThat(browser.scrollsSideways()).isFalse();
    assertThat(browser.ofChart("#parallel", "chart.getOption().parallel[0].layout").asText())
        .isEqualTo("vertical");

    browser.resize(700, 1000);
    browser.medium("print");
    boolean isCutOff = browser.scrollsSideways();
    boolean showsControls = browser.find("#best .save-plates").isDisplayed();
    browser.medium("screen");
    assertThat(isCutOff).isFalse();
    assertThat(showsControls).isFalse();
  }

  @Test
  void saysWhatFailedWhatWasNotVerifiedAndThatTheRunWasStopped() throws IOException {
    AssemblyCandidate partly =
        Samples.horn(50, 7.5, ModelKind.FAST)
            .unverified(Samples.BAND)
            .response(AssemblyResponse.of(Samples.response(ModelKind.FAST)))
            .build();
    open(Samples.result("Large horn", List.of(partly), List.of(), List.of(), false));
    assertThat(browser.text("#best .heading"))
        .contains("No horn meets the spec", "Not verified over 3–11 GHz", "Stopped early");
    assertThat(browser.text("#best .verdicts tbody tr")).endsWith("7.5 dB −2.5 dB ✗ Missed");
    assertThat(browser.texts("[data-plot=return_loss] text")).contains("not verified");
    assertThat(browser.texts("#curve-key li")).containsExactly("Rank 1, fast");
  }

  @Test
  void showsAHornAsBuiltWithItsGuardsYieldCableFaultsAndPulse() throws IOException {
    open(BuiltResults.of("Fed horn"));
    assertThat(browser.texts("#best .verdicts tbody tr"))
        .contains(
            "Field on the axis100 mm away ≥ 50 V/m 60.0 V/m +10.0 V/m ✓ Met",
            "Yieldguard ≥ 80 % 85.0 %fast +5.0 points ✓ Met");
    assertThat(browser.text("#best .faults")).contains("20 deg off axis", "squint: {max: 5 deg}");
    assertThat(browser.texts("#best [data-card=yield] tbody tr"))
        .first()
        .isEqualTo("Gapcosts most ±0.05 mm 97.0 %");
    assertThat(browser.text("#best [data-card=cable]"))
        .contains("Return loss 0.5 dB 11.0 dB", "ferrite sleeve");
    assertThat(browser.text("#best .connector-line"))
        .contains("type: sma, mount: through, z: -8 mm");
    assertThat(browser.series("field", "Rank 1, full-wave").get(0).get(0)).hasToString("[2,60]");
    // The made-up pattern falls 5 dB by 90° upward, and 10 dB downward.
    JsonNode cut = browser.series("polar_e", "Rank 1, full-wave").get(0);
    assertThat(cut.at("/135/0").asDouble() - cut.at("/45/0").asDouble()).isCloseTo(5, within(0.3));
    // Its echo is a tenth of the pulse, 1 ns later.
    JsonNode echo =
        StreamSupport.stream(
                browser.series("envelope", "Rank 1, full-wave").get(0).spliterator(), false)
            .filter(point -> point.get(0).asDouble() > 0.5)
            .max(Comparator.comparingDouble(point -> point.get(1).asDouble()))
            .orElseThrow();
    assertThat(echo.get(0).asDouble()).isCloseTo(1, within(0.03));
    assertThat(echo.get(1).asDouble()).isCloseTo(-20, within(0.3));

    browser.click("#horn-table tbody tr:nth-child(3) button");
    assertThat(browser.text("#response")).contains("no curves for Front 1");
    assertThat(browser.find("#pulse").isDisplayed()).isFalse();
  }

  @Test
  void showsTheNotesOfARunWithoutHorns() throws IOException {
    open(Samples.result("Nothing", List.of(), List.of(), List.of(), true));
    assertThat(browser.text("#best")).isEqualTo("The search found no horn About Nothing");
  }

  private void open(AssemblyResult result) throws IOException {
    browser.open(folder, ExplorerPage.render(result, 2));
  }

  private List<Double> column(int number) {
    return browser.texts("#horn-table tbody td:nth-child(" + number + ")").stream()
        .map(Double::valueOf)
        .toList();
  }

  private int[] onScreen(String card, String pointInChart) {
    JsonNode point = browser.ofChart(card, pointInChart);
    JsonNode box = browser.ofChart(card, "chart.getDom().getBoundingClientRect().toJSON()");
    return new int[] {
      (int) Math.round(box.get("x").asDouble() + point.get(0).asDouble()),
      (int) Math.round(box.get("y").asDouble() + point.get(1).asDouble())
    };
  }

  private void tabTo(String selector) {
    browser.await(
        () -> {
          browser.press(Keys.TAB);
          return (Boolean)
              browser.script("return document.activeElement.matches(arguments[0])", selector);
        });
  }
}
