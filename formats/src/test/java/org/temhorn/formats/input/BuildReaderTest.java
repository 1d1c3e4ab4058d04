package org.temhorn.formats.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.temhorn.formats.BadInputException;
import org.temhorn.optimizer.spec.AssemblySpec;
import org.temhorn.optimizer.spec.LaunchSpace;
import org.temhorn.optimizer.spec.MountKind;
import org.temhorn.physics.geometry.Material;
import org.temhorn.physics.holder.BuildMethod;
import org.temhorn.physics.holder.Metal;

class BuildReaderTest {
  private final List<String> warnings = new ArrayList<>();

  @TempDir Path folder;

  private AssemblySpec read(String keys) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("spec.yaml"), "band: 3-8 GHz\n" + keys.replace("; ", "\n"));
    return SpecReader.read(file, warnings::add);
  }

  @Test
  void aMethodBringsItsMaterialsAndThreeMoreTolerances() throws IOException {
    AssemblySpec spec = read("build: {method: sheet}");
    BuildMethod method = spec.fabrication().method().orElseThrow();
    assertThat(method.thickness()).isEqualTo(0.3e-3);
    assertThat(method.metal()).isEqualTo(Metal.BRASS);
    assertThat(method.plastic().name()).contains("pla");
    assertThat(List.of(spec.build().profile(), spec.build().permittivity(), spec.build().film()))
        .containsExactly(0.3e-3, 0.05, 0.1);
    assertThat(read("build: {gap: 0.2 mm}").build().profile()).isZero();
    assertThat(warnings).isEmpty();
  }

  @Test
  void readsEveryKey() throws IOException {
    AssemblySpec spec =
        read(
            "build: {method: Sheet, thickness: 20 mil, metal: aluminum, plastic: {permittivity: 2.9}, kerf: 0.2 mm,"
                + " profile: ±0.5 mm, permittivity: 8, film: 20 %}; search: {lens: [none, PTFE], loading: 0-100 ohm}");
    BuildMethod method = spec.fabrication().method().orElseThrow();
    assertThat(method.thickness()).isCloseTo(0.508e-3, within(1e-12));
    assertThat(method.metal()).isEqualTo(Metal.ALUMINIUM);
    assertThat(method.plastic().permittivity()).isEqualTo(2.9);
    assertThat(spec.fabrication().kerf()).isEqualTo(0.2e-3);
    assertThat(spec.fabrication().lenses())
        .containsExactly(Optional.empty(), Optional.of(Material.named("ptfe")));
    assertThat(List.of(spec.build().profile(), spec.build().permittivity(), spec.build().film()))
        .containsExactly(0.5e-3, 0.08, 0.2);
    assertThat(warnings).isEmpty();
  }

  @Test
  void aTwoHoleFlangeTakesAThroughMount() throws IOException {
    LaunchSpace launch = read("feed: {connector: {type: sma, holes: 2}}").launch().orElseThrow();
    assertThat(launch.mounts()).containsExactly(MountKind.THROUGH);
    assertThat(launch.connector().flange()).isCloseTo(15.9e-3, within(0.05e-3));
    assertThat(launch.connector().holes().spacing()).isEqualTo(12.2e-3);
  }

  @Test
  void aFeedTooShortForTheFramesCollarTakesAnEndMount() throws IOException {
    assertThat(
            read("feed: {connector: sma, length: 12 mm}; build: {method: foil}")
                .launch()
                .orElseThrow()
                .mounts())
        .containsExactly(MountKind.END);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      build: {thickness: 0.5 mm} | build.thickness: has no effect without build.method
      build: {plastic: petg} | build.plastic: has no effect without build.method
      build: {method: foil, metal: brass} | build.metal: has no effect without method: sheet
      build: {permittivity: 5 %} | build.permittivity: has no effect
      build: {method: sheet, film: 5 %} | build.film: has no effect without search.loading
      """)
  void warnsOfAKeyThatHasNoEffect(String keys, String warning) throws IOException {
    read(keys);
    assertThat(warnings).singleElement().asString().contains("spec.yaml:2: " + warning);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      build: {method: print} | expected sheet or foil
      build: {method: sheet, thickness: 0.5} | build.thickness
      build: {method: sheet, thickness: 5 cm} | build.thickness
      build: {method: foil, plastic: wood} | pla, petg, abs, nylon or resin
      build: {method: foil, plastic: {permittivity: 0.5}} | build.plastic.permittivity
      build: {permittivity: 0.05} | could be a fraction or per cent
      search: {lens: [none, glass]} | search.lens: expected ptfe
      method: sheet | expected it under build
      feed: {connector: {type: sma, holes: 3}} | expected 2 or 4
      feed: {connector: {type: sma, holes: 2}, mount: end} | an end mount needs a square flange
      feed: {connector: {type: sma, hole_spacing: 9 mm}} | must be less than flange
      feed: {connector: sma, mount: through, length: 12 mm}; build: {method: sheet} | at least 13.8 mm
      """)
  void namesAMistake(String keys, String message) {
    assertThatThrownBy(() -> read(keys))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }
}
