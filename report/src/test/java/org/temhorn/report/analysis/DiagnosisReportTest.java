package org.temhorn.report.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleFunction;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.temhorn.formats.touchstone.MeasuredReflection;
import org.temhorn.optimizer.internal.diagnosis.ErrorKind;
import org.temhorn.optimizer.internal.diagnosis.ReflectionModel;
import org.temhorn.physics.fast.FastModel;
import org.temhorn.physics.fullwave.FullWaveModel;
import org.temhorn.physics.fullwave.MeshLevel;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.geometry.Connector;
import org.temhorn.physics.geometry.ConnectorType;
import org.temhorn.physics.geometry.Fill;
import org.temhorn.physics.geometry.Material;
import org.temhorn.physics.geometry.Mount;
import org.temhorn.physics.geometry.Plate;
import org.temhorn.physics.geometry.PlateRow;
import org.temhorn.physics.response.Band;
import org.temhorn.physics.response.Reflection;
import org.temhorn.physics.response.Sampling;

/** Each trace is of a horn drawn here with a known error, behind an adapter, with noise added. */
class DiagnosisReportTest {
  private static final Band BAND = new Band(3e9, 8e9);
  private static final Sampling SAMPLING =
      new Sampling(50, BAND.evenly(51), new double[0], Sampling.USUAL_ANGLES);
  private static final double ADAPTER = 85e-12;
  private static final double NOISE = 0.003;
  private static final ReflectionModel QUICK = new ReflectionModel.Quick(new FastModel());

  @ParameterizedTest
  @CsvSource({
    "GAP, 0.2, 0, 0, mm wider",
    "CUT, 0, -0.8, 0, mm narrower",
    "BEND, 0, 0, 3, deg further out"
  })
  @Tag("slow")
  void findsTheErrorOfAHornWithAConnector(
      ErrorKind kind, double gap, double cut, double bend, String words) {
    // The trace comes from a mesh of its own, a finer one.
    Reflection built = new FullWaveModel().solve(withSma(gap, cut, bend), SAMPLING).reflection();
    ReflectionModel model =
        new ReflectionModel.FullWave(new FullWaveModel().withMesh(MeshLevel.COARSE));
    DiagnosisReport found =
        compare(bench(built, ADAPTER, f -> Complex.ZERO), withSma(0, 0, 0), model);
    assertThat(found.diagnosis().errors()).as(found.lines().toString()).containsOnlyKeys(kind);
    assertThat(kind.inUsualUnit(found.diagnosis().errors().get(kind)))
        .isCloseTo(gap + cut + bend, withinPercentage(20));
    assertThat(found.diagnosis().explainedShare()).isGreaterThan(0.8);
    assertThat(found.diagnosis().delay()).isCloseTo(ADAPTER, within(1e-12));
    assertThat(found.lines().get(2)).contains(words, "% of the difference");
  }

  @Test
  @Tag("slow")
  void findsTheThicknessOfPlatesThatWereDrawnWithNone() {
    FullWaveModel coarse = new FullWaveModel().withMesh(MeshLevel.COARSE);
    Reflection built = coarse.solve(ideal(0, 0, 0).withThickness(0.8e-3), SAMPLING).reflection();
    DiagnosisReport found =
        compare(
            bench(built, ADAPTER, f -> Complex.ZERO),
            ideal(0, 0, 0),
            new ReflectionModel.FullWave(coarse));
    assertThat(found.diagnosis().errors())
        .as(found.lines().toString())
        .containsOnlyKeys(ErrorKind.THICKNESS);
    assertThat(found.diagnosis().errors().get(ErrorKind.THICKNESS))
        .isCloseTo(0.8e-3, withinPercentage(20));
    assertThat(found.lines().get(2)).contains("mm thicker");
  }

  @Test
  @Tag("slow")
  void findsASpacerThatWasPrintedHollow() {
    FullWaveModel coarse = new FullWaveModel().withMesh(MeshLevel.COARSE);
    DoubleFunction<Assembly> spaced =
        permittivity ->
            ideal(0, 0, 0)
                .withDielectrics(List.of(Fill.of(-4e-3, 0, Material.of(permittivity, 0))));
    Reflection built = coarse.solve(spaced.apply(2), SAMPLING).reflection();
    DiagnosisReport found =
        compare(
            bench(built, ADAPTER, f -> Complex.ZERO),
            spaced.apply(3),
            new ReflectionModel.FullWave(coarse));
    assertThat(found.diagnosis().errors())
        .as(found.lines().toString())
        .containsOnlyKeys(ErrorKind.PERMITTIVITY);
    assertThat(found.diagnosis().errors().get(ErrorKind.PERMITTIVITY))
        .isCloseTo(-0.5, within(0.03));
  }

  @ParameterizedTest
  @CsvSource({"-0.3, 0", "0.8, 1.5e-9", "0.1, -20e-12"})
  void findsSmallAndLargeErrorsBehindAnyLengthOfLine(double gap, double delay) {
    DiagnosisReport found = compare(bench(quick(gap, 0, 0), delay, f -> Complex.ZERO));
    assertThat(found.diagnosis().errors()).containsOnlyKeys(ErrorKind.GAP);
    assertThat(1e3 * found.diagnosis().errors().get(ErrorKind.GAP))
        .isCloseTo(gap, withinPercentage(10));
    assertThat(found.diagnosis().delay()).isCloseTo(delay, within(0.5e-12));
  }

