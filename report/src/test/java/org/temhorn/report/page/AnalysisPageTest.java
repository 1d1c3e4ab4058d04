package org.temhorn.report.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.temhorn.physics.geometry.Assembly;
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
    open(Samples.response(ModelKind.FULL_WAVE), Optional.of(measured));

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
    open(Samples.response(ModelKind.APERTURE), Optional.empty());
    assertThat(browser.texts(".card:has(.absent:not([hidden])) h3"))
        .containsExactly("Back lobe (dB)");
    assertThat(browser.scrollsSideways()).isFalse();
  }

  private void open(Response response, Optional<AnalysisPage.Measured> measured)
      throws IOException {
    browser.open(
        folder,
        AnalysisPage.render(
            new AnalysisPage.Analysis(
                Samples.MARKUP,
                Assembly.of(Samples.design(50).horn()),
                50,
                AssemblyResponse.of(response),
                List.of(AssemblyBeam.of(response.beams().get(2))),
                List.of(Samples.BAND),
                measured,
                List.of()),
            BeamColumns.byKey(50),
            List.of()));
  }
}
