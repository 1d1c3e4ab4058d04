package org.temhorn.formats.touchstone;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.complex.Complex;
import org.temhorn.formats.BadInputException;
import org.temhorn.formats.trace.TraceReader;
import org.temhorn.physics.response.Reflection;

class TouchstonePropertiesTest {
  @Property(seed = "1", tries = 200)
  void whatIsWrittenReadsBack(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 1000) int ohms, @ForAll String comment) {
    Random random = new Random(seed);
    double[] frequencies =
        random.doubles(1 + random.nextInt(30), 6, 12).map(x -> Math.pow(10, x)).sorted().toArray();
    float[] real = new float[frequencies.length];
    float[] imaginary = new float[frequencies.length];
    for (int i = 0; i < real.length; i++) {
      real[i] = random.nextFloat(-0.7f, 0.7f);
      imaginary[i] = (float) Math.pow(random.nextFloat(-0.9f, 0.9f), 7);
    }
    String text =
        Touchstone.text(new Reflection(frequencies, real, imaginary), ohms, List.of(comment));
    MeasuredReflection read =
        TouchstoneReader.read("f", text.lines().toList(), Optional.empty(), warning -> {});
    assertThat(read.referenceImpedance()).isEqualTo(ohms);
    assertThat(read.reflection().size()).isEqualTo(real.length);
    for (int i = 0; i < real.length; i++) {
      assertThat(read.reflection().frequency(i)).isCloseTo(frequencies[i], withinPercentage(1e-9));
      assertThat(read.reflection().s11(i)).isEqualTo(new Complex(real[i], imaginary[i]));
    }
  }

  @Property(seed = "2", tries = 800)
  void anyBytesGiveATraceOrANamedError(@ForAll("files") byte[] bytes) throws IOException {
    Path file = Files.write(Files.createTempFile("trace", ".s1p"), bytes);
    try {
      Reflection read = TraceReader.read(file, warning -> {}).reflection();
      assertThat(read.frequency(0)).isPositive();
      assertThat(IntStream.range(0, read.size()).mapToDouble(read::magnitude))
          .allMatch(Double::isFinite);
    } catch (BadInputException error) {
      assertThat(error).hasMessageStartingWith(file + ":");
    } finally {
      Files.delete(file);
    }
  }

  /** Noise stops at the first line, so half of the files are jumbles of the format's own words. */
  @Provide
  Arbitrary<byte[]> files() {
    Arbitrary<String> word =
        Arbitraries.of(
            "\n",
            "\n",
            "\n#",
            "\n1 0.5 9\n",
            "\n2 -1 0\n",
            "z",
            "y",
            "ri",
            "db",
            "r",
            "hz",
            "0",
            "50",
            "1e308",
            "1,5",
            ",",
            ";",
            "!",
            "[",
            "\n[Version] 2\n",
            "\n[Reference]",
            "\n[End]",
            "\n[Number of Frequencies]");
    return Arbitraries.oneOf(
        Arbitraries.bytes().array(byte[].class),
        word.list()
            .ofMaxSize(8)
            .map(words -> String.join(" ", words).getBytes(StandardCharsets.UTF_8)));
  }
}
