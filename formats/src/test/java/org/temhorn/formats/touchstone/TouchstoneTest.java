package org.temhorn.formats.touchstone;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.temhorn.formats.BadInputException;
import org.temhorn.formats.trace.TraceReader;
import org.temhorn.physics.response.Reflection;

class TouchstoneTest {
  @TempDir Path folder;

  /** Each is a load of 50 + 50j ohm at 2 GHz. A bar ends a line. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "# GHz S RI R 50|2 0.2 0.4",
        "2 0.4472136 63.43495",
        "#MHz|2000 0.4472136 63.43495",
        "! VNA|  # hz s db r 50.000 ! note||\t2.0E+009\t-6.9897e+000\t6.343495e+001 ! marker",
        "# R 50 RI kHz|2e6 +2e-001 .4",
        "# GHz S RI R 75|2 -0.0344828 0.4137931",
        "# GHz Z RI R 25|2 2 2",
        "# GHz Y RI R 50|2 0.5 -0.5",
        "# GHz S RI R 50|0 1 0|2 0.2 0.4|2 0.2001 0.4",
        "# GHz S RI R 50|2,0 0,2 0,4",
        "# GHz S RI R 50|2, 0.2, 0.4",
        "# GHz S RI R 50|2;0,2;0,4;",
        "[Version] 2.0|# GHz Z RI R 25|[Number of Ports] 1|[Number of Frequencies] 1|[Network Data]|2 50 50|[End]",
        "[Version] 2.0|# GHz Y RI|[Network Data]|2 0.01 -0.01|[End]|! saved",
        "[version] 2.1|# GHz S RI R 50|[Reference]|75|[Begin Information]|x|[End Information]|2 -0.0344828 0.4137931",
        "[Version] 2.0|# GHz S RI R 50|[Network Data]|2|0.2 0.4|[End]",
      })
  void everySpellingGivesTheSameLoad(String text) throws IOException {
    Reflection read = read(text).against(50);
    assertThat(read.size()).isOne();
    assertThat(read.frequency(0)).isEqualTo(2e9);
    assertThat(read.s11(0).subtract(new Complex(0.2, 0.4)).abs()).isLessThan(1e-6);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "ISO-8859-1"})
  void anUnsortedWindowsFileIsReadInAnyEncoding(String encoding) throws IOException {
    String mark = encoding.startsWith("UTF") ? "\uFEFF" : "";
    String text = mark + "! 23 °C, 5 µs\r\n# GHz S MA R 50\r\n3 1.02 180\r\n1 0.5 0\r\n";
    Reflection read =
        TraceReader.read(Files.write(folder.resolve("a.s1p"), text.getBytes(encoding)), w -> {})
            .reflection();
    assertThat(read.frequency(0)).isEqualTo(1e9);
    assertThat(read.s11(1).getReal()).isCloseTo(-1.02, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      value = {
        "# GHz S RI|1 0 0|2 0 ~ :3: expected a frequency and two numbers",
        "# GHz S RI|1 0|2 0 0 ~ :2: expected a frequency and two numbers",
        "# GHz S RI|1 0 0 0 0|2 0 0 ~ :3: expected a frequency and 4 numbers",
        "# GHz S RI|3,0,0,1,0,2,0 ~ :2: these commas could be decimal commas",
        "!Data is not renormalized|# GHz S MA|1 0 0 ~ : the data is not renormalized",
        "1 NaN 0 ~ :1: expected a number",
        "1 1e999 0 ~ :1: expected a number",
        "# GHz|1 -12 40 ~ :2: a magnitude cannot be negative",
        "# RI|1 -12 40 ~ :2: |S11| is far above 1",
        "# MA|2000000000 0.1 40 ~ :2: the frequency is negative or above 10 THz",
        "1 0.1 0|1 0.6 0 ~ :2: 1 GHz appears twice",
        "# GHz MHz ~ :1: the option line gives the frequency unit twice",
        "# GHz H RI ~ :1: 'h' has no meaning",
        "# GHz S RI R 0 ~ :1: expected a reference impedance",
        "1 0.1 0|# MHz ~ :2: this option line contradicts",
        "[Version] 2.0|[Number of Ports] 2|1 0 0 ~ :3: expected a frequency and 8 numbers",
        "[Version] 2.0|[Number of Frequencies] 2|1 0 0 ~ :2: 2 frequencies are announced, but the file has 1",
        "[Version] 2.0|1 0 0|2|0 ~ :3: expected a frequency and two numbers",
        "1 0 0|[End]|2 0 0 ~ :3: only comments may follow",
        "! nothing ~ : no data",
      })
  void aFileThatCannotBeReadGetsItsLineAndTheCause(String text, String message) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("a.s1p" + message);
  }

  @Test
  void theWrittenFileIsPlainAscii() {
    Reflection one = new Reflection(new double[] {3.1e9}, new float[] {0.25f}, new float[] {-0.5f});
    assertThat(Touchstone.text(one, 50, List.of("Ω\n1 2 3")))
        .isEqualTo("! ??1 2 3\n# GHz S RI R 50\n3.1 0.25 -0.5\n");
  }

  private MeasuredReflection read(String text) throws IOException {
    return TraceReader.read(
        Files.writeString(folder.resolve("a.s1p"), text.replace('|', '\n')), w -> {});
  }
}
