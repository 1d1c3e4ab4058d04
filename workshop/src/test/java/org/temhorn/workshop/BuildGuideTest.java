package org.temhorn.workshop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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
