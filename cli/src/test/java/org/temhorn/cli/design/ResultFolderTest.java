package org.temhorn.cli.design;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.temhorn.formats.result.BuiltResults;
import org.temhorn.formats.result.Json;
import org.temhorn.formats.result.Results;
import org.temhorn.formats.result.SpecJson;
import org.temhorn.formats.result.StoredResult;
import org.temhorn.formats.touchstone.MeasuredReflection;
import org.temhorn.formats.trace.TraceReader;
import org.temhorn.optimizer.result.AssemblyResult;
import org.temhorn.optimizer.spec.Spec;

class ResultFolderTest {
  @TempDir Path folder;

  @Test
  void theJsonStatesEachValueInItsKeysUnit() throws IOException {
    JsonNode json = Json.read(write(folder, "n").resolve("result.json"));
    assertThat(json.at("/format_version").asInt()).isEqualTo(3);
    assertThat(json.at("/seed").asInt()).isEqualTo(7);
    assertThat(json.at("/spec/band_ghz")).hasToString("[3,9]");
    assertThat(json.at("/spec/search/flare_angle_deg")).hasToString("[15,80]");
    assertThat(json.at("/sensitivities/0/shifts")).hasToString("[-0.5,1,0.1]");
    JsonNode best = json.at("/candidates/0");
    assertThat(best.at("/stations_mm")).hasToString("[[-10,2,7],[0,2,7],[50,102,40]]");
    assertThat(best.at("/plates_mm/lower")).hasToString("[[-10,-1,7,0],[0,-1,7,0],[50,-51,40,0]]");
    assertThat(best.at("/connector").isNull()).isTrue();
    assertThat(best.at("/model").asText()).isEqualTo("full-wave");
    assertThat(best.at("/figures/length_mm")).hasToString("50");
    assertThat(best.at("/figures/side_lobe_db").isNull()).isTrue();
    assertThat(best.at("/requirements/1/margin")).hasToString("3");
    assertThat(json.at("/candidates/1/unverified_ghz")).hasToString("[8,9]");
    assertThat(json.at("/pareto_front/0/figures")).isEqualTo(best.at("/figures"));
  }

  @Test
  void theTablesHoldOneHornARowAndNoFormula() throws IOException {
    write(folder, "n");
    List<CSVRecord> rows = rows("candidates.csv");
    assertThat(rows).extracting(row -> row.get("rank")).containsExactly("1", "2", "3", "4", "5");
    assertThat(rows.get(4).toMap())
        .containsAllEntriesOf(
            Map.of(
                "meets_spec",
                "false",
                "taper",
                "spline",
                "length_mm",
                "90",
                "back_lobe_db",
                "-12.5",
                "side_lobe_db",
                "",
                "requirement_2_margin_deg",
                "-17",
                "impedances_ohm",
                "90 150 300",
                "unverified_from_ghz",
                "8",
                "warnings",
                "'=1+1"));
    assertThat(rows("pareto.csv")).extracting(row -> row.get("meets_spec")).containsExactly("true");
  }

  @Test
  void aHornAsBuiltIsStatedWhole() throws IOException {
    ResultFolder.open(folder).write(BuiltResults.of("n"), 1);
    JsonNode json = Json.read(folder.resolve("result.json"));
    assertThat(json.at("/spec/guards").findValuesAsText("figure"))
        .containsExactly("boresight_dip", "yield");
    JsonNode best = json.at("/candidates/0");
    assertThat(best.has("stations_mm")).as("the plates differ").isFalse();
    assertThat(best.at("/plates_mm/upper/2")).hasToString("[40,21,50,120]");
    assertThat(best.at("/connector"))
        .hasToString(
            """
            {"type":"sma","mount":"through","z_mm":-8,"pin_diameter_mm":1.27,\
            "dielectric_diameter_mm":4.1,"body_diameter_mm":6.35,"flange_mm":9.5,"cable_mm":30}""");
    assertThat(best.at("/figures/efficiency_percent")).hasToString("75");
    assertThat(best.at("/requirements/1/distance_mm")).hasToString("100");
    assertThat(json.at("/candidates/1/requirements/0/with_longer_cable/value")).hasToString("9");
    assertThat(json.at("/candidates/1/meets_spec")).hasToString("false");
    assertThat(rows("candidates.csv").get(0).toMap())
        .containsAllEntriesOf(
            Map.of(
                "mount",
                "through",
                "feed_gap_mm",
                "2",
                "loading_ohm",
                "0 120",
                "yield_percent",
                "85",
                "yield_model",
                "fast",
                "costliest_tolerance",
                "gap",
                "cable_spread_back_lobe_db",
                "4",
                "beam_faults",
                "squint"));
  }

