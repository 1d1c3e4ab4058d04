package org.temhorn.workshop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.temhorn.formats.result.Assessment;
import org.temhorn.formats.result.BeamSummary;
import org.temhorn.formats.result.ExportedHorn;
import org.temhorn.optimizer.result.Outcome;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.holder.BuildMethod;
import org.temhorn.physics.response.ModelKind;

/** build.pdf, as Poppler reads and prints it. */
class BuildGuideTest {
  private static final int DOTS_PER_MM = 5;

  @TempDir Path folder;

  @Test
  void itSaysWhatToBuyBendDrillCheckAndExpect() throws Exception {
    Samples.write(folder, Samples.THROUGH);
    assertThat(text())
        .contains(
            "SMA connector, 50 ohm",
            "Resistive film, 50 ohm/sq 13 × 40 mm",
            "Resistive film, 200 ohm/sq 10 × 20 mm")
        // The slopes are atan(7/24), atan(12/5), 90° + atan(3/4) and 180°.
        .contains(
            "+16.3° +16.3° 8 fold", "+51.1° +67.4° 40", "+59.5° +126.9° 20", "+53.1° +180° 20")
        .contains("The whole turn is +180°, in 4 bends", "None: it stays flat")
        .contains(
            "drill Ø4.1 mm in the lower plate, 8 mm from its rear edge, and Ø1.27 mm in the upper plate, 3 mm from")
        // At z = 29 mm, each plate's degree moves it by 0.506 mm.
        .contains("At the pin 3 8 2 ± 0.1", "44 21 ± 1.11")
        .contains(
            "At worst 6 dB, at 6 GHz, against 50 ohm at the connector's face",
            "has not confirmed it")
        .contains("Upper plate, flat, 1:1", "Lower plate, flat, 1:1", "Side profile, 1:1");
  }

  @Test
  void anEndMountHasItsPinsLengthAndItsPlaceOnTheFlange() throws Exception {
    Samples.write(folder, Samples.END);
    assertThat(text())
        .contains(
            "cut the bare pin to 1 mm",
            "2.75 mm below the pin's axis",
            "starts at a slope of -36.9°");
  }

  @Test
  void aFramedHornHasItsConnectorToBuyAndItsOrderOfAssembly() throws Exception {
    Assembly framed = BuildMethod.SHEET.withThickness(0.2e-3).hold(PrintTest.PADDED);
    Samples.write(folder, framed);
    // The pin passes two sheets of 0.2 mm and the gap of 2 mm, and stands out by 0.5 mm.
    assertThat(text())
        .contains(
            "Flange 12.7 mm square",
            "holes Ø2.6 and 8.64 mm apart",
            "trim the PTFE to 0.2 mm and the pin to 2.9 mm",
            "1/4-20")
        .containsSubsequence(
            "Print frame.stl",
            "Cut along",
            "Solder the pin",
            "Glue the halves",
            "at the throat",
            "near its end",
            "Tie the cable")
        .doesNotContain("foam");
  }

  @Test
  void aFoilHornIsTapedBeforeItsPartsAreJoined() throws Exception {
    Samples.write(folder, BuildMethod.FOIL.hold(Samples.END));
    assertThat(text())
        .contains("Copper tape", "its size matters")
        .containsSubsequence(
            "Print frame.stl", "burnish", "Glue the upper part's arm", "Solder the pin")
        .doesNotContain("round bar");
  }

  @Test
  void theFirstPageSaysWhyAHornMissesAndAllThatIsKnownAgainstIt() throws Exception {
    Assessment assessment =
        new Assessment(
            false,
            ModelKind.FULL_WAVE,
            List.of(
                new Assessment.Row(
                    "return_loss", "2-6 GHz", "min 10", "dB", 11.5, 1.5, Outcome.MET),
                new Assessment.Row(
                    "back_lobe",
                    "2-6 GHz",
                    "max -8",
                    "dB",
                    -8.2,
                    -0.4,
                    Outcome.MISSED_WITH_LONGER_CABLE)),
            OptionalDouble.of(91.2),
            Optional.of("gap"),
            List.of("a side lobe is -1.7 dB at 6 GHz"),
            Optional.of("Fit a ferrite sleeve."),
            List.of());
    List<Double> cut = Collections.nCopies(120, 7.5);
    BeamSummary beam =
        new BeamSummary(
            ModelKind.FULL_WAVE,
            List.of(2.0, 6.0),
            List.of(3.0, 7.0),
            List.of(new BeamSummary.Pattern(6, cut, cut)));
    ExportedHorn plain = Samples.exported("sample", Samples.END);
    Samples.write(
        folder,
        new ExportedHorn(
            "sample",
            plain.place(),
            plain.design(),
            Samples.END,
            Samples.BAND,
            50,
            plain.tolerances(),
            plain.fabrication(),
            Optional.of(assessment),
            plain.match(),
            Optional.of(beam)),
        Paper.LETTER);
    // Overall: from 10 mm behind the face at z = -10 mm, to z = 24 mm.
    assertThat(text().split("\f", -1)[0])
        .contains(
            "24 × 40 × 16 mm",
            "44 × 40 × 16 mm",
            "back_lobe is missed with a longer cable by 0.4 dB",
            "return_loss 2-6 GHz min 10 dB 11.5 1.5 met")
        .contains(
            "Yield: 91%", "a side lobe is -1.7 dB", "ferrite", "3 to 7 dBi", "6 GHz, rim 7.5 dBi");
  }

