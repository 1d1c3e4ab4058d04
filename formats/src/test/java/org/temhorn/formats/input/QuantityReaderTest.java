package org.temhorn.formats.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.LongRange;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.temhorn.formats.BadInputException;
import org.temhorn.optimizer.spec.Range;

class QuantityReaderTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "3.1-10.6 GHz",
        "3.1-10.6GHz",
        "3,1 - 10,6 ghz",
        "3.1–10.6\u00a0GHz",
        "3.1 − 10.6 G Hz",
        "3.1 to 10.6 GHZ",
        "from 3.1GHz TO 10.6GHz",
        "3100 MHz-10.6 GHz",
        "3100-10 600 mhz",
        "3.1e9-1.06E+10 Hz",
        "3100000e-6-10.6 GHz",
        "3.1..10.6 GHz",
        "3.1~10.6 GHz",
        "3.1--10.6 GHz",
        "[3.1, 10.6 GHz]",
        "[3.1, 10.6] GHz",
        "3.1GHz,10.6GHz",
        "3,1 GHz, 10,6 GHz",
        "3,1; 10,6 GHz",
        "3,100,000-10,600,000 kHz",
        "“3.1-10.6 GHz”"
      })
  void readsEverySpellingOfABand(String text) {
    assertThat(QuantityReader.FREQUENCY.range(text)).isEqualTo(new Range(3.1e9, 10.6e9));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "25.4 mm",
        "25,4MM",
        "2.54 cm",
        ".0254 m",
        "0,0254 m",
        "1 in",
        "1 inch",
        "1\"",
        "1000 mil",
        "16/16 in.",
        "25400 µm",
        "+025.4 mm"
      })
  void readsEverySpellingOfAnInch(String text) {
    assertThat(QuantityReader.LENGTH.one(text)).isEqualTo(0.0254);
  }

  @Test
  void readsAnglesAndImpedances() {
    for (String text : List.of("90 deg", "90°", "90 Degrees", "90", "1.5707963267948966 rad")) {
      assertThat(QuantityReader.FLARE_ANGLE.one(text)).isCloseTo(Math.PI / 2, within(1e-15));
    }
    for (String text : List.of("50 ohm", "50Ohms", "50 \u03a9", "50 \u2126", "50", "050")) {
      assertThat(QuantityReader.IMPEDANCE.one(text)).isEqualTo(50);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "3-10 | lacks a unit",
        "3 GHz-10 | lacks a unit",
        "10-3 GHz | reversed",
        "3-10 mm | which is a length",
        "1,600 MHz | 1.6 or 1600",
        "[2,4 GHz] | one value or two",
        "1, 2, 3 GHz | two ends",
        "-3 GHz | from 0.001 GHz",
        "1e999 Hz | to 1000 GHz",
        "3 G | expected a frequency",
        "1.2.3 GHz | expected a number",
        "NaN | expected a frequency"
      })
  void refusesWhatIsAmbiguousOrWrong(String text, String cause) {
    assertThatThrownBy(() -> QuantityReader.FREQUENCY.range(text))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void refusesAnAngleThatCouldBeRadians() {
    assertThatThrownBy(() -> QuantityReader.FLARE_ANGLE.one("0.52"))
        .hasMessageContaining("degrees or radians");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "5GHz,7.5GHz,9GHz",
        "5,7.5,9GHz",
        "5GHz,7,5GHz,9GHz",
        "5; 7,5; 9 GHz",
        "5, 7,5, 9 GHz",
        "5000MHz, 7.5GHz, 9e9Hz"
      })
  void tellsTheCommasOfAListApart(String text) {
    assertThat(QuantityReader.FREQUENCY.list(text)).containsExactly(5e9, 7.5e9, 9e9);
  }

  @Test
  void refusesAListWithTwoReadings() {
    assertThatThrownBy(() -> QuantityReader.FREQUENCY.list("5,7GHz"))
        .hasMessageContaining("5.7GHz");
    assertThatThrownBy(() -> QuantityReader.FREQUENCY.list("500, 700MHz, 2GHz"))
        .hasMessageContaining("lacks a unit");
  }

  @Test
  void countsAreWholeAndDecimal() {
    assertThat(QuantityReader.count("010", 1, 5000)).isEqualTo(10);
    for (String text : List.of("2.7", "", "no", "1.000", "1,000", "0x10", "5001")) {
      assertThatThrownBy(() -> QuantityReader.count(text, 1, 5000))
          .isInstanceOf(BadInputException.class);
    }
  }

  @Property(seed = "1", tries = 300)
  void whatIsWrittenReadsBack(
      @ForAll @LongRange(min = 1_000_000, max = 999_999_999_999L) long hertz,
      @ForAll boolean comma) {
    String gigahertz = BigDecimal.valueOf(hertz, 9).toPlainString();
    assertThat(
            QuantityReader.FREQUENCY.range(
                (comma ? gigahertz.replace('.', ',') : gigahertz) + " GHz to " + hertz + "Hz"))
        .isEqualTo(new Range(hertz, hertz));
  }

  @Property(seed = "2", tries = 2000)
  void anyTextGivesLengthsOrANamedError(
      @ForAll
          @StringLength(max = 12)
          @Chars({'0', '1', '9', '.', ',', ';', '-', ' ', 'e', 'm', '/', '[', ']', '\''})
          String text) {
    try {
      assertThat(QuantityReader.LENGTH.range(text + "m").low()).isPositive();
    } catch (BadInputException refusal) {
      assertThat(refusal).hasMessageFindingMatch("expected|write");
    }
  }
}
