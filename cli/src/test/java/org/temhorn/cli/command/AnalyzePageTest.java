package org.temhorn.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.temhorn.cli.CommandRun;
import org.temhorn.report.page.Browser;

/** The page that a real analysis writes, in a browser. */
class AnalyzePageTest {
  @RegisterExtension final Browser browser = new Browser();
  @TempDir Path folder;

  @Test
  void drawsTheAssemblyItsCurrentItsSphereItsPulseItsFieldAndItsLink() throws IOException {
    Path waveform =
        Files.writeString(folder.resolve("a&b.csv"), "time_ps,v\n0,0\n50,1\n100,-1\n150,0\n");
    List<Object> command =
        new ArrayList<>(
            List.of("analyze", "../physics/src/test/resources/reference-fed/loaded/horn.yaml"));
    command.addAll(
        List.of("--band 2-4GHz --points 3 --cuts 2.2GHz --sphere 4GHz --mesh coarse".split(" ")));
    command.addAll(List.of("--field-at", "0.1m", "--link", "1m", "--waveform", waveform));
    command.addAll(List.of("--out", folder.resolve("out")));
    assertThat(CommandRun.of(command.toArray()).status()).isZero();
    browser.resize(360, 700);
    browser.open(folder, Files.readString(folder.resolve("out/analysis.html")));

    // The cable is 30 mm long and 6.35 mm thick.
    Object aspect =
        browser.script(
            "const box = document.querySelector('#side-view .cable').getBBox();"
                + "return box.height / box.width;");
    assertThat(((Number) aspect).doubleValue()).isCloseTo(30 / 6.35, within(0.01));
    assertThat(browser.text("#side-view")).contains("SMA connector", "per square");

    assertThat(browser.text("#currents output")).isEqualTo("2.2 GHz");
    assertThat(browser.text("#currents dl")).contains("on the cable", "A/m");
    String colours = "return document.querySelector('#currents canvas').toDataURL();";
    Object before = browser.script(colours);
    browser.find("#current-frequency").sendKeys(Keys.END);
    assertThat(browser.text("#currents output")).isEqualTo("4 GHz");
    assertThat(browser.script(colours)).isNotEqualTo(before);

    // A third of the way up the front map lies θ = 30° toward the upper plate.
    browser.script("document.querySelector('#sphere').scrollIntoView()");
    WebElement map = browser.find("#sphere image");
    browser.perform(actions -> actions.moveToElement(map, 0, -map.getSize().getHeight() / 6));
    CsvFile sphere = CsvFile.read(folder.resolve("out/sphere.csv"));
    double upward = sphere.numbers("realized_gain_dbi").get(15 * 180 + 45);
    String readout = browser.text("#sphere .readout");
    assertThat(readout).startsWith("θ 30°");
    assertThat(Double.parseDouble(readout.replaceAll(".*: | dBi", "").replace('−', '-')))
        .isCloseTo(upward, within(0.25));

    assertThat(browser.text("#pulse .card")).contains("a&b.csv", "outside the band");
    assertThat(browser.text("#echoes")).contains("the connector");
    assertThat(browser.find("#field-map .contour").getDomAttribute("d")).startsWith("M");
    assertThat(browser.series("link_s21", "full-wave model").get(0)).hasSize(3);
    assertThat(browser.texts(".card:has(.absent:not([hidden])) h3")).isEmpty();
    assertThat(browser.scrollsSideways()).isFalse();
  }

  @Test
  void overlaysSeveralHornsAndTracesAndLinksToEachHornsOwnPage() throws IOException {
    Path trace =
        Files.writeString(folder.resolve("a<b>.s1p"), "# GHz S MA R 50\n4 0.1 0\n12 0.1 0\n");
    Path out = folder.resolve("out");
    CommandRun.of(
        "analyze",
        "../specs/thesis/l100-a30.yaml",
        "../specs/thesis/l50-a30.yaml",
        "--band=3-9GHz",
        "--model=fast",
        "--measured=" + trace,
        "--out=" + out);
    browser.resize(360, 700);
    browser.visit(out.resolve("analysis.html"), "");

    List<String> names = browser.texts("#response .legend li");
    assertThat(names).hasSize(3).endsWith("Measured: a<b>.s1p");
    for (int i = 0; i < 2; i++) {
      CsvFile own = CsvFile.read(out.resolve("horn-" + (i + 1) + "/sweep.csv"));
      assertThat(browser.series("directivity", names.get(i)).get(0).at("/36/1").asDouble())
          .isCloseTo(own.numbers("directivity_dbi").get(36), within(1e-3));
      assertThat(browser.series("polar_e", names.get(i))).hasSize(1);
    }
    assertThat(browser.text("#comparison")).contains("4–9 GHz", "a<b>.s1p 20.0");
    assertThat(browser.linkedFiles("#summary a"))
        .containsExactly(out.resolve("horn-1/analysis.html"), out.resolve("horn-2/analysis.html"));
    assertThat(browser.scrollsSideways()).isFalse();
  }

  @Test
  void aSweepOverABandLabelsThePortWithItsOwnGap() throws IOException {
    Path horn =
        Files.writeString(
            folder.resolve("horn.yaml"),
            """
            length: 50 mm
            flare_angle: 40 deg
            feed: {gap: 1.6 mm, transition: {length: 10 mm, gap: 4.8 mm, width: 24 mm}}
            """);
    Path out = folder.resolve("out");
    CommandRun run =
        CommandRun.of(
            "sweep",
            horn,
            "--vary=length=50mm,60mm",
            "--at=3-9GHz",
            "--model=fast",
            "--out=" + out);
    assertThat(run.status()).as(run.err()).isZero();
    browser.visit(out.resolve("sweep.html"), "");
    assertThat(browser.texts("#patterns .drawing text")).containsSequence("gap", "1.6");
    assertThat(browser.text("#figures h2")).isEqualTo("The worst figures over 3–9 GHz");
    assertThat(browser.series("return_loss", "fast model").get(0).at("/1/1").asDouble())
        .isCloseTo(
            CsvFile.read(out.resolve("sweep.csv")).numbers("return_loss_db").get(1), within(1e-3));
    browser.find("#frequency").sendKeys(Keys.ARROW_LEFT);
    assertThat(browser.text("#patterns output")).isEqualTo("6 GHz");
  }
}