  /** A strip of 400 by 60 mm takes two pages, turned to run up them. */
  @ParameterizedTest
  @CsvSource({"A4, 595.3, 841.9", "LETTER, 612, 792"})
  void tilesJoinedAtTheirCrossesAreFullSize(Paper paper, double width, double height)
      throws Exception {
    Samples.write(
        folder,
        Samples.exported(
            "strip", Samples.mirrored(Samples.plate(new double[][] {{0, 5, 60}, {400, 5, 60}}))),
        paper);
    assertThat(Reader.numbers(Reader.run(folder, "pdfinfo", "build.pdf"), "Page size"))
        .startsWith(new double[] {width, height}, within(0.1));
    List<String> pages = List.of(text().split("\f", -1));
    List<BufferedImage> tiles = new ArrayList<>();
    for (int i = 0; i < pages.size(); i++) {
      if (pages.get(i).contains("flat, 1:1")) {
        Reader.run(
            folder,
            "pdftoppm",
            "-f",
            "" + (i + 1),
            "-singlefile",
            "-png",
            "-r",
            "" + 25.4 * DOTS_PER_MM,
            "build.pdf",
            "tile");
        tiles.add(ImageIO.read(folder.resolve("tile.png").toFile()));
      }
    }
    assertThat(tiles).hasSize(2);
    // Up the page: 10 mm off the centre line lies the strip's end; 24 mm from the side, the
    // crosses' arms.
    double length = 0;
    for (int i = 0; i < 2; i++) {
      BufferedImage tile = tiles.get(i);
      List<Double> end = darkLines(tile, tile.getWidth() / 2 + 10 * DOTS_PER_MM, true);
      List<Double> crosses = darkLines(tile, 24 * DOTS_PER_MM, true);
      assertThat(end).hasSize(1);
      assertThat(crosses).hasSize(2);
      length += Math.abs(end.get(0) - crosses.get(i));
      List<Double> sides = darkLines(tile, tile.getHeight() / 2, false);
      assertThat(sides.get(sides.size() - 1) - sides.get(0)).isCloseTo(60, within(0.25));
    }
    assertThat(length).isCloseTo(400, within(0.4));
  }

  @ParameterizedTest
  @CsvSource({
    "Рупор Ωμέγα łódź, Рупор Ωμέγα łódź",
    "喇叭 بوق צופר 🙂, □□ □□□ □□□□ □",
    "a) Tj \\ (b, a) Tj \\ (b"
  })
  void aNameInAnyScriptIsWholeInThePropertiesAndPrintedAsFarAsTheFontGoes(
      String name, String printed) throws Exception {
    Samples.write(folder, Samples.exported(name, Samples.FOLDED), Paper.A4);
    assertThat(text()).startsWith(printed + ", rank 2");
    byte[] properties =
        Reader.run(folder, "pdfinfo", "build.pdf").getBytes(StandardCharsets.ISO_8859_1);
    assertThat(new String(properties, StandardCharsets.UTF_8)).contains(name + ", rank 2");
  }

  /**
   * In millimetres from the top or left: the black lines that a column or a row meets inside the
   * frame.
   */
  private static List<Double> darkLines(BufferedImage page, int at, boolean isColumn) {
    int from = (isColumn ? 31 : 16) * DOTS_PER_MM;
    int to = isColumn ? page.getHeight() - 25 * DOTS_PER_MM : page.getWidth() - 16 * DOTS_PER_MM;
    List<Double> lines = new ArrayList<>();
    IntStream.range(from, to)
        .filter(i -> (page.getRGB(isColumn ? at : i, isColumn ? i : at) & 0xFF) < 0x70)
        .mapToDouble(i -> (double) i / DOTS_PER_MM)
        .forEach(
            place -> {
              if (lines.isEmpty() || place > lines.get(lines.size() - 1) + 1) {
                lines.add(place);
              }
            });
    return lines;
  }

  private String text() throws Exception {
    assertThat(Reader.run(folder, "pdftotext", "-raw", "build.pdf")).as("complaints").isEmpty();
    return Files.readString(folder.resolve("build.txt")).replaceAll("[ \n]+", " ");
  }
}