  @Test
  void findsTwoErrorsTogether() {
    DiagnosisReport found = compare(bench(quick(0.15, 0, -5), ADAPTER, f -> Complex.ZERO));
    assertThat(1e3 * found.diagnosis().errors().get(ErrorKind.GAP)).isCloseTo(0.15, within(0.05));
    assertThat(Math.toDegrees(found.diagnosis().errors().get(ErrorKind.BEND)))
        .isCloseTo(-5, within(1.0));
  }

  @Test
  void magnitudesAloneShowAnErrorToo() {
    Reflection trace = bench(quick(0.3, 0, 0), ADAPTER, f -> Complex.ZERO).reflection();
    DiagnosisReport found = compare(new MeasuredReflection(trace, 50, false));
    assertThat(1e3 * found.diagnosis().errors().get(ErrorKind.GAP))
        .isCloseTo(0.3, withinPercentage(10));
    assertThat(found.diagnosis().delay()).isNaN();
    assertThat(found.lines().get(0)).contains("no phase");
  }

  @Test
  void noiseIsNoBuildErrorAndIsTheWholeDifference() {
    DiagnosisReport found = compare(bench(quick(0, 0, 0), ADAPTER, f -> Complex.ZERO));
    assertThat(found.diagnosis().errors()).isEmpty();
    assertThat(found.diagnosis().rms()).isCloseTo(Math.sqrt(2) * NOISE, withinPercentage(20));
  }

  @Test
  void anEchoFromTheRoomIsNoBuildError() {
    DoubleFunction<Complex> wall = f -> ComplexUtils.polar2Complex(0.05, -2 * Math.PI * f * 3.3e-9);
    DiagnosisReport found = compare(bench(quick(0, 0, 0), ADAPTER, wall));
    assertThat(found.diagnosis().errors()).isEmpty();
    assertThat(found.diagnosis().rms()).isCloseTo(0.05, withinPercentage(10));
    assertThat(found.lines().get(2)).contains("no error in the gap, the cut or the bend");
  }

  @Test
  void aFewPointsAreNotFitted() {
    MeasuredReflection trace = bench(quick(0, 0, 0), 0, f -> Complex.ZERO);
    assertThat(DiagnosisReport.of(trace, ideal(0, 0, 0), 50, new Band(3e9, 3.5e9), QUICK))
        .isEmpty();
  }

  private static DiagnosisReport compare(MeasuredReflection trace) {
    return compare(trace, ideal(0, 0, 0), QUICK);
  }

  private static DiagnosisReport compare(
      MeasuredReflection trace, Assembly drawn, ReflectionModel model) {
    return DiagnosisReport.of(trace, drawn, 50, BAND, model).orElseThrow();
  }

  private static MeasuredReflection bench(
      Reflection horn, double delay, DoubleFunction<Complex> stray) {
    Random random = new Random(7);
    float[] real = new float[horn.size()];
    float[] imaginary = new float[horn.size()];
    for (int i = 0; i < horn.size(); i++) {
      double frequency = horn.frequency(i);
      Complex seen =
          horn.s11(i)
              .add(stray.apply(frequency))
              .multiply(ComplexUtils.polar2Complex(1, -4 * Math.PI * frequency * delay));
      real[i] = (float) (seen.getReal() + NOISE * random.nextGaussian());
      imaginary[i] = (float) (seen.getImaginary() + NOISE * random.nextGaussian());
    }
    return new MeasuredReflection(
        new Reflection(SAMPLING.matchFrequencies(), real, imaginary), 50, true);
  }

  private static Reflection quick(double gap, double cut, double bend) {
    return new FastModel()
        .solve(ideal(gap, cut, bend).idealHorn().orElseThrow(), SAMPLING)
        .reflection();
  }

  private static Assembly ideal(double gap, double cut, double bend) {
    Plate upper = plate(-10, 0.8 + gap / 2, cut, bend);
    return new Assembly(upper, upper.mirrored(), Optional.empty());
  }

  private static Assembly withSma(double gap, double cut, double bend) {
    return new Assembly(
        plate(-12, 0.8 + gap, cut, bend),
        plate(-15, 0.8, cut, bend).mirrored(),
        Optional.of(Connector.of(ConnectorType.SMA, new Mount.Through(-10e-3))));
  }

  /** In millimetres and degrees: a feed, and a flat flare 50 mm along the plate. */
  private static Plate plate(double start, double y, double cut, double bend) {
    double slope = Math.toRadians(25 + bend);
    return new Plate(
        List.of(
            row(start, y, 9.6 + cut),
            row(0, y, 9.6 + cut),
            row(50 * Math.cos(slope), y + 50 * Math.sin(slope), 55 + cut)));
  }

  private static PlateRow row(double z, double y, double width) {
    return new PlateRow(z / 1e3, y / 1e3, width / 1e3);
  }
}
