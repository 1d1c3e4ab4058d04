package org.temhorn.formats.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.temhorn.formats.BadInputException;
import org.temhorn.optimizer.spec.AssemblySpec;
import org.temhorn.optimizer.spec.Limit;
import org.temhorn.optimizer.spec.Range;
import org.temhorn.physics.response.Band;

/** Specs and horn files as people type them, and those that no horn can keep. ¶ ends a line. */
class SavedSpecsTest {
  private static final Path SAVED = Path.of("src/test/resources/org/temhorn/formats/saved");

  private final List<String> warnings = new ArrayList<>();

  @TempDir Path folder;

  @Test
  void readsTheSavedSpecs() {
    assertThat(saved("analyser-band-a.yaml").band()).isEqualTo(new Band(3e9, 5e9));
    assertThat(saved("mixed-fraction-a.yaml").conditions().get(0).requirement().limit())
        .isEqualTo(new Limit.AtMost(0.0889));
    assertThat(saved("n-uwb-a.yaml").band().high()).isEqualTo(10.6e9);
    assertThat(warnings).isEmpty();
    assertThatThrownBy(() -> saved("contradiction-a.yaml"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("require.vswr: min 2 contradicts return_loss min 20 dB");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{center: 4 GHz, span: 2 GHz}",
        "{Centre: 4, Span: 2 GHz}",
        "{center: 4 GHz, bandwidth: 50 %}",
        "{from: 3 GHz, to: 5000 MHz}",
        "{fmin: 3 GHz, fmax: 5 GHz}",
        "4 GHz ± 1 GHz",
        "4 +/- 1 GHz",
        "4 GHz ±25%",
        "center 4 GHz, span 2000 MHz",
        "Start 3 GHz Stop 5 GHz"
      })
  void aBandMayBeGivenAsAnAnalyserHasIt(String band) throws IOException {
    assertThat(spec("band: " + band).band()).isEqualTo(new Band(3e9, 5e9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "3½\" | 3.5 | 3.5",
        "3 ½ in | 3.5 | 3.5",
        "3-1/2 in | 3.5 | 3.5",
        "¾ inch | 0.75 | 0.75",
        "3 1⁄2″ | 3.5 | 3.5",
        "1 1/2 - 3 3/16 in | 1.5 | 3.1875",
        "1½-2¼ in | 1.5 | 2.25",
        "0-1/2 in | 0 | 0.5",
        "1/4-1/2 in | 0.25 | 0.5"
      })
  void inchesComeAsMixedNumbers(String text, double low, double high) {
    Range range = QuantityReader.LENGTH_OR_ZERO.range(text);
    assertThat(range.low()).isCloseTo(0.0254 * low, within(1e-15));
    assertThat(range.high()).isCloseTo(0.0254 * high, within(1e-15));
  }

  @Test
  void aConnectorGoesByItsRating() throws IOException {
    spec("band: 3-11 GHz¶feed: {connector: n}");
    spec("band: 6-18 GHz¶feed: {connector: sma}");
    assertThat(warnings).isEmpty();
    spec("band: 6-20 GHz¶feed: {connector: sma}");
    assertThat(warnings).singleElement().asString().contains("rated to 18 GHz");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      {center: 1 GHz, span: 3 GHz} | band.span: expected a frequency from
      {start: 5 GHz, stop: 3 GHz} | expected start to be no more than stop
      {center: 4 GHz} | band.span: missing
      3-11.1 GHz¶feed: {connector: n} | cut-off of 11.0 GHz
      3-10.9 GHz¶feed: {connector: {type: n, pin_diameter: 4 mm, dielectric_diameter: 13 mm}} | cut-off of 7.9 GHz
      3-5 GHz¶require: {vswr: {max: 1.2}, return_loss: {min: 5 dB, max: 20 dB, at: 4 GHz}} | same reflection
      3-5 GHz¶require: {front_to_back: {target: 10 dB}, back_lobe: {max: -15 dB}} | straight behind
      3-5 GHz¶require: {directivity: {max: 8 dBi}, realized_gain: {min: 9 dBi}} | never exceeds directivity
      3-5 GHz¶require: {length: {min: 50 mm}, overall_length: {max: 40 mm}} | never exceeds overall_length
      3-5 GHz¶require: {overall_length: {max: 40 mm}}¶search: {length: 50-60 mm} | contradicts search.length
      4-4.2 GHz¶require: {fidelity: {min: 0.9}} | too narrow for a pulse
      4 GHz¶require: {ringing: {max: -20 dB}} | too narrow for a pulse
      4 GHz¶objectives: [maximize: fidelity] | too narrow for a pulse
      4 GHz¶require: {group_delay_ripple: {max: 1 ns}} | expected a range of frequencies
      3-5 GHz¶feed: {connector: {type: sma, pin_diameter: 3 mm}} | gives 19 ohm even in air
      3-5 GHz¶feed: {connector: {type: sma, pin_diameter: 0.05 mm}} | cannot be 50 ohm
      3-5 GHz¶feed: {connector: {type: sma, cable: 0.001 mm}} | expected at least 1 mm
      """)
  void whatNoHornCanKeepIsBadInput(String rest, String cause) {
    assertThatThrownBy(() -> spec("band: " + rest))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }

  /** A VSWR of 1.2222 is a return loss of 20 dB. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "{return_loss: {min: 20 dB}, vswr: {min: 1.22, max: 3}}",
        "{return_loss: {min: 20 dB, at: 3 GHz}, vswr: {min: 2, max: 3, at: 5 GHz}}",
        "{directivity: {min: 9 dBi}, realized_gain: {max: 8 dBi}}"
      })
  void relatedLimitsThatLeaveRoomAreAccepted(String limits) throws IOException {
    assertThat(spec("band: 3-5 GHz¶require: " + limits).conditions())
        .hasSizeGreaterThanOrEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      a.yaml | length: 50 mm¶flare_angle: 40 deg¶connector: {type: sma, pin_diameter: 3 mm} | cannot be 50 ohm
      a.yaml | length: 50 mm¶flare_angle: 40 deg¶connector: {type: n, cable: 0.001 mm} | expected at least 1 mm
      a.csv | plate,z_mm,y_mm,width_mm¶upper,0,2,9¶upper,50,30,60¶upper,10,0,9¶upper,-5,0,9¶lower,0,-2,9¶lower,50,-30,60 | rows 3 and 4, the upper plate passes through the ideal port
      """)
  void aHornThatCannotBeFedIsBadInput(String name, String text, String cause) throws IOException {
    Path file = Samples.write(folder, name, text.replace('¶', '\n'));
    assertThatThrownBy(() -> HornReader.read(file, warnings::add))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }

  private AssemblySpec saved(String name) {
    return SpecReader.read(SAVED.resolve(name), warnings::add);
  }

  private AssemblySpec spec(String text) throws IOException {
    return SpecReader.read(
        Samples.write(folder, "spec.yaml", text.replace('¶', '\n')), warnings::add);
  }
}
