package org.temhorn.formats.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.temhorn.formats.BadInputException;
import org.temhorn.formats.result.SpecJson;
import org.temhorn.optimizer.spec.AssemblySpec;
import org.temhorn.optimizer.spec.Condition;
import org.temhorn.optimizer.spec.Edge;
import org.temhorn.optimizer.spec.LaunchSpace;
import org.temhorn.optimizer.spec.Layout;
import org.temhorn.optimizer.spec.Limit;
import org.temhorn.optimizer.spec.MountKind;
import org.temhorn.optimizer.spec.PlateOptions;
import org.temhorn.optimizer.spec.Range;
import org.temhorn.optimizer.spec.Requirement;
import org.temhorn.optimizer.spec.Tolerances;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.geometry.Connector;
import org.temhorn.physics.geometry.ConnectorType;
import org.temhorn.physics.geometry.Mount;
import org.temhorn.physics.response.Band;

/** The keys of a horn as built: the connector, the tolerances, the guards and the new figures. */
class BuiltSpecReaderTest {
  private static final Band BAND = new Band(2e9, 8e9);
  private static final String FED = "band: 2-8 GHz\nfeed: {connector: sma}\n";

  @TempDir Path folder;

  @Test
  void readsEveryKey() throws IOException {
    AssemblySpec spec =
        read(
            """
            band: 2-8 GHz
            feed: {connector: N-type, mount: through, gap: 2-5 mm, length: 4 cm, impedance: 50 ohm}
            build: {gap: ±0.05 mm, cut: 0, bend: +/- 0.5 deg}
            require:
              efficiency: {min: 50 %}
              fidelity: {min: 0.95}
              ringing: {max: -30 dB, at: 2-6 GHz}
              squint: {max: 5 deg}
              field: [{min: 0.1 kV/m, distance: 10 cm}, {max: 20 V/m, distance: 1 m}]
              yield: {min: 90%}
            search: {layout: [full, half], edges: rolled, loading: 0-400 ohm/sq}
            objectives: [{maximize: field, distance: 300 mm}, maximize: yield]
            """);

    assertThat(spec.launch())
        .contains(
            new LaunchSpace(
                Connector.of(ConnectorType.N, new Mount.End()),
                List.of(MountKind.THROUGH),
                new Range(0.002, 0.005),
                0.04));
    assertThat(spec.build()).isEqualTo(new Tolerances(0.05e-3, 0, Math.toRadians(0.5)));
    assertThat(spec.spec().requirements())
        .containsExactly(
            new Requirement(Figure.EFFICIENCY, new Limit.AtLeast(0.5), BAND),
            new Requirement(Figure.FIDELITY, new Limit.AtLeast(0.95), BAND),
            new Requirement(Figure.RINGING, new Limit.AtMost(-30), new Band(2e9, 6e9)),
            new Requirement(Figure.SQUINT, new Limit.AtMost(Math.toRadians(5)), BAND),
            new Requirement(Figure.FIELD, new Limit.AtLeast(100), BAND),
            new Requirement(Figure.FIELD, new Limit.AtMost(20), BAND),
            new Requirement(Figure.YIELD, new Limit.AtLeast(0.9), BAND),
            new Requirement(Figure.BORESIGHT_DIP, new Limit.AtMost(1), BAND));
    assertThat(spec.fieldDistances()).containsExactly(0.3, 0.1, 1.0);
    assertThat(spec.plates())
        .isEqualTo(
            new PlateOptions(
                List.of(Layout.FULL, Layout.HALF), List.of(Edge.ROLLED), new Range(0, 400)));
  }

