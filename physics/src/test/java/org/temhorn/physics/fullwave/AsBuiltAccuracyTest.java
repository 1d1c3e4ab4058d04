package org.temhorn.physics.fullwave;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.temhorn.physics.reference.Plates.inMillimetres;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.geometry.Connector;
import org.temhorn.physics.geometry.ConnectorType;
import org.temhorn.physics.geometry.Mount;
import org.temhorn.physics.reference.FedHorn;
import org.temhorn.physics.reference.ReferenceHorn;
import org.temhorn.physics.reference.Resources;
import org.temhorn.physics.response.AssemblyBeam;
import org.temhorn.physics.response.AssemblyResponse;
import org.temhorn.physics.response.Band;
import org.temhorn.physics.response.Beam;
import org.temhorn.physics.response.Reflection;
import org.temhorn.physics.response.Sampling;

/** Horns with their connectors, against another moment solver and a measurement. */
class AsBuiltAccuracyTest {
  private static final FullWaveModel MODEL =
      new FullWaveModel().withThreads(2).withFieldDistances(List.of(FedHorn.FIELD_DISTANCE));
  private static final Map<FedHorn, CheckedAssembly> SOLVED = new ConcurrentHashMap<>();

  private static CheckedAssembly solved(FedHorn horn) {
    return SOLVED.computeIfAbsent(horn, h -> MODEL.solveChecked(h.assembly(), h.sampling()));
  }

  static List<FedHorn> horns() {
    return FedHorn.all();
  }

  @ParameterizedTest
  @MethodSource("horns")
  void theMatchAgrees(FedHorn horn) {
    Reflection ours = solved(horn).response().reflection();
    List<FedHorn.Row> theirs = horn.sweep();
    assertThat(rms(theirs.size(), i -> ours.s11(i).subtract(theirs.get(i).s11()).abs()))
        .isLessThan(0.015);
  }

  @ParameterizedTest
  @MethodSource("horns")
  void theBeamsFiguresAgree(FedHorn horn) {
    List<AssemblyBeam> ours = solved(horn).response().beams();
    List<FedHorn.Row> theirs = horn.sweep();
    int count = theirs.size();
    assertThat(median(count, i -> Figure.DIRECTIVITY.of(ours.get(i)) - theirs.get(i).directivity()))
        .isLessThan(0.04);
    assertThat(
            median(count, i -> Figure.REALIZED_GAIN.of(ours.get(i)) - theirs.get(i).realizedGain()))
        .isLessThan(0.05);
    assertThat(median(count, i -> Figure.BACK_LOBE.of(ours.get(i)) - theirs.get(i).backLobe()))
        .isLessThan(0.1);
    assertThat(median(count, i -> Figure.SQUINT.of(ours.get(i)) - Math.abs(theirs.get(i).squint())))
        .isLessThan(Math.toRadians(0.3));
    for (int i = 0; i < count; i++) {
      assertThat(ours.get(i).efficiency()).isCloseTo(theirs.get(i).efficiency(), within(0.005));
      assertThat(Figure.FIELD.of(ours.get(i), FedHorn.FIELD_DISTANCE))
          .isCloseTo(theirs.get(i).field(), withinPercentage(2));
    }
  }

  @ParameterizedTest
  @MethodSource("horns")
  void theCutsAgreeRoundTheWholeCircle(FedHorn horn) {
    List<AssemblyBeam> beams = solved(horn).response().beams();
    assertThat(horn.cuts()).hasSize(3 * 181);
    for (ReferenceHorn.CutPoint point : horn.cuts()) {
      Beam beam =
          beams.stream()
              .filter(b -> Math.abs(b.frequency() - point.frequency()) < 1)
              .findAny()
              .orElseThrow()
              .beam();
      double allowed = 0.025 * Math.sqrt(beam.directivity());
      assertThat(Math.sqrt(beam.hPlane().directivityAt(point.angle())))
          .isCloseTo(Math.pow(10, point.hPlane() / 20), within(allowed));
      assertThat(Math.sqrt(beam.ePlane().directivityAt(point.angle())))
          .isCloseTo(Math.pow(10, point.ePlane() / 20), within(allowed));
    }
  }

  @ParameterizedTest
  @MethodSource("horns")
  void thePulseAgrees(FedHorn horn) {
    AssemblyResponse response = solved(horn).response();
    Band band = horn.sampling().band();
    assertThat(Figure.FIDELITY.worst(horn.assembly(), response, band))
        .isCloseTo(horn.fidelity(), within(0.001));
    assertThat(Figure.RINGING.worst(horn.assembly(), response, band))
        .isCloseTo(horn.ringing(), within(0.5));
  }

  @ParameterizedTest
  @MethodSource("horns")
  void whatIsAcceptedIsRadiatedOrDissipated(FedHorn horn) {
    assertThat(solved(horn).powerImbalance()).isBetween(1e-9, 0.001);
  }

  @ParameterizedTest
  @ValueSource(strings = {"through", "end", "balun"})
  @Tag("slow")
  void theErrorEstimateCoversTheConnector(String name) {
    FedHorn horn = new FedHorn(name);
    AssemblyResponse fine = MODEL.withMesh(MeshLevel.FINE).solve(horn.assembly(), horn.sampling());
    double error = new CheckedAssembly(solved(horn).response(), fine, 0).s11Error();
    assertThat(solved(horn).s11Error()).isBetween(error, 0.025);
  }

  /**
   * Hertel and Smith's. The pin ends on a plate of its own size, and stands off the middle of the
   * ground plate, so that the echoes of its edges do not add up.
   */
  @Test
  void aMonopoleAgreesWithItsMeasurement() {
    Assembly monopole =
        new Assembly(
            inMillimetres(-1.525, 50, 3.05, 1.525, 50, 3.05),
            inMillimetres(-150, 0, 450, 300, 0, 450),
            Optional.of(
                new Connector(
                    ConnectorType.N, new Mount.Through(0), 3.04e-3, 7e-3, 9e-3, 0.02, 0.02)));
    List<double[]> measured =
        Resources.numbers("measured/hertel-smith-monopole.csv").stream()
            .filter(row -> row[0] >= 1)
            .toList();
    double[] frequencies = measured.stream().mapToDouble(row -> row[0] * 1e9).toArray();
    Reflection ours =
        MODEL.solve(monopole, new Sampling(50, frequencies, new double[0], 5)).reflection();
    double error =
        rms(
            frequencies.length,
            i -> {
              Complex admittance =
                  new Complex(measured.get(i)[1], measured.get(i)[2]).multiply(50 / 1e3);
              return Complex.ONE
                  .subtract(admittance)
                  .divide(admittance.add(1))
                  .subtract(ours.s11(i))
                  .abs();
            });
    assertThat(error).isLessThan(0.01);
  }

  private static double rms(int count, IntToDoubleFunction error) {
    return Math.sqrt(
        StatUtils.sumSq(IntStream.range(0, count).mapToDouble(error).toArray()) / count);
  }

  private static double median(int count, IntToDoubleFunction error) {
    return StatUtils.percentile(
        IntStream.range(0, count).mapToDouble(error).map(Math::abs).toArray(), 50);
  }
}
