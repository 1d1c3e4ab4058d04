package org.temhorn.cli.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.temhorn.cli.touchstone.Measurement;
import org.temhorn.cli.touchstone.Touchstone;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.fullwave.FullWaveModel;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.geometry.Feed;
import org.temhorn.physics.geometry.Horn;
import org.temhorn.physics.response.Reflection;
import org.temhorn.physics.response.Response;
import org.temhorn.physics.response.Sampling;
import org.temhorn.physics.taper.ExponentialTaper;
import org.temhorn.physics.taper.HornDesign;

class OpenEmsScriptTest {
  @TempDir Path folder;

  /** The staircase limits agreement to about 0.05 in |S11|, and to twice that with the phase. */
  @Test
  void aCoarseRunAgreesWithTheFullWaveModel() throws Exception {
    // A wide feed gap allows long time steps, which keeps the run to seconds.
    HornDesign design =
        new HornDesign(Feed.matched(75, 0.005, 0.008), 0.035, 1, new ExponentialTaper(2, 220));
    Horn horn = design.horn();
    Response ours =
        new FullWaveModel()
            .solve(
                horn,
                new Sampling(
                    75, Samples.BAND.evenly(21), new double[] {5e9}, Sampling.USUAL_ANGLES));
    Samples.write(
        folder,
        new ExportedHorn(
            "n",
            1,
            true,
            Optional.of(design),
            Assembly.of(horn),
            Samples.BAND,
            75,
            ours.model(),
            ours.reflection(),
            ExportedHorn.Tolerances.USUAL),
        Paper.A4);

    String log =
        Reader.python(
            folder, "openEMS", "openems.py", "--cell", "1", "--cuts", "5", "--threads", "1");

    Measurement theirs = Touchstone.read(folder.resolve("openems.s1p"));
    assertThat(theirs.referenceImpedance()).isEqualTo(75);
    Reflection fdtd = theirs.reflection();
    double magnitudes = rms(fdtd, i -> fdtd.magnitude(i) - ours.reflection().magnitude(i));
    assertThat(rms(fdtd, fdtd::magnitude)).as("a reflection worth comparing").isGreaterThan(0.2);
    assertThat(magnitudes).isLessThan(0.05);
    assertThat(rms(fdtd, i -> fdtd.s11(i).subtract(ours.reflection().s11(i)).abs()))
        .isLessThan(0.1);
    assertThat(log).contains(String.format(Locale.ROOT, "by %.3f rms", magnitudes));
    assertThat(Reader.numbers(log, "Directivity at 5 GHz")[0])
        .isCloseTo(Figure.DIRECTIVITY.of(ours.beams().get(0)), within(0.5));
  }

  private static double rms(Reflection points, IntToDoubleFunction value) {
    return Math.sqrt(
        IntStream.range(0, points.size())
            .mapToDouble(value)
            .map(x -> x * x)
            .average()
            .orElseThrow());
  }
}
