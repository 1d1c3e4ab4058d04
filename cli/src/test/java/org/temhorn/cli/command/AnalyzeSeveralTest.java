package org.temhorn.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.temhorn.cli.CommandRun;

/** {@code analyze} with several horns or several measured traces. */
class AnalyzeSeveralTest {
  @TempDir Path folder;

  @Test
  void eachHornKeepsTheFilesThatItHasAloneAndTheTablesHoldThemAll() throws IOException {
    Path first = horn("a", 50);
    Path second = horn("b", 80);
    CommandRun run = analyze("both", first, second, "--cuts=5GHz");
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.out())
        .contains(
            "50.0 x 60.0 x 60.0",
            "60.0 x 60.0 x 60.0",
            "90.0 x 60.0 x 60.0",
            "horn-1/, horn-2/ in");
    analyze("alone", second, "--cuts=5GHz");
    for (String name : List.of("sweep.csv", "cuts.csv")) {
      Path alone = folder.resolve("alone").resolve(name);
      assertThat(folder.resolve("both/horn-2").resolve(name)).hasSameTextualContentAs(alone);
      List<String> rows =
          Files.readAllLines(alone).stream().skip(1).map(row -> second + "," + row).toList();
      assertThat(Files.readAllLines(folder.resolve("both").resolve(name)))
          .hasSize(1 + 2 * rows.size())
          .containsSequence(rows);
    }

    analyze("both", first);
    assertThat(folder.resolve("both/horn-2/analysis.html")).doesNotExist();
    assertThat(folder.resolve("both/comparison.csv")).doesNotExist();
  }

  @Test
  void comparesTracesOverTheBandThatTheyShare() throws IOException {
    // Both are poor outside 4-8 GHz. Inside it, |S11| is 0.1 in one and 0.1 to 0.5 in the other.
    Path flat = trace("flat", "1 0.9 0\n3.9 0.1 0\n8 0.1 0");
    Path rising = trace("rising", "4 0.1 0\n8 0.5 0\n12 0.9 0");
    CommandRun run = analyze("out", horn("a", 50), "--measured", flat, "--measured", rising);
    assertThat(run.out())
        .contains("Measured: flat.s1p", "Measured: rising.s1p", "shared band, 4-8 GHz");
    CsvFile table = CsvFile.read(folder.resolve("out/comparison.csv"));
    assertThat(table.cells("source")).containsExactly("predicted", "measured", "measured");
    assertThat(table.numbers("return_loss_db").get(1)).isCloseTo(20, within(1e-3));
    assertThat(table.numbers("return_loss_db").get(2)).isCloseTo(6.0206, within(1e-3));
    assertThat(table.numbers("worst_at_ghz").get(2)).isEqualTo(8);
    // They differ by 0 at 4 GHz and by 0.4 at 8 GHz.
    assertThat(table.numbers("difference_rms_2").get(2))
        .isCloseTo(0.4 / Math.sqrt(2), within(1e-4));
    assertThat(table.numbers("difference_rms_3").get(1))
        .isCloseTo(0.4 / Math.sqrt(2), within(1e-4));
    CsvFile sweep = CsvFile.read(folder.resolve("out/sweep.csv"));
    // Row 18 is 6 GHz, where |S11| is 0.1 and 0.3.
    assertThat(sweep.cells("measured_return_loss_db").get(18)).startsWith("20.0");
    assertThat(sweep.cells("measured_2_return_loss_db").get(18)).startsWith("10.457");
  }

  @Test
  void tracesWithNoFrequencyInCommonAreEachComparedWithThePrediction() throws IOException {
    Path low = trace("low", "2 0.1 0\n4 0.1 0");
    Path high = trace("high", "8 0.1 0\n10 0.1 0");
    CommandRun run = analyze("out", horn("a", 50), "--measured", low, "--measured", high);
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.out()).contains("rms over 3-4 GHz", "rms over 8-9 GHz", "share no frequency");
  }

  @Test
  void namesEveryBadInputAndWritesNothing() throws IOException {
    Path outside = trace("outside", "20 0.1 0\n30 0.1 0");
    CommandRun run = analyze("out", horn("a", 50), "none.csv", "other.csv", "--measured", outside);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("none.csv", "other.csv", "outside.s1p");
    assertThat(folder.resolve("out")).doesNotExist();
  }

  private Path horn(String place, int length) throws IOException {
    return Files.writeString(
        Files.createDirectories(folder.resolve(place)).resolve("horn.csv"),
        "z_mm,gap_mm,width_mm\n-10,1.6,9.5\n0,1.6,9.5\n" + length + ",60,60");
  }

  private Path trace(String name, String rows) throws IOException {
    return Files.writeString(folder.resolve(name + ".s1p"), "# GHz S MA R 50\n" + rows);
  }

  private CommandRun analyze(String out, Object... arguments) {
    return CommandRun.of(
        Stream.concat(
                Stream.of(
                    "analyze", "--band=3-9GHz", "--model=fast", "--out=" + folder.resolve(out)),
                Stream.of(arguments))
            .toArray());
  }
}
