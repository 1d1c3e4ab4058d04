package org.temhorn.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.temhorn.formats.input.HornReader;
import org.temhorn.physics.geometry.Assembly;

/** A horn with thick sheet and plastic, through each command. */
@Tag("slow")
class SolidHornTest {
  private static final String HORN =
      """
      length: 30 mm
      flare_angle: 40 deg
      thickness: 0.4 mm
      dielectrics:
        - {shape: fill, from: -3 mm, to: 0 mm, width: 5 mm, permittivity: 2.2}
        - {shape: backing, plate: upper, from: 5 mm, to: 20 mm, thickness: 1 mm, material: fr4}
        - {shape: loft, sections: loft.csv, material: pla, infill: 50 %}
      """;

  @TempDir Path folder;

  private Path horn() throws IOException {
    Files.copy(
        Path.of("../formats/src/test/resources/org/temhorn/formats/input/loft-v3.csv"),
        folder.resolve("loft.csv"));
    return Files.writeString(folder.resolve("horn.yaml"), HORN);
  }

  private CommandRun run(String command, Path horn, String flags) {
    Stream<String> first = Stream.of(command, horn.toString(), "--out=" + folder.resolve(command));
    return CommandRun.of(Stream.concat(first, Stream.of(flags.split(" "))).toArray());
  }

  @Test
  void anExportedHornFileIsTheSameHorn() throws IOException {
    Path horn = horn();
    assertThat(run("export", horn, "--band=3-4GHz").status()).isZero();
    Assembly drawn = HornReader.read(horn, warning -> {}).assembly();
    Assembly again = HornReader.read(folder.resolve("export/horn.yaml"), warning -> {}).assembly();
    assertThat(again.thickness()).isEqualTo(0.4e-3);
    assertThat(again.dielectrics()).hasSize(3).isEqualTo(drawn.dielectrics());
  }

  @Test
  void aSweepVariesTheThickness() throws IOException {
    CommandRun sweep = run("sweep", horn(), "--vary=thickness=0mm,1mm --at=4GHz --mesh=coarse");
    assertThat(sweep.status()).isZero();
    List<String> rows = Files.readAllLines(folder.resolve("sweep/sweep.csv"));
    assertThat(rows.get(0)).startsWith("thickness_mm");
    assertThat(rows.stream().skip(1).map(row -> row.split(",", 2)[1]))
        .hasSize(2)
        .doesNotHaveDuplicates();
  }

  @Test
  void theQuickModelsSayWhatTheyLeaveOut() throws IOException {
    CommandRun analysis = run("analyze", horn(), "--band=3-4GHz --model=fast");
    assertThat(analysis.status()).isEqualTo(2);
    assertThat(analysis.err()).contains("does not model the sheet's thickness or dielectrics");
  }

  @Test
  void aFieldPointWithinTheLensIsBadInput() throws IOException {
    CommandRun analysis = run("analyze", horn(), "--band=3-4GHz --field-at=25mm");
    assertThat(analysis.status()).isEqualTo(2);
    assertThat(analysis.err()).contains("plastic takes up 30.00 mm");
  }
}
