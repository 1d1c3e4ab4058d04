package org.temhorn.formats.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.temhorn.formats.BadInputException;
import org.temhorn.physics.pulse.Waveform;

class WaveformReaderTest {
  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();

  /** Each is a triangle 40 ps wide, whose area is 20 ps times its peak. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "time_ns,volts\n0,0\n0.01,1\n0.02,2\n0.03,1\n0.04,0\n",
        "Time (ps);Ch1 (V)\r\n-20;0\r\n-10;0,25\r\n0;0,5\r\n10;0,25\r\n20;0\r\n",
        "0 0\n1e-11 0.5\n2e-11 1\n3e-11 0.5\n4e-11 0\n",
        "Model,Scope\nPoints,5\n\nt\tv\n[ns]\t[V]\n1.00\t0\n1.01\t2\n1.02\t4\n1.03\t2\n1.04\t0\n",
        "volts,time_ps\n0,0\n1,10\n2,20\n1,30\n0,40\nSaved on Monday\n",
        "| n | t (ps) | V |\n|---|---|---|\n| 1 | 0 | 0 |\n| 2 | 10 | 1 |\n| 3 | 20 | 2 |\n| 4 | 30 | 1 |\n| 5 | 40 | 0 |",
        "TIME,CH1,CH2\n0,0,9\n1.0001e-11,1,9\n2e-11,2,9\n3e-11,1,9\n4e-11,0,9\n"
      })
  void readsTablesAsTheyAreSaved(String text) throws IOException {
    assertThat(read(text).spectrum(0).getReal()).isCloseTo(20e-12, within(1e-16));
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          time_ps,v/0,0/10,1/20,2/35,1/45,0 | :5: uneven steps: this one is 0.015 ns and most are 0.01
          time_ps,v/20,0/10,1/0,0 | rise evenly
          time,v/0,0/0.01,1/0.02,0 | lack a unit
          time_ns,v/0,0/0.1,1/0.2,0 | too long for 10 GHz
          time_ps,v/0,0/10,0/20,0 | all zero
          time_ps,v/0,0/10,1/20,high/30,1/40,0 | :4: expected a number
          volts/0/1/0 | expected a waveform
          """)
  void namesWhatIsWrong(String rows, String message) {
    assertThatThrownBy(() -> read(rows.replace('/', '\n')))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void warnsOfAStep() throws IOException {
    read("time_ps,v\n0,0\n10,0.5\n20,1\n30,1\n");
    assertThat(warnings).singleElement().asString().contains("end at zero");
  }

  private Waveform read(String text) throws IOException {
    return WaveformReader.read(
        Files.writeString(folder.resolve("pulse.csv"), text), 10e9, warnings::add);
  }
}
