package org.temhorn.formats.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.temhorn.formats.BadInputException;
import org.temhorn.physics.geometry.Horn;
import org.temhorn.physics.geometry.Station;

class StationTableTest {
  private static final String CLEAN = "z_mm,gap_mm,width_mm\n-10,1.6,9.5\n0,1.6,9.5\n50,83,83\n";
  private static final Horn HORN =
      new Horn(
          List.of(
              new Station(-0.01, 0.0016, 0.0095),
              new Station(0, 0.0016, 0.0095),
              new Station(0.05, 0.083, 0.083)));

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        CLEAN,
        "z_mm,gap_mm,width_mm\n#feed\n-10,1.6,9.5\n0,1.6,9.5\n#\n## Flare, flat\n50,83,83",
        "Position z (mm),Plate gap (mm),Plate width (mm)\n-10,1.6,9.5\n0,1.6,9.5\n50,83,83",
        "Z position [mm];Gap [mm];Width [mm]\n-10;1,6;9,5\n0;1,6;9,5\n50;83;83",
        "z_mm,gap_mm,width_mm\n(10),1.6,9.5\n0,1.6,9.5\n50,83,83",
        "z_mm,gap_mm,width_mm\n10.0-,1.6,9.5\n0,1.6,9.5\n50,83,83",
        "z_mm;gap_mm;width_mm\n-10;1,600;9,500\n0;1,600;9,500\n50;83;83",
        "z_mm\tgap_mm\twidth_mm\n-10,000\t1,600\t9,500\n0,000\t1,600\t9,500\n50,000\t83,000\t83,000",
        "sep=;\nHorn \"A;;;\n;;;\nNo.;Width (cm);Z [m];Gap (mm);Note\n1;0,95;-0,01;1,6;\"port;\nfeed\"\n;;;;\n\n2;0,95;0;1,6;\n3;8,3;0,05;83;end\n;Drawn by us;;;",
        "z, gap, width\nmm, mm, (mm)\n-10, 1.6, 9.5\n0, 1.6, 9.5\n# the aperture\n50, 83, 83,",
        "z,gap,width\n-1 cm,1.6 mm,9.5 mm\n0,1.6 mm,9.5 mm\n5 cm,83 mm,83 mm",
        "\"z\n(mm)\",\"gap, mm\",\"Width in mm\"\n\"-10\",\"1,6\",\"9,5\"\n0,\"1,6\",\"9,5\"\n50,83,83",
        "# z_mm gap_mm width_mm\n-1.0e+01 1.6e+00 9.5e+00\n  0   1.6   9.5\n50 83 83",
        "z [mm]\tZ(z) [Ω]\td(z) [mm]\tW(z) [mm]\n-10\t50\t1.6\t9.5\n0\t50\t1.6\t9.5\n0\t50\t1.6\t9.5\n50\t377\t83\t83"
      })
  void readsTablesAsSpreadsheetsWriteThem(String text) throws IOException {
    assertThat(read(text)).isEqualTo(HORN);
  }

  @Test
  void everyEncodingGivesTheSameHorn() throws IOException {
    for (byte[] bytes : Samples.savedEveryWay(CLEAN)) {
      assertThat(read(Files.write(folder.resolve("saved.csv"), bytes))).isEqualTo(HORN);
    }
  }

  @Test
  void aCommaGroupsThousandsWhereOtherCellsHaveDecimalPoints() throws IOException {
    assertThat(read("z_mm,gap_mm,width_mm\n0,1.6,9.5\n\"1,200\",83,83").length()).isEqualTo(1.2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      -10,1.6,9.5/0,1.6,9.5 | :1: expected a station table with a header
      Title/z_mm,gap_mm,widht_mm/0,1,1 | :2: width: missing column
      z_mm,gap_mm,width_mm,gap_in/0,1,1,1 | :1: gap: expected one column
      z_mm,gap_mm,width_mm/0,1,1/#REF!,#REF!,#REF!/5,2,2 | :3: z_mm: expected a number
      z,gap,width/0,1,1/5,2,2 | :1: z: the column lacks a unit
      z_mm,gap_mm,width_mm/0,1,6,9,5/5,2,2 | :2: expected 3 cells
      z_mm,gap_mm,width_mm,note/0,1,6,9,port/5,2,2,end | :2: expected 4 cells
      z_mm gap_mm width_mm ohm/0 1 50/5 2 2 178 | :2: expected 4 cells
      z_mm,gap_mm,width_mm/0,2,2/"1,600",2,2 | :3: z_mm: 1,600 could be 1.6 or 1600
      z_mm;gap_mm;width_mm/0;1,6;2/1.600;2;2 | :3: z_mm: 1.600 could be
      z_mm;gap_mm;width_mm/0;1.6;2/1,600;2;2 | :3: z_mm: 1,600 could be
      z_mm,gap_mm,width_mm/0,1,1//5,,2 | :4: gap_mm: expected a number, found nothing
      z_mm,gap_mm,width_mm/0,1,1/5,2,2/9 | :4: gap_mm: expected a number
      z_mm,gap_mm,width_mm/0,1,1/5,2,2/#REF!,#REF!,#REF! | :4: z_mm: expected a number
      z_mm,gap_mm,width_mm/0,1,1/5,-2,2 | :3: gap_mm: expected a length from
      z_mm,gap_mm,width_mm/0,1,1/5,2,2/5,3,3 | :4: z_mm: expected z to grow
      z_mm,gap_mm,width_mm/0,1,1/"5,2,2/6,3,3 | :3: a quotation mark
      z_mm,gap_mm,width_mm/0,1,1 | :1: expected two stations
      """)
  void namesTheLineAndTheCause(String rows, String cause) {
    assertThatThrownBy(() -> read(rows.replace('/', '\n')))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void refusesTooManyStations() {
    String rows =
        IntStream.rangeClosed(0, 20_000).mapToObj(z -> z + ",1,1\n").collect(Collectors.joining());
    assertThatThrownBy(() -> read("z_mm,gap_mm,width_mm\n" + rows))
        .hasMessageContaining("at most 20000 stations");
  }

  @Test
  void whatIsWrittenReadsBack() throws IOException {
    Random random = new Random(5);
    for (int trial = 0; trial < 100; trial++) {
      List<Station> stations =
          random.doubles(2 + random.nextInt(30), -0.1, 1).sorted().boxed().toList().stream()
              .map(z -> new Station(z, 0.2 + z * Math.E / 2, 1e-4 + random.nextDouble()))
              .toList();
      String text =
          "width_m,z_m,gap_m\n"
              + stations.stream()
                  .map(s -> s.width() + "," + s.z() + "," + s.gap())
                  .collect(Collectors.joining("\n"));
      text = text.replace(',', ",;\t".charAt(trial % 3));
      assertThat(
              read(trial % 3 > 0 && random.nextBoolean() ? text.replace('.', ',') : text)
                  .stations())
          .isEqualTo(stations);
    }
  }

  @Test
  void anyBytesGiveAHornOrANamedError() throws IOException {
    Samples.assertSurvivesDamage(folder.resolve("horn.csv"), CLEAN, StationTableTest::read);
  }

  private Horn read(String text) throws IOException {
    return read(Samples.write(folder, "horn.csv", text));
  }

  private static Horn read(Path file) {
    return HornReader.read(file, warning -> {}).assembly().idealHorn().orElseThrow();
  }
}
