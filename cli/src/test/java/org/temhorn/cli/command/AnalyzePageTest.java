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
import org.temhorn.cli.CommandRun;
import org.temhorn.report.page.Browser;

/** The page that a real analysis writes, in a browser. */
class AnalyzePageTest {
  @RegisterExtension final Browser browser = new Browser();
  @TempDir Path folder;

  @Test
  void drawsTheAssemblyItsCurrentItsPulseItsFieldAndItsLink() throws IOException {
    Path waveform =
        Files.writeString(folder.resolve("a&b.csv"), "time_ps,v\n0,0\n50,1\n100,-1\n150,0\n");
    List<Object> command =
        new ArrayList<>(
            List.of("analyze", "../physics/src/test/resources/reference-fed/loaded/horn.yaml"));
    command.addAll(List.of("--band 2-4GHz --points 3 --cuts 2.2GHz --mesh coarse".split(" ")));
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
    String colours =
        "return [...document.querySelectorAll('#currents polygon')].map(p => p.getAttribute('fill')).join();";
    Object before = browser.script(colours);
    browser.find("#current-frequency").sendKeys(Keys.END);
    assertThat(browser.text("#currents output")).isEqualTo("4 GHz");
    assertThat(browser.script(colours)).isNotEqualTo(before);

    assertThat(browser.text("#pulse .card")).contains("a&b.csv", "outside the band");
    assertThat(browser.text("#echoes")).contains("the connector");
    assertThat(browser.find("#field-map .contour").getDomAttribute("d")).startsWith("M");
    assertThat(browser.series("link_s21", "full-wave model").get(0)).hasSize(3);
    assertThat(browser.texts(".card:has(.absent:not([hidden])) h3")).isEmpty();
    assertThat(browser.scrollsSideways()).isFalse();
  }
}
