package org.temhorn.report.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.response.AssemblyBeam;
import org.temhorn.physics.response.Band;
import org.temhorn.physics.response.ModelKind;
import org.temhorn.report.analysis.BeamColumns;

class SweepPageTest {
  @RegisterExtension final Browser browser = new Browser();
  @TempDir Path folder;

  @Test
  void chartsOneParameterForEachValueOfTheOther() throws IOException {
    List<SweepPage.SweptHorn> points = new ArrayList<>();
    for (double length : new double[] {50, 100}) {
      for (double n : new double[] {1, 9, 99}) {
        AssemblyBeam beam = AssemblyBeam.of(Samples.beam(6e9, n, true));
        Map<String, Double> figures = new HashMap<>();
        BeamColumns.byKey(50).forEach((key, value) -> figures.put(key, value.applyAsDouble(beam)));
        points.add(
            new SweepPage.SweptHorn(
                List.of(length, n),
                Assembly.of(Samples.design(length).horn()),
                List.of(beam),
                figures));
      }
    }
    List<SweepPage.VariedParameter> parameters =
        List.of(
            new SweepPage.VariedParameter("length", "mm"),
            new SweepPage.VariedParameter("order", ""));
    browser.open(
        folder,
        SweepPage.render(
            new SweepPage.SweepCharts(
                Samples.MARKUP, ModelKind.FAST, Band.at(6e9), 50, parameters, points, List.of())));

    assertThat(browser.text("h1")).isEqualTo(Samples.MARKUP);
    assertThat(browser.texts("#figures .legend li"))
        .containsExactly("Length 50 mm (1 λ)", "Length 100 mm (2 λ)");
    assertThat(browser.series("directivity", "Length 50\u00a0mm (1 λ)"))
        .hasToString("[[[1,3.0103],[9,10],[99,20]]]");

    browser.choose("#along", "Length");
    browser.choose("#held", "1");
    // cos²(θ/2) falls to half at 90°.
    assertThat(browser.texts("#patterns tbody td:nth-child(4)")).containsExactly("180.0", "180.0");
    assertThat(browser.texts("#patterns tbody td:nth-child(2)"))
        .containsExactly("60.0 × 101.6 × 101.6 mm", "110.0 × 201.6 × 201.6 mm");
    assertThat(browser.series("directivity", "Order 9")).hasToString("[[[50,10],[100,10]]]");
  }
}
