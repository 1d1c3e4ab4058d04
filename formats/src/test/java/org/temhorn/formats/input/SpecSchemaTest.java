package org.temhorn.formats.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion.VersionFlag;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.temhorn.formats.BadInputException;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.taper.TaperFamily;
import org.yaml.snakeyaml.Yaml;

class SpecSchemaTest {
  private static final ObjectMapper JSON = new ObjectMapper();

  private final JsonNode tree;
  private final JsonSchema schema;

  @TempDir Path folder;

  SpecSchemaTest() throws IOException {
    tree = JSON.readTree(Path.of("../docs/spec.schema.json").toFile());
    schema = JsonSchemaFactory.getInstance(VersionFlag.V7).getSchema(tree);
  }

  @Test
  void hasTheReadersKeysAndNames() {
    assertThat(keysAt(""))
        .containsAll(SpecReader.KEYS)
        .contains("format_version")
        .hasSize(SpecReader.KEYS.size() + 1);
    assertThat(keysAt("/properties/feed")).isEqualTo(FeedReader.KEYS);
    assertThat(keysAt("/definitions/connector")).isEqualTo(FeedReader.CONNECTOR_KEYS);
    assertThat(keysAt("/properties/build")).isEqualTo(BuildReader.KEYS);
    assertThat(keysAt("/properties/guards/anyOf/1")).isEqualTo(GuardReader.KEYS);
    assertThat(keysAt("/properties/search")).isEqualTo(SpecReader.SEARCH_KEYS);
    assertThat(keysAt("/properties/require")).isEqualTo(FigureRules.KEYS);
    assertThat(RequirementReader.KEYS)
        .containsExactlyElementsOf(
            Stream.of("fieldLimit", "offAxisLimit")
                .flatMap(limit -> keysAt("/definitions/" + limit).stream())
                .distinct()
                .toList());
    assertThat(keysAt("/definitions/objective")).isEqualTo(ObjectiveReader.KEYS);
    assertThat(tree.at("/definitions/figure/enum"))
        .map(JsonNode::asText)
        .isEqualTo(FigureRules.KEYS);
    assertThat(tree.at("/definitions/taper/enum"))
        .map(JsonNode::asText)
        .isEqualTo(Arrays.stream(TaperFamily.values()).map(TaperFamily::key).toList());
  }

  @Test
  void acceptsTheShippedSpecsAsTheReaderDoes() throws IOException {
    List<String> specs =
        new ArrayList<>(
            List.of(
                Samples.resource("spec-v1.yaml"),
                Files.readString(
                    Path.of("../cli/src/main/resources/org/temhorn/cli/command/starter.yaml"))));
    try (Stream<Path> files = Files.list(Path.of("../specs"))) {
      for (Path file : files.filter(HornReader::isYaml).toList()) {
        specs.add(Files.readString(file));
      }
    }
    for (String spec : specs) {
      assertBoth(true, spec);
    }
  }

  @ParameterizedTest
  @EnumSource
  void takesEachFigureInItsOwnUnitOnly(Figure figure) throws IOException {
    String sign =
        List.of(Figure.BACK_LOBE, Figure.SIDE_LOBE, Figure.RINGING, Figure.OFF_AXIS_LEVEL)
                .contains(figure)
            ? "-"
            : "";
    String spec =
        "band: 1-4 GHz\nrequire: {%s: {%s: %s %%s%s}}"
            .formatted(
                figure.key(),
                FigureRules.usualSide(figure),
                figure == Figure.FIDELITY ? "0.9" : sign + "90",
                Map.of(Figure.FIELD, ", distance: 1 m", Figure.OFF_AXIS_LEVEL, ", beyond: 45 deg")
                    .getOrDefault(figure, ""));
    assertBoth(true, spec.formatted(figure.unit().symbol()));
    assertBoth(false, spec.formatted("GHz"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      true | search: {population: 20000, generations: 1000000, taper: all, length: [4, 15 cm]}
      true | search: {population: 2, generations: 1, flare_angle: {min: 20°, max: 40°}}
      true | objectives: {minimize: [length, width]}
      false | search: {population: 20001}
      false | search: {population: 1}
      false | search: {generations: 1000001}
      false | search: {generations: 0}
      false | search: {model: full-wave}
      false | feed: {gap: 1.6}
      false | require: {width: {max: 9 cm, at: 2 GHz}}
      false | require: {vswr: {tolerance: 1, max: 2}}
      false | objectives: [length]
      false | format_version: 2
      false | colour: red
      true | feed: {connector: {type: n, cable: 1 m}, mount: any, gap: 2-4 mm}
      true | guards: none
      true | guards: {yield: 70 %, boresight_dip: off, shoulder: on}
      true | search: {layout: half, edges: [plain, rolled], loading: 0-400 ohm}
      true | objectives: {maximize: field, distance: 100 mm}
      true | objectives: {minimize: off_axis_level, beyond: 60 deg}
      true | guards: {shape: none}
      true | search: {within: 3 mm}
      false | search: {within: 3}
      false | require: {off_axis_level: {max: -8 dB}}
      false | require: {side_lobe: {max: -8 dB, beyond: 45 deg}}
      false | require: {overall_width: {max: 9 cm, at: 2 GHz}}
      false | feed: {connector: bnc}
      false | build: {gap: 0.1}
      false | require: {field: {min: 50 V/m}}
      false | require: {yield: {min: 90 %, at: 2 GHz}}
      """)
  void agreesWithTheReaderAtTheEdges(boolean isValid, String line) throws IOException {
    assertBoth(isValid, "band: 1-4 GHz\n" + line);
  }

  private void assertBoth(boolean isValid, String spec) throws IOException {
    JsonNode document = JSON.valueToTree(new Yaml().<Object>load(spec));
    assertThat(schema.validate(document).isEmpty()).as(spec).isEqualTo(isValid);
    Path file = Samples.write(folder, "spec.yaml", spec);
    if (isValid) {
      assertThat(SpecReader.read(file)).isNotNull();
    } else {
      assertThatThrownBy(() -> SpecReader.read(file)).isInstanceOf(BadInputException.class);
    }
  }

  private List<String> keysAt(String pointer) {
    return tree.at(pointer + "/properties").properties().stream().map(Map.Entry::getKey).toList();
  }
}
