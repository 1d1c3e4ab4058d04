package org.temhorn.workshop;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.temhorn.formats.input.HornReader;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.geometry.Connector;
import org.temhorn.physics.geometry.ConnectorType;
import org.temhorn.physics.geometry.Mount;

class HornYamlTest {
  @TempDir Path folder;

  static Stream<Assembly> assemblies() {
    Connector odd =
        new Connector(ConnectorType.N, new Mount.End(), 1e-3, 3.3e-3, 5e-3, 12e-3, 0.11);
    return Stream.of(
        Samples.FOLDED,
        Samples.THROUGH,
        new Assembly(Samples.END.upper(), Samples.END.lower(), Optional.of(odd)),
        new Assembly(Samples.THROUGH.upper(), Samples.THROUGH.lower(), Optional.empty()));
  }

  @ParameterizedTest
  @MethodSource("assemblies")
  void theHornFileReadsBackAsTheSameAssembly(Assembly assembly) throws Exception {
    HornReader.NamedHorn read =
        HornReader.read(Samples.write(folder, assembly).resolve("horn.yaml"), warning -> {});
    assertThat(read.assembly())
        .usingRecursiveComparison()
        .withEqualsForType((a, b) -> Math.abs(a - b) < 1e-12, Double.class)
        .isEqualTo(assembly);
    assertThat(read.portImpedance()).isEqualTo(assembly.connector().isPresent() ? 50 : 75);
  }
}
