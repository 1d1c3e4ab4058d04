package org.temhorn.optimizer.internal.quick;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.temhorn.optimizer.internal.genome.Genome;
import org.temhorn.optimizer.internal.shape.Geometry;
import org.temhorn.optimizer.spec.MountKind;
import org.temhorn.optimizer.spec.Range;
import org.temhorn.optimizer.spec.Spec;
import org.temhorn.optimizer.spec.SpecBuilder;
import org.temhorn.physics.fast.FastModel;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.fullwave.FullWaveModel;
import org.temhorn.physics.fullwave.MeshLevel;
import org.temhorn.physics.geometry.ConnectorType;
import org.temhorn.physics.geometry.Horn;
import org.temhorn.physics.geometry.PlateRow;
import org.temhorn.physics.geometry.Station;
import org.temhorn.physics.geometry.StripLine;
import org.temhorn.physics.response.AssemblyResponse;
import org.temhorn.physics.response.Band;
import org.temhorn.physics.response.Reflection;
import org.temhorn.physics.response.Sampling;

class QuickModelTest {

  private static final Band BAND = new Band(3e9, 9e9);
  private static final QuickModel QUICK = new QuickModel(new FastModel(), List.of());
  private static final FullWaveModel JUDGE = new FullWaveModel().withMesh(MeshLevel.COARSE);

  private static Geometry middling(SpecBuilder spec, double genes) {
    Genome genome = new Genome(spec.length(new Range(0.045, 0.045)).buildAssembly());
    double[] all = new double[genome.searchedSize()];
    Arrays.fill(all, genes);
    return genome.decode(all).geometry();
  }

  private static double rms(Reflection one, Reflection other) {
    return Math.sqrt(
        IntStream.range(0, one.size())
            .mapToDouble(i -> Math.pow(one.s11(i).subtract(other.s11(i)).abs(), 2))
            .average()
            .orElseThrow());
  }

  @ParameterizedTest
  @EnumSource(MountKind.class)
  void theLaunchCircuitBringsS11NearerToTheFullWaveOne(MountKind mount) {
    Geometry horn = middling(Spec.forBand(BAND).connector(ConnectorType.SMA).mount(mount), 0.4);
    Sampling sampling = new Sampling(50, BAND.evenly(7), new double[0], 5);
    Reflection truth = JUDGE.solve(horn.assembly(), sampling).reflection();
    Horn plates = EquivalentHorn.of(horn.assembly()).horn();

    assertThat(rms(QUICK.solve(horn, sampling).reflection(), truth))
        .isLessThan(0.12)
        .isLessThan(0.8 * rms(new FastModel().solve(plates, sampling).reflection(), truth));
  }

  @Test
  void loadingCostsAboutTheGainThatTheFullWaveModelFinds() {
    Geometry loaded = middling(Spec.forBand(BAND).loading(new Range(150, 150)), 0.7);
    Geometry plain = middling(Spec.forBand(BAND), 0.7);
    Sampling sampling = new Sampling(50, BAND.evenly(4), BAND.evenly(4), 37);
    ToDoubleFunction<AssemblyResponse> meanGain =
        response ->
            response.beams().stream().mapToDouble(Figure.REALIZED_GAIN::of).average().orElseThrow();

    double truth =
        meanGain.applyAsDouble(JUDGE.solve(plain.assembly(), sampling))
            - meanGain.applyAsDouble(JUDGE.solve(loaded.assembly(), sampling));

    assertThat(
            meanGain.applyAsDouble(QUICK.solve(plain, sampling))
                - meanGain.applyAsDouble(QUICK.solve(loaded, sampling)))
        .isCloseTo(truth, within(0.4 * truth));
  }

  /** Hammerstad and Jensen's microstrip in air has 126.4 Ω when it is as wide as it is high. */
  @Test
  void aStripOverAWideGroundIsAMicrostrip() {
    Station section = EquivalentHorn.section(new PlateRow(0, 1e-3, 1e-3), new PlateRow(0, 0, 0.05));

    assertThat(StripLine.impedance(section.width() / section.gap())).isCloseTo(126.4, within(0.5));
  }
}
