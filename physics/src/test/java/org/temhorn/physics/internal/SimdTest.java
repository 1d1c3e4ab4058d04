package org.temhorn.physics.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SimdTest {
  /** The JVM turns its flag off by itself on a processor that lacks the instruction. */
  @ParameterizedTest
  @ValueSource(strings = {"-XX:+UseFMA", "-XX:-UseFMA"})
  void fusesExactlyWhenTheJvmHasTheInstruction(String option) throws IOException {
    Process java =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                option,
                "-XX:+PrintFlagsFinal",
                "-cp",
                System.getProperty("java.class.path"),
                Probe.class.getName())
            .redirectErrorStream(true)
            .start();
    String printed = new String(java.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    boolean hasInstruction = printed.lines().anyMatch(line -> line.matches(".* UseFMA += true.*"));
    assertThat(printed).contains(hasInstruction ? "one rounding" : "two roundings");
  }

  static final class Probe {
    private Probe() {}

    /** (1 + e)(1 - e) - 1 is -e², which a rounded product loses. */
    public static void main(String[] args) {
      double result = Simd.multiplyAdd(1 + 0x1p-30, 1 - 0x1p-30, -1);
      System.out.println(result == -0x1p-60 ? "one rounding" : "two roundings");
    }
  }
}