  @Test
  void holdsTheExplorerOfThatResult() {
    assertThat(write(folder, "Link horn").resolve("report.html"))
        .content(StandardCharsets.UTF_8)
        .contains("Link horn", "Rank 1");
  }

  @Test
  void theBestHornsS11IsTheOneBehindItsFigures() {
    MeasuredReflection trace =
        TraceReader.read(write(folder, "n").resolve("rank-01/horn.s1p"), warning -> {});
    assertThat(trace.referenceImpedance()).isEqualTo(75);
    assertThat(trace.reflection().frequency(0)).isEqualTo(3e9);
    assertThat(trace.reflection().s11(0)).isEqualTo(new Complex(0.3f, -0.4f));
  }

  @Test
  void aResultWithoutHornsLeavesNoEarlierHornBehind() {
    ResultFolder out = ResultFolder.open(write(folder, "n"));
    ResultFolder.addHorn(folder, ResultFolder.rankName(2), Map.of("stations.csv", new byte[1]));
    assertThat(folder.resolve("report.html")).content().contains("<html");
    assertThat(folder.resolve("rank-02/stations.csv")).exists();
    assertThat(out.write(Results.of("n", List.of()), 1)).isEmpty();
    assertThat(folder.resolve("rank-01")).doesNotExist();
    assertThat(folder.resolve("rank-02")).doesNotExist();
  }

  @Test
  void aStoppedRunKeepsTheFinishedResultAside() throws IOException {
    ResultFolder out = ResultFolder.open(write(folder, "First"));
    String report = Files.readString(folder.resolve("report.html"));
    AssemblyResult whole = Results.of("Second", Results.TAPERS.subList(1, 2));
    AssemblyResult stopped =
        new AssemblyResult(
            whole.spec(),
            whole.seed(),
            whole.candidates(),
            whole.paretoFront(),
            whole.sensitivities(),
            whole.notes(),
            whole.effort(),
            false);
    Path aside = folder.resolve("finished-1");

    assertThat(out.write(stopped, 1)).singleElement().asString().endsWith(aside.toString());
    assertThat(folder.resolve("result.json")).content().contains("Second");
    assertThat(aside.resolve("result.json")).content().contains("First");
    assertThat(Files.readString(aside.resolve("report.html"))).isEqualTo(report);
    assertThat(aside.resolve("rank-01/plate.dxf")).isNotEmptyFile();

    assertThat(out.write(stopped, 1)).as("a best so far is not kept").isEmpty();
    assertThat(out.write(whole, 1)).isEmpty();
    assertThat(out.write(whole, 1)).as("a finished run replaces another").isEmpty();
    assertThat(out.write(stopped, 1)).singleElement().asString().endsWith("finished-2");
    assertThat(StoredResult.read(aside).horn(5).place()).contains("rank 5");
  }

  @Test
  void aSpecsTextIgnoresTheRoundingOfUnitsAndNothingElse() {
    Function<Double, String> withGap =
        gap -> SpecJson.text(Spec.forBand(Results.BAND).feedGap(gap).buildAssembly());
    assertThat(withGap.apply(Math.nextUp(0.00254)))
        .isEqualTo(withGap.apply(0.00254))
        .isNotEqualTo(withGap.apply(0.0025400001));
  }

  private List<CSVRecord> rows(String name) throws IOException {
    return CSVFormat.RFC4180
        .builder()
        .setHeader()
        .get()
        .parse(new StringReader(Files.readString(folder.resolve(name))))
        .getRecords();
  }

  private static Path write(Path folder, String name) {
    ResultFolder.open(folder).write(Results.of(name, Results.TAPERS), 1);
    return folder;
  }
}
