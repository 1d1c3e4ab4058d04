package org.temhorn.cli.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.temhorn.physics.geometry.Horn;
import org.temhorn.physics.taper.HornDesign;
import org.temhorn.physics.taper.KlopfensteinTaper;

class PlateSolidTest {
  private static final double SHEET = 0.2;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"upper.stl, Min Y, 1", "lower.stl, Max Y, -1"})
  void admeshFindsOneClosedSheetThatLeavesTheGapAsDesigned(
      String file, String innerBound, double inner) throws Exception {
    String read = soundSolid(Samples.FOLDED, file);
    // Each mitre takes a wedge from the outside of the sheet.
    double first = Math.atan2(7, 24);
    double wedges =
        SHEET * SHEET * (8 * Math.tan(first / 2) + 40 * Math.tan((Math.atan2(12, 5) - first) / 2));
    assertThat(Reader.numbers(read, "Volume")[0])
        .isCloseTo(Samples.AREA * SHEET - wedges, withinPercentage(0.1));
    assertThat(Reader.numbers(read, innerBound)[0]).isEqualTo(inner);
    assertThat(Reader.numbers(read, "Min X")).containsExactly(-20, 20);
    assertThat(Reader.numbers(read, "Min Z")).containsExactly(-10, 29);
  }

  @Test
  void aSheetThickerThanTheBendsAreWideDoesNotFoldThroughItself() throws Exception {
    Horn tiny =
        Samples.millimetres(
            new double[][] {
              {-0.05, 0.1, 1}, {0, 0.1, 1}, {0.02, 0.2, 1}, {0.03, 0.3, 1}, {0.3, 3, 1}
            });
    double[] outerZ =
        new PlateSolid(tiny, SHEET / 1e3)
            .upperStl()
            .lines()
            .filter(line -> line.contains("vertex 0.5 "))
            .distinct()
            .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(' '))))
            .filter(
                z -> tiny.stations().stream().noneMatch(at -> Math.abs(1e3 * at.z() - z) < 1e-9))
            .toArray();
    assertThat(outerZ).hasSize(5).isSorted();
    soundSolid(tiny, "upper.stl");
  }

  @Test
  void aCurvedPlateIsSoundToo() throws Exception {
    soundSolid(
        new HornDesign(Samples.FLAT.feed(), 0.3, 1.4, new KlopfensteinTaper(5, 300, 3)).horn(),
        "lower.stl");
  }

  private String soundSolid(Horn horn, String file) throws Exception {
    String read = Reader.run(Samples.write(folder, horn), "admesh", file);
    assertThat(Reader.numbers(read, "Number of parts")[0]).isOne();
    for (String repair :
        List.of(
            "Total disconnected facets",
            "Degenerate facets",
            "Edges fixed",
            "Facets removed",
            "Facets added",
            "Facets reversed",
            "Backwards edges",
            "Normals fixed")) {
      assertThat(Reader.numbers(read, repair)).as(repair).containsOnly(0);
    }
    return read;
  }
}