  @Test
  void aConnectorMayHaveItsOwnDimensions() throws IOException {
    LaunchSpace launch =
        read("band: 2-8 GHz\nfeed: {connector: {type: sma, mount: end, cable: 5 cm}}")
            .launch()
            .orElseThrow();
    assertThat(launch.connector())
        .isEqualTo(Connector.of(ConnectorType.SMA, new Mount.End()).withCable(0.05));
    assertThat(launch.mounts()).containsExactly(MountKind.END);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      name: usual                                      | 1 | 0.8 | true
      guards: none                                     |   |     | false
      guards: {boresight_dip: 3 dB, yield: none}       | 3 |     | true
      guards: {yield: {min: 60 %}, shoulder: off}      | 1 | 0.6 | false
      require: {boresight_dip: {max: 3 dB, at: 5 GHz}} |   | 0.8 | true
      """)
  void eachGuardIsSetOrLifted(String line, Double dip, Double share, boolean shoulders)
      throws IOException {
    List<Limit> expected = new ArrayList<>();
    Optional.ofNullable(dip).map(Limit.AtMost::new).ifPresent(expected::add);
    Optional.ofNullable(share).map(Limit.AtLeast::new).ifPresent(expected::add);

    AssemblySpec spec = read(FED + line);

    assertThat(spec.conditions())
        .filteredOn(Condition::isGuard)
        .map(guard -> guard.requirement().limit())
        .isEqualTo(expected);
    assertThat(spec.guardsShoulders()).isEqualTo(shoulders);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      require: {yield: {min: 90 %}}            | require: {yield: {min: 90}}
      require: {yield: {min: 92.5 %}}          | require: {Yield: {min: 92,5%}}
      require: {fidelity: {min: 0.95}}         | require: {fidelity: {min: 95 %}}
      feed: {connector: sma}                   | feed: {Connector: SMA female, mount: any}
      name: TEM horn                           | feed: {connector: none}
      search: {loading: 0 ohm}                 | search: {loading: none, layout: full, edges: plain}
      build: {gap: 0.1 mm, cut: 0.2 mm, bend: 1 deg} | name: TEM horn
      """)
  void otherWordsGiveTheSameSpec(String one, String other) throws IOException {
    assertThat(read("band: 2-8 GHz\n" + other)).isEqualTo(read("band: 2-8 GHz\n" + one));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      feed: {connector: bnc} | feed.connector | sma or n
      feed: {connector: n} | feed.connector | cut-off of 11.0 GHz; expected a lower band or sma
      feed: {connector: sma, impedance: 75 ohm} | feed.impedance | the connector's 50 ohm
      feed: {connector: sma, width: 8 mm} | feed.width | the search shapes it
      feed: {connector: sma, mount: side} | feed.mount | end, through or any
      feed: {connector: sma, mount: through, length: 2 mm} | feed | feed.length must be at least
      feed: {connector: {type: sma, pin_diameter: 5 mm}} | feed.connector | larger than pin_diameter
      feed: {mount: end} | feed.mount | a connector to mount
      feed: {gap: 1-2 mm} | feed.gap | one value
      connector: sma | connector | expected it under feed
      build: {gap: 5 mm} | build.gap | less than the feed's gap
      build: {cut: -0.2 mm} | build.cut | from 0 mm
      build: {bend: 45 deg} | build.bend | to 10 deg
      require: {yield: {min: 0.9}} | require.yield.min | as in 90 %
      require: {yield: {min: 120 %}} | require.yield.min | to 100 %
      require: {yield: {max: 90 %}} | require.yield | expected min
      require: {yield: {min: 90 %, at: 3 GHz}} | require.yield.at | no frequency
      require: {yield: none} | require.yield | 'guards: {yield: none}' lifts
      require: {fidelity: {min: 95}} | require.fidelity.min | from 0 to 1
      require: {ringing: {max: 30 dB}} | require.ringing.max | expected {max: -30 dB}
      require: {ringing: {max: -30 dB, at: 3-3.3 GHz}} | require.ringing.at | too narrow for a pulse
      require: {fidelity: {min: 0.9, at: 3 GHz}} | require.fidelity.at | too narrow for a pulse
      require: {field: {min: 50 V/m}} | require.field.distance | missing
      require: {field: {min: 50 V/m, distance: -5 mm}} | require.field.distance | inside the horn
      require: {directivity: {min: 5 dBi, distance: 1 m}} | require.directivity.distance | only with field
      objectives: [maximize: field] | objectives.distance | missing
      objectives: [maximize: squint] | objectives.maximize | 'minimize: squint'
      objectives: [{minimize: length, distance: 1 m}] | objectives.distance | only with field
      search: {layout: quarter} | search.layout | full or half
      search: {edges: roled} | search.edges | did you mean 'rolled'
      search: {loading: 400-0 ohm} | search.loading | reversed
      guards: {shoulder: 3 dB} | guards.shoulder | on or none
      guards: {shape: 45 deg} | guards.shape | on or none
      require: {off_axis_level: {max: -8 dB}} | require.off_axis_level.beyond | missing
      require: {off_axis_level: {max: 8 dB, beyond: 45 deg}} | require.off_axis_level.max | expected {max: -8 dB}
      require: {off_axis_level: {max: -8 dB, beyond: 200 deg}} | require.off_axis_level.beyond | 180
      require: {side_lobe: {max: -8 dB, beyond: 45 deg}} | require.side_lobe.beyond | only with off_axis_level
      require: {gain_flatness: {max: -3 dB}} | require.gain_flatness.max | expected {max: 3 dB}
      require: {gain_flatness: {max: 3 dB, at: 3 GHz}} | require.gain_flatness.at | range of frequencies
      objectives: [minimize: off_axis_level] | objectives.beyond | missing
      objectives: [maximize: gain_flatness] | objectives.maximize | 'minimize: gain_flatness'
      search: {within: 0 mm} | search.within | expected
      require: {overall_width: {max: 5 mm}} | require.overall_width | the feed's width
      """)
  void namesTheLineTheKeyAndTheCause(String line, String key, String cause) {
    assertThatThrownBy(() -> read("band: 2-12 GHz\n" + line))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith(folder.resolve("spec.yaml") + ":2: " + key + ": ")
        .hasMessageContaining(cause)
        .hasMessageNotContaining("\n");
  }

  @Test
  void readsTheKeysOfCleanBeamsAndOfAStart() throws IOException {
    AssemblySpec spec =
        read(
            FED
                + """
                require:
                  off_axis_level: [{max: -8 dB, beyond: 45 deg}, {max: -15 dB, beyond: 180 deg}]
                  gain_flatness: {max: 3 dB, at: 4-8 GHz}
                guards: {shape: none}
                search: {within: ±3 mm}
                objectives: [{minimize: off_axis_level, beyond: 60 deg}, minimize: overall_length]
                """);

    assertThat(spec.offAxisAngles())
        .map(angle -> Math.round(Math.toDegrees(angle)))
        .containsExactly(60L, 45L, 180L);
    assertThat(spec.spec().requirements())
        .contains(new Requirement(Figure.GAIN_FLATNESS, new Limit.AtMost(3), new Band(4e9, 8e9)));
    assertThat(spec.within()).hasValue(0.003);
    assertThat(SpecJson.text(spec))
        .contains("\"beyond_deg\": 45", "\"guards_shape\": false", "\"within_mm\": 3");
    assertThat(read(FED).guardsShape()).isTrue();
    assertThat(read(FED + "guards: none").guardsShape()).isFalse();
    assertThat(read("band: 2-8 GHz\nguards: {shape: on}").guardsShape()).isTrue();
  }

  @Test
  void aBoxThatTheConnectorOrTheSearchOverfillsIsRefused() {
    assertThatThrownBy(() -> read(FED + "require: {overall_width: {max: 9 mm}}"))
        .hasMessageContaining("contradicts the connector's flange of 9.5 mm");
    assertThatThrownBy(() -> read(FED + "require: {overall_length: {max: 4 mm}}"))
        .hasMessageContaining("require.overall_length: contradicts");
    assertThatThrownBy(
            () -> read(FED + "require: {overall_length: {max: 42 mm}}\nsearch: {length: 40-90 mm}"))
        .hasMessageContaining("feed included, of 45.08 mm");
  }

  @Test
  void aGuardAndARequirementOnOneFigureAreRefused() {
    assertThatThrownBy(() -> read(FED + "require: {yield: {min: 90 %}}\nguards: {yield: 70 %}"))
        .hasMessageContaining(":4: guards.yield: the requirement on line 3 replaces");
  }

  @Test
  void anyBytesGiveASpecOrANamedError() throws IOException {
    String spec =
        """
        band: 2-8 GHz
        feed: {connector: {type: sma, cable: 40 mm}, mount: end, gap: 1-3 mm, length: 20 mm}
        build: {gap: 0.1 mm, bend: 1 deg}
        require: {field: {min: 50 V/m, distance: 100 mm}, efficiency: {min: 50 %}}
        guards: {yield: 70 %, shoulder: none}
        search: {loading: 0-400 ohm, layout: half}
        """;
    Samples.assertSurvivesDamage(folder.resolve("spec.yaml"), spec, SpecReader::read);
  }

  private AssemblySpec read(String text) throws IOException {
    return SpecReader.read(Samples.write(folder, "spec.yaml", text));
  }
}
