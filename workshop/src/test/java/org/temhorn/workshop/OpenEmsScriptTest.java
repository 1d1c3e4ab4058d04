package org.temhorn.workshop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.temhorn.formats.result.ExportedHorn;
import org.temhorn.formats.touchstone.MeasuredReflection;
import org.temhorn.formats.trace.TraceReader;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.fullwave.FullWaveModel;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.geometry.Connector;
import org.temhorn.physics.geometry.ConnectorType;
import org.temhorn.physics.geometry.Feed;
import org.temhorn.physics.geometry.Fill;
import org.temhorn.physics.geometry.Material;
import org.temhorn.physics.geometry.Mount;
import org.temhorn.physics.response.AssemblyResponse;
import org.temhorn.physics.response.Band;
import org.temhorn.physics.response.Reflection;
import org.temhorn.physics.response.Sampling;
import org.temhorn.physics.taper.ExponentialTaper;
import org.temhorn.physics.taper.HornDesign;

/**
 * Coarse runs of the script against the full-wave model. Wide gaps and thick pins allow long time
 * steps, which keeps each run to seconds. The staircase limits agreement to about 0.05 in |S11|,
 * and to twice that with the phase.
 */
@Tag("slow")
class OpenEmsScriptTest {
  private static final Band UPPER_OCTAVE = new Band(3e9, 6e9);

  @TempDir Path folder;

  @Test
  void mirroredPlatesAtAnIdealPort() throws Exception {
    HornDesign design =
        new HornDesign(Feed.matched(75, 0.005, 0.008), 0.035, 1, new ExponentialTaper(2, 220));
    assertAgreement(Assembly.of(design.horn()), Samples.BAND, 75, "1");
  }

  @Test
  void aThroughConnectorUnderALoadedPlate() throws Exception {
    Assembly half =
        new Assembly(
            Samples.plate(new double[][] {{-9, 3, 10}, {0, 3, 10}, {10, 6, 14, 150}, {20, 10, 18}}),
            Samples.plate(new double[][] {{-13, 0, 22}, {20, 0, 22}}),
            Optional.of(thick(new Mount.Through(-6e-3))));
    assertAgreement(half, UPPER_OCTAVE, 50, "1.2");
  }

  /** The plates lie along the grid, so that all the difference is the connector's. */
  @Test
  void anEndConnector() throws Exception {
    Assembly folded =
        new Assembly(
            Samples.plate(new double[][] {{-6, 2, 12}, {4, 2, 12}, {4, 16, 12}}),
            Samples.plate(new double[][] {{-8, -2, 12}, {4, -2, 12}, {4, -16, 12}}),
            Optional.of(thick(new Mount.End())));
    assertAgreement(folded, UPPER_OCTAVE, 50, "0.8");
  }

  /** Without its thickness and its spacer, this horn's S11 is further off than the test allows. */
  @Test
  @Tag("slow")
  void thickPlatesWithASpacer() throws Exception {
    Assembly bare =
        Samples.mirrored(Samples.plate(new double[][] {{-10, 2, 10}, {4, 2, 10}, {4, 16, 14}}));
    Assembly solid =
        bare.withThickness(1.2e-3)
            .withDielectrics(List.of(Fill.of(-6e-3, 0, Material.named("fr4"))));
    Sampling band = new Sampling(75, UPPER_OCTAVE.evenly(5), new double[0], Sampling.USUAL_ANGLES);
    Reflection with = new FullWaveModel().solve(solid, band).reflection();
    Reflection without = new FullWaveModel().solve(bare, band).reflection();
    assertThat(rms(with, i -> with.s11(i).subtract(without.s11(i)).abs())).isGreaterThan(0.2);
    assertAgreement(solid, UPPER_OCTAVE, 75, "0.8");
  }

  private static Connector thick(Mount mount) {
    return new Connector(ConnectorType.N, mount, 2.2e-3, 7e-3, 10e-3, 14e-3, 20e-3);
  }

  private void assertAgreement(Assembly assembly, Band band, double ohms, String cell)
      throws Exception {
    AssemblyResponse ours =
        new FullWaveModel()
            .solve(
                assembly,
                new Sampling(ohms, band.evenly(21), new double[] {5e9}, Sampling.USUAL_ANGLES));
    Samples.write(folder, ExportedHorn.of("n", assembly, band, ohms).completedBy(ours), Paper.A4);

    String log =
        Reader.python(
            folder, "openEMS", "openems.py", "--cell", cell, "--cuts", "5", "--threads", "1");

    MeasuredReflection theirs = TraceReader.read(folder.resolve("openems.s1p"), warning -> {});
    assertThat(theirs.referenceImpedance()).isEqualTo(ohms);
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
