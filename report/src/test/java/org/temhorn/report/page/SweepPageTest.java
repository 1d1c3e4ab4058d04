package org.temhorn.report.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.response.AssemblyBeam;
import org.temhorn.physics.response.ModelKind;
import org.temhorn.report.analysis.BeamColumns;

class SweepPageTest {
  @RegisterExtension final Browser browser = new Browser();
  @TempDir Path folder;

  @Test
  void chartsOneParameterForEachValueOfTheOther() throws IOException {
    List<SweepPage.Point> points = new ArrayList<>();
    for (double length : new double[] {50, 100}) {
      for (double n : new double[] {1, 9, 99}) {
        points.add(
            new SweepPage.Point(
                List.of(length, n),
                Assembly.of(Samples.design(length).horn()),
                AssemblyBeam.of(Samples.beam(6e9, n, true)),
                BeamColumns.byKey(50)));
      }
    }
    List<SweepPage.Parameter> parameters =
        List.of(new SweepPage.Parameter("length", "mm"), new SweepPage.Parameter("order", ""));
    browser.open(
        folder,
        SweepPage.render(
            new SweepPage.Sweep(
                Samples.MARKUP, ModelKind.FAST, 6e9, 50, parameters, points, List.of())));

    assertThat(browser.text("h1")).isEqualTo(Samples.MARKUP);
    assertThat(browser.texts("#figures .legend li"))
        .containsExactly("Length 50 mm (1 λ)", "Length 100 mm (2 λ)");
    assertThat(browser.series("directivity", "Length 50\u00a0mm (1 λ)"))
        .hasToString("[[[1,3.0103],[9,10],[99,20]]]");

    browser.choose("#along", "Length");
    browser.choose("#held", "1");
    // cos²(θ/2) falls to half at 90°.
    assertThat(browser.texts("#patterns tbody td:nth-child(3)")).containsExactly("180.0", "180.0");
    assertThat(browser.series("directivity", "Order 9")).hasToString("[[[50,10],[100,10]]]");
  }
}
