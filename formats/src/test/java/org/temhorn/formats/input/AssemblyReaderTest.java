package org.temhorn.formats.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.temhorn.formats.BadInputException;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.geometry.Connector;
import org.temhorn.physics.geometry.ConnectorType;
import org.temhorn.physics.geometry.Mount;
import org.temhorn.physics.geometry.Plate;
import org.temhorn.physics.geometry.PlateRow;

class AssemblyReaderTest {
  private static final String SIZE = "length: 100 mm\nflare_angle: 30 deg\n";
  private static final Plate UPPER =
      new Plate(
          List.of(
              new PlateRow(-0.012, 0.0008, 0.0096),
              new PlateRow(0, 0.0008, 0.0096, 150),
              new PlateRow(0.05, 0.0415, 0.083),
              new PlateRow(0.045, 0.05, 0.083)));
  private static final Plate LOWER =
      new Plate(
          List.of(
              new PlateRow(-0.015, -0.0008, 0.014),
              new PlateRow(0, -0.0008, 0.0096),
              new PlateRow(0.05, -0.0415, 0.083)));

  @TempDir Path folder;

  @BeforeEach
  void writeTables() throws IOException {
    Samples.write(folder, "plates-v2.csv", Samples.resource("plates-v2.csv"));
    Samples.write(folder, "stations.csv", "z_mm,gap_mm,width_mm\n-10,1.6,9.5\n0,1.6,9.5\n50,83,83");
  }

  @Test
  void readsVersionTwo() throws IOException {
    Connector connector =
        new Connector(
            ConnectorType.SMA, new Mount.Through(-0.01), 0.0013, 0.0042, 0.0065, 0.0095, 0.045);
    assertThat(read(Samples.resource("horn-v2.yaml")).assembly())
        .isEqualTo(new Assembly(UPPER, LOWER, Optional.of(connector)));
  }

  @Test
  void aPlateTableAloneHasAnIdealPort() {
    assertThat(HornReader.read(folder.resolve("plates-v2.csv"), warning -> {}).assembly())
        .isEqualTo(new Assembly(UPPER, LOWER, Optional.empty()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      connector: sma | SMA | through
      connector: N-type | N | through
      connector: {type: n, mount: end} | N | end
      feed: {connector: SMA, mount: end, gap: 1 mm, length: 0} | SMA | end
      connector: {type: sma, z: -5 mm} | SMA | through
      """)
  void theShortFormTakesAConnector(String line, ConnectorType type, String mount)
      throws IOException {
    Assembly horn = read(SIZE + line).assembly();
    assertThat(horn.connector().orElseThrow().type()).isEqualTo(type);
    assertThat(horn.connector().orElseThrow().mount().key()).isEqualTo(mount);
    assertThat(horn.length()).isEqualTo(0.1);
  }

  @Test
  void mirroredPlatesGetALaunchUnlessThePinHasAPlace() throws IOException {
    assertThat(read("plates: stations.csv\nconnector: sma").assembly().lower().first().z())
        .isLessThan(-0.013);
    assertThat(read("plates: stations.csv\nconnector: {type: sma, z: -5 mm}").assembly().stations())
        .hasValueSatisfying(horn -> assertThat(horn.stations()).hasSize(3));
  }

  @Test
  void aSweepKeepsTheConnectorAndMayVaryIt() throws IOException {
    Assembly horn =
        read(SIZE + "connector: sma")
            .with(HornParameter.LENGTH, 0.05)
            .with(HornParameter.CABLE, 0.06)
            .assembly();
    assertThat(horn.length()).isEqualTo(0.05);
    assertThat(horn.connector().orElseThrow().cable()).isEqualTo(0.06);
    assertThatThrownBy(() -> read("plates: stations.csv").with(HornParameter.LENGTH, 0.05))
        .hasMessageContaining("a table gives");
    assertThatThrownBy(() -> read(SIZE).with(HornParameter.CABLE, 0.05))
        .hasMessageContaining("no connector");
  }

  @Test
  void anyTwoOfLengthAngleAndHeightFixTheFlare() throws IOException {
    for (String second : List.of("length: 50 mm", "flare_angle: 90 deg")) {
      Assembly horn = read("aperture_height: 101.6 mm\n" + second).assembly();
      assertThat(horn.length()).isCloseTo(0.05, within(1e-12));
      assertThat(horn.height()).isCloseTo(0.1016, within(1e-12));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      plates: gone.csv | :1: plates: no such file
      plates: | :1: plates: expected the name of a table
      plates: plates-v2.csv/length: 5 cm | :2: length: a table gives
      plates: plates-v2.csv/connector: sma | :2: the connector has no place
      plates: plates-v2.csv/connector: bnc | :2: connector: expected sma or n
      plates: plates-v2.csv/connector: {mount: end} | connector.type: missing
      plates: plates-v2.csv/connector: {type: sma, z: -20 mm} | plates-v2.csv: the connector's pin
      plates: plates-v2.csv/connector: {type: n, z: -5 mm} | body (16 mm across) is wider
      plates: plates-v2.csv/connector: {type: sma, mount: end} | crosses the dielectric
      plates: plates-v2.csv/connector: {type: sma, mount: end, z: 0} | expected no z, or -15 mm
      plates: stations.csv/connector: {type: sma, pin_diameter: 5 mm} | larger than pin_diameter
      length: 5 cm/aperture_height: 1 mm | less than the gap
      length: 5 cm/aperture_height: 5 cm/flare_angle: 9 deg | two of the three
      format_version: 4/plates: stations.csv | needs a newer temhorn
      """)
  void namesWhatIsWrongWithAHornFile(String lines, String cause) {
    assertThatThrownBy(() -> read(lines.replace('/', '\n')))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      upper,0,1,5/upper,9,5,5 | two rows at least of the lower plate
      upper,0,1,5/middle,9,5,5 | :3: plate: expected upper or lower
      upper,0,1,5/upper,0,1,6 | :3: z_mm: the upper plate's last row has the same z and y
      upper,0,1,5/upper,9,-5,5/lower,0,-1,5/lower,9,-1,5 | its rows 1 and 2 touches or crosses
      """)
  void namesWhatIsWrongWithAPlateTable(String rows, String cause) throws IOException {
    Path table =
        Samples.write(folder, "bad.csv", "plate,z_mm,y_mm,width_mm\n" + rows.replace('/', '\n'));
    assertThatThrownBy(() -> HornReader.read(table, warning -> {}))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("bad.csv", cause);
  }

  @Test
  void anyBytesGiveAHornOrANamedError() throws IOException {
    Samples.assertSurvivesDamage(
        folder.resolve("plates.csv"),
        Samples.resource("plates-v2.csv"),
        file -> HornReader.read(file, warning -> {}));
  }

  private HornFile read(String text) throws IOException {
    return HornReader.readYaml(Samples.write(folder, "horn.yaml", text), warning -> {});
  }
}
