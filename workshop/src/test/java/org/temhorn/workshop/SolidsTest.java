package org.temhorn.workshop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.temhorn.workshop.Samples.FIRST_SLOPE;
import static org.temhorn.workshop.Samples.SECOND_SLOPE;
import static org.temhorn.workshop.Samples.SHEET;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.geometry.Feed;
import org.temhorn.physics.geometry.Plate;
import org.temhorn.physics.geometry.PlateSide;
import org.temhorn.physics.taper.HornDesign;
import org.temhorn.physics.taper.KlopfensteinTaper;
import org.temhorn.workshop.BentSheet.Line;

class SolidsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"upper.stl, Min Y, 1", "lower.stl, Max Y, -1"})
  void admeshFindsOneClosedSheetThatLeavesTheGapAsDesigned(
      String file, String innerBound, double inner) throws Exception {
    Samples.write(folder, Samples.FOLDED);
    String read = soundSolid(file);
    // Each mitre takes a wedge from the outside of the sheet.
    double wedges =
        SHEET
            * SHEET
            * (8 * Math.tan(FIRST_SLOPE / 2) + 40 * Math.tan((SECOND_SLOPE - FIRST_SLOPE) / 2));
    assertThat(Reader.numbers(read, "Volume")[0])
        .isCloseTo(Samples.AREA * SHEET - wedges, withinPercentage(0.1));
    assertThat(Reader.numbers(read, innerBound)[0]).isEqualTo(inner);
    assertThat(Reader.numbers(read, "Min X")).containsExactly(-20, 20);
    assertThat(Reader.numbers(read, "Min Z")).containsExactly(-10, 29);
  }

  @Test
  void aThroughConnectorPassesAHoleAndTheLoadedStretchesMakeUpTheirPlate() throws Exception {
    Samples.write(folder, Samples.THROUGH);
    assertThat(volume("lower.stl")).isCloseTo((1500 - disc(4.1)) * SHEET, withinPercentage(0.02));
    assertThat(
            volume("upper-1-metal.stl")
                + volume("upper-2-50ohm.stl")
                + volume("upper-3-200ohm.stl"))
        .isCloseTo(volume("upper.stl"), withinPercentage(0.01));
    assertThat(volume("upper-3-200ohm.stl")).isCloseTo(200 * SHEET, withinPercentage(3));
    assertThat(Reader.numbers(soundSolid("pin.stl"), "Min Y")).containsExactly(-21, 1);
    assertThat(Reader.numbers(soundSolid("pin.stl"), "Min Z")).containsExactly(-7.635, -6.365);
    assertThat(volume("dielectric.stl"))
        .isCloseTo(20 * (disc(4.1) - disc(1.27)), withinPercentage(1));
    assertThat(Reader.numbers(soundSolid("connector.stl"), "Min Y"))
        .containsExactly(-21, -1 - SHEET);
  }

  @Test
  void anEndConnectorHasItsFlangeAtTheLowerPlateAndItsPinAtTheUpper() throws Exception {
    Samples.write(folder, Samples.END);
    String shield = soundSolid("connector.stl");
    assertThat(Reader.numbers(shield, "Min Z")).containsExactly(-40, -10);
    assertThat(Reader.numbers(shield, "Min Y")).containsExactly(1.75 - 4.75, 1.75 + 4.75);
    assertThat(volume("connector.stl"))
        .isCloseTo(
            (30 - SHEET) * disc(6.35) + SHEET * 9.5 * 9.5 - 30 * disc(4.1), withinPercentage(1));
    assertThat(Reader.numbers(soundSolid("pin.stl"), "Min Z")).containsExactly(-40, -9);
    soundSolid("upper.stl");
  }

  @Test
  @Timeout(60)
  void aSheetThickerThanItsCurlIsWideDoesNotFoldThroughItself() throws Exception {
    Plate curled =
        Samples.plate(
            new double[][] {
              {-5, 1, 4},
              {0, 1, 4},
              {0.02, 1.02, 4},
              {3, 4, 4},
              {3.05, 4.1, 4},
              {3, 4.2, 4},
              {2.9, 4.25, 4},
              {2.8, 4.2, 4}
            });
    List<Line> lines = new BentSheet(curled, PlateSide.UPPER, SHEET).whole().lines();
    for (int i = 1; i < lines.size(); i++) {
      Point inner = lines.get(i).inner().minus(lines.get(i - 1).inner());
      assertThat(lines.get(i).outer().minus(lines.get(i - 1).outer()).dot(inner)).isPositive();
    }
    assertThat(lines.get(1).outer().y())
        .as("the fold keeps its thickness")
        .isCloseTo(1 + SHEET, within(0.01));
    Samples.write(folder, Samples.mirrored(curled));
    soundSolid("lower.stl");
  }

  @Test
  void aCurvedPlateIsSoundToo() throws Exception {
    HornDesign design =
        new HornDesign(Feed.matched(75, 2e-3, 0.01), 0.3, 1.4, new KlopfensteinTaper(5, 300, 3));
    Samples.write(folder, Assembly.of(design.horn()));
    soundSolid("lower.stl");
  }

  private static double disc(double diameter) {
    return Math.PI * diameter * diameter / 4;
  }

  private double volume(String file) throws Exception {
    return Reader.numbers(soundSolid(file), "Volume")[0];
  }

  private String soundSolid(String file) throws Exception {
    String read = Reader.run(folder, "admesh", file);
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
      assertThat(Reader.numbers(read, repair)).as("%s in %s", repair, file).containsOnly(0);
    }
    return read;
  }
}
