package org.temhorn.report.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.temhorn.formats.result.BuiltResults;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.geometry.Fill;
import org.temhorn.physics.geometry.Material;
import org.temhorn.physics.response.AssemblyBeam;
import org.temhorn.physics.response.AssemblyResponse;
import org.temhorn.physics.response.Band;
import org.temhorn.physics.response.ModelKind;
import org.temhorn.physics.response.Response;
import org.temhorn.report.analysis.BeamColumns;

class AnalysisPageTest {
  @RegisterExtension final Browser browser = new Browser();
  @TempDir Path folder;

  @Test
  void plotsTheAntennaFactorAndLaysAMeasurementOverThePrediction() throws IOException {
    AnalysisPage.Measured measured =
        new AnalysisPage.Measured(
            Samples.MARKUP, Samples.reflection(0.01), List.of(new Band(4e9, 9e9)));
    open(Samples.response(ModelKind.FULL_WAVE), List.of(measured));

    assertThat(browser.text("h1")).isEqualTo(Samples.MARKUP);
    assertThat(browser.texts("#summary dd")).startsWith("20.0 dB", "3–11 GHz", "4–9 GHz");
    assertThat(browser.series("return_loss", "Measured: " + Samples.MARKUP).get(0).get(0))
        .hasToString("[3,40]");
    // At 10 GHz, with 9.96 dBi of realized gain: 20 log f[MHz] − G − 29.77.
    assertThat(browser.series("antenna_factor", "full-wave model").get(0).at("/7/1").asDouble())
        .isCloseTo(40.27, within(0.02));
    assertThat(browser.text("#patterns output")).isEqualTo("5 GHz");

    browser.perform(actions -> actions.moveToElement(browser.find("#response .chart")));
    browser.await(() -> !browser.texts(".tip").isEmpty());
    assertThat(browser.text(".tip")).contains(Samples.MARKUP, "40.0 dB");
    assertThat(browser.texts("img")).isEmpty();
  }

  @Test
  void saysWhatTheModelDoesNotPredictAndFitsAPhone() throws IOException {
    browser.resize(360, 700);
    open(Samples.response(ModelKind.APERTURE), List.of());
    assertThat(browser.texts(".card:has(.absent:not([hidden])) h3"))
        .containsExactly("Back lobe (dB)");
    assertThat(browser.scrollsSideways()).isFalse();
  }

  @Test
  void aFlangeHidesTheCableBehindIt() throws IOException {
    // A short cable, which the flange covers when seen from within 15° of the axis.
    open(BuiltResults.END.withCableTimes(0.1), Samples.response(ModelKind.FULL_WAVE), List.of());
    String isCable = "r === g && g === b && r < 200";
    assertThat(browser.countPixels(".solid", isCable)).isPositive();
    browser.find(".solid").sendKeys(Keys.ARROW_LEFT.toString().repeat(6) + Keys.ARROW_UP);
    assertThat(browser.countPixels(".solid", isCable)).isZero();
    browser.find(".solid").sendKeys(Keys.ARROW_LEFT.toString().repeat(21));
    assertThat(browser.countPixels(".solid", isCable)).isPositive();
  }

  @Test
  void drawsTheSheetsThicknessAndThePlastic() throws IOException {
    Assembly bare = Assembly.of(Samples.design(50).horn());
    String isPlastic = "b > r + 20";
    open(bare, Samples.response(ModelKind.FULL_WAVE), List.of());
    assertThat(browser.countPixels(".solid", isPlastic)).isZero();
    assertThat(browser.text("#assumptions")).contains("no thickness, alone in air");

    Assembly built =
        bare.withThickness(2e-3).withDielectrics(List.of(Fill.of(0, 0.02, Material.of(2.5, 0))));
    open(built, Samples.response(ModelKind.FULL_WAVE), List.of());
    assertThat(browser.countPixels(".solid", isPlastic)).isPositive();
    assertThat(browser.text("#side-view")).contains("2 mm sheet", "εr 2.5");
    assertThat(browser.text("#assumptions")).contains("thickness drawn", "plastic drawn");
    // The flare slopes at 45°, so the sheet adds 2 mm × cos 45° above and below.
    assertThat(browser.texts("#summary dd")).contains("60.0 × 101.6 × 104.4 mm");
    assertThat(aspectOf(".plate-section")).isCloseTo(104.43 / 60, within(0.005));
    assertThat(aspectOf(".plastic")).isCloseTo(41.6 / 20, within(0.005));
  }

  private double aspectOf(String part) {
    Object aspect =
        browser.script(
            "const box = document.querySelector(arguments[0]).getBBox(); return box.height / box.width;",
            "#side-view " + part);
    return ((Number) aspect).doubleValue();
  }

  private void open(Response response, List<AnalysisPage.Measured> measured) throws IOException {
    open(Assembly.of(Samples.design(50).horn()), response, measured);
  }

  private void open(Assembly horn, Response response, List<AnalysisPage.Measured> measured)
      throws IOException {
    browser.open(
        folder,
        AnalysisPage.render(
            new AnalysisPage.Analysis(
                Samples.MARKUP,
                horn,
                50,
                AssemblyResponse.of(response),
                List.of(AssemblyBeam.of(response.beams().get(2))),
                List.of(Samples.BAND),
                BeamColumns.byKey(50),
                measured,
                List.of()),
            List.of()));
  }
}
