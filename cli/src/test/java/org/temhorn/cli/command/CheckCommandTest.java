package org.temhorn.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.temhorn.cli.CommandRun;

class CheckCommandTest {
  private static final String IDEAL = "length: 30 mm\nflare_angle: 70 deg\n";
  private static final String FED = IDEAL + "connector: sma\n";
  private static final String SPEC =
      "band: 4-5 GHz\nfeed: {connector: sma}\nguards: {boresight_dip: none}\n";

  @TempDir private Path folder;

  private CommandRun check(String horn, String spec, String... options) throws IOException {
    Path hornFile = Files.writeString(folder.resolve("horn.yaml"), horn);
    Path specFile = Files.writeString(folder.resolve("spec.yaml"), spec);
    return CommandRun.of(
        Stream.concat(
                Stream.of("check", hornFile, specFile, "--out", folder.resolve("out")),
                Stream.of(options))
            .toArray());
  }

  private JsonNode figures() throws IOException {
    return new JsonMapper().readTree(folder.resolve("out/figures.json").toFile());
  }

  @Test
  void aHornThatMeetsTheSpecHasTheFiguresThatAnalyzeGives() throws IOException {
    CommandRun run = check(FED, SPEC + "require: {return_loss: {min: 3 dB}, length: {max: 30 mm}}");
    CommandRun.of(
        "analyze",
        folder.resolve("horn.yaml"),
        "--band=4-5GHz",
        "--points=11",
        "--out",
        folder.resolve("analysis"));

    assertThat(run.status()).as(run.out() + run.err()).isZero();
    assertThat(run.out())
        .contains("The horn meets the spec.", "Yield: 100.0% (full-wave)", "Cable: ");
    assertThat(figures().at("/meets_spec").asBoolean()).isTrue();
    assertThat(figures().at("/model").asText()).isEqualTo("full-wave");
    List<String> sweep = Files.readAllLines(folder.resolve("analysis/sweep.csv"));
    for (String column : List.of("return_loss_db", "realized_gain_dbi")) {
      int place = List.of(sweep.get(0).split(",", -1)).indexOf(column);
      double least =
          sweep.stream()
              .skip(1)
              .mapToDouble(row -> Double.parseDouble(row.split(",", -1)[place]))
              .min()
              .orElseThrow();
      assertThat(figures().at("/figures/" + column).asDouble()).isCloseTo(least, within(0.1));
    }
  }

  @Test
  void aMissEndsWithStatusThree() throws IOException {
    CommandRun run = check(IDEAL, "band: 4 GHz\nrequire: {directivity: {min: 20 dBi}}");

    assertThat(run.status()).isEqualTo(3);
    assertThat(run.out()).containsPattern("directivity >= 20 dBi .* MISSED +full-wave");
    assertThat(figures().at("/meets_spec")).hasToString("false");
    assertThat(figures().at("/figures/yield_percent")).hasToString("0");
  }

  @Test
  void aHornWithoutTheSpecsConnectorMissesIt() throws IOException {
    CommandRun run = check(IDEAL, SPEC + "require: {return_loss: {min: 1 dB}}");

    assertThat(run.status()).as(run.err()).isEqualTo(3);
    assertThat(run.out()).contains("asks for an SMA connector, and the horn has none");
    assertThat(figures().at("/requirements").findValuesAsText("met")).containsOnly("true");
    assertThat(figures().at("/meets_spec")).hasToString("false");
  }

  @Test
  void whatCannotBeJudgedIsBadInput() throws IOException {
    Map.of(
            check("lenght: 30 mm", "bnad: 4 GHz"), "(?s)horn.yaml:1.*spec.yaml:1",
            check(FED, "band: 4 GHz\nfeed: {impedance: 75 ohm}"), "75 ohm, and the connector",
            check(IDEAL + "connector: n", "band: 9-12 GHz"), "cut-off",
            check(FED, SPEC, "--max-unknowns=10"), "--max-unknowns")
        .forEach(
            (run, cause) -> {
              assertThat(run.status()).as(run.err()).isEqualTo(2);
              assertThat(run.err()).containsPattern(cause);
            });
    assertThat(folder.resolve("out/figures.json")).doesNotExist();
  }
}
