package org.temhorn.physics.fullwave;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.figure.Lobes;
import org.temhorn.physics.geometry.Feed;
import org.temhorn.physics.geometry.FreeSpace;
import org.temhorn.physics.geometry.Horn;
import org.temhorn.physics.geometry.Station;
import org.temhorn.physics.geometry.StripLine;
import org.temhorn.physics.reference.OpenEmsRun;
import org.temhorn.physics.reference.ReferenceHorn;
import org.temhorn.physics.reference.Score;
import org.temhorn.physics.response.Beam;
import org.temhorn.physics.response.Cut;
import org.temhorn.physics.response.HornModel;
import org.temhorn.physics.response.ModelKind;
import org.temhorn.physics.response.Reflection;
import org.temhorn.physics.response.Response;
import org.temhorn.physics.response.Sampling;
import org.temhorn.physics.taper.HornDesign;

/** The full-wave model against other solvers, closed forms and the thesis's measurements. */
class FullWaveAccuracyTest {
  private static final FullWaveModel MODEL = new FullWaveModel().withThreads(2);
  private static final Map<String, CheckedResponse> SOLVED = new ConcurrentHashMap<>();

  private static CheckedResponse solved(ReferenceHorn reference) {
    return SOLVED.computeIfAbsent(
        reference.name(), name -> MODEL.solveChecked(reference.horn(), reference.sampling()));
  }

  static List<ReferenceHorn> horns() {
    return ReferenceHorn.all();
  }

  static List<OpenEmsRun> openEmsRuns() {
    return OpenEmsRun.all();
  }

  @ParameterizedTest
  @MethodSource("horns")
  void agreesWithAnotherMomentSolverAtEveryFrequency(ReferenceHorn reference) {
    Response response = solved(reference).response();
    for (int i = 0; i < reference.sweep().size(); i++) {
      ReferenceHorn.Row wanted = reference.sweep().get(i);
      assertThat(response.reflection().s11(i).subtract(wanted.s11()).abs()).isLessThan(0.011);
    }
    Score score = Score.of(replay(response), List.of(reference));
    assertThat(score.directivityDb()).isLessThan(0.025);
    assertThat(score.beamwidthHPercent()).isLessThan(0.4);
    assertThat(score.beamwidthEPercent()).isLessThan(0.4);
    assertThat(score.backLobeDb()).isLessThan(0.08);
  }

  @ParameterizedTest
  @MethodSource("horns")
  void holdsAtTheTopOfTheBand(ReferenceHorn reference) {
    ReferenceHorn.Row wanted = reference.sweep().get(36);
    Beam beam = solved(reference).response().beams().get(36);
    assertThat(Figure.DIRECTIVITY.of(beam)).isCloseTo(wanted.directivity(), within(0.1));
    assertThat(Figure.BACK_LOBE.of(beam)).isCloseTo(wanted.backLobe(), within(0.25));
    assertThat(solved(reference).powerImbalance()).isBetween(1e-9, 0.001);
  }

  @ParameterizedTest
  @MethodSource("openEmsRuns")
  void agreesWithOpenEmsWithinItsStaircase(OpenEmsRun run) {
    Horn horn = run.reference().horn();
    double[] cuts = run.cuts().stream().mapToDouble(ReferenceHorn.CutPoint::frequency).toArray();
    Response response = MODEL.solve(horn, new Sampling(50, run.frequencies(), cuts, 181));
    double squares = 0;
    for (int i = 0; i < run.s11().size(); i++) {
      squares += Math.pow(response.reflection().magnitude(i) - run.s11().get(i).abs(), 2);
    }
    assertThat(Math.sqrt(squares / run.s11().size())).isLessThan(0.05);
    List<ReferenceHorn.CutPoint> boresight =
        run.cuts().stream().filter(p -> p.angle() == 0).toList();
    double[] errors = new double[boresight.size()];
    Arrays.setAll(
        errors,
        i -> Math.abs(Figure.DIRECTIVITY.of(response.beams().get(i)) - boresight.get(i).hPlane()));
    Arrays.sort(errors);
    assertThat(errors[errors.length / 2]).isLessThan(0.5);
  }

  /** False power grows with a horn's length, so this one is 36 wavelengths long. */
  @Test
  void aVeryLongHornRadiatesWhatItAccepts() {
    Horn horn = HornDesign.square(Feed.matched(50, 1.6e-3, 0.01), 0.6, Math.toRadians(10)).horn();
    assertThat(MODEL.solveChecked(horn, Sampling.of(horn, 50, 18e9)).powerImbalance())
        .isLessThan(0.005);
  }

  /** Lin (2004), chapter 4; his horns had a connector, so a few dB is agreement. */
  @ParameterizedTest
  @CsvSource({"built-l50-a30, -7", "built-l75-a30, -13", "built-l100-a30, -18"})
  void followsTheMeasuredBackLobes(String name, double measured) {
    Cut cut = solved(ReferenceHorn.named(name)).response().beams().get(20).hPlane();
    double behind =
        IntStream.range(cut.size() * 5 / 6, cut.size())
            .mapToDouble(cut::directivity)
            .max()
            .orElseThrow();
    assertThat(Lobes.decibels(behind / cut.directivity(0))).isCloseTo(measured, within(3.5));
  }

  /** Lin measured 10 dB of return loss from 2.4 GHz up. */
  @Test
  void findsTheMeasuredLowerEdgeOfTheBand() {
    Horn horn = ReferenceHorn.named("built-l50-a75").horn();
    Reflection reflection = MODEL.solve(horn, Sampling.of(horn, 50, 2.2e9, 2.7e9)).reflection();
    assertThat(Figure.RETURN_LOSS.ofReflection(reflection.magnitude(0))).isLessThan(10);
    assertThat(Figure.RETURN_LOSS.ofReflection(reflection.magnitude(1))).isGreaterThan(10);
  }

  /** Lin's measured beam was much wider than the 21° of his aperture model. */
  @Test
  void findsTheMeasuredWideBeam() {
    Beam beam = solved(ReferenceHorn.named("built-l100-a60")).response().beams().get(20);
    assertThat(Math.toDegrees(Figure.BEAMWIDTH_H.of(beam))).isGreaterThan(2 * 21);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e3, 1e6, 2e7})
  void aTinyHornIsAShortDipole(double frequency) {
    Horn horn = ReferenceHorn.named("built-l50-a30").horn();
    Beam beam = MODEL.solve(horn, Sampling.of(horn, 50, frequency)).beams().get(0);
    assertThat(beam.directivity()).isCloseTo(1.5, withinPercentage(0.2));
    assertThat(Math.toDegrees(Figure.BEAMWIDTH_E.of(beam))).isCloseTo(90, within(0.5));
  }

  /** An open line an eighth of a wave long has a reactance equal to its impedance. */
  @ParameterizedTest
  @ValueSource(doubles = {1, 6, 20})
  void longParallelPlatesHaveHammerstadsImpedance(double widthOverGap) {
    double gap = 2e-4;
    Horn line =
        new Horn(
            List.of(
                new Station(0, gap, gap * widthOverGap),
                new Station(0.2, gap, gap * widthOverGap)));
    Complex s11 =
        MODEL.solve(line, Sampling.of(line, 50, FreeSpace.LIGHT_SPEED / 1.6)).reflection().s11(0);
    double reactance = s11.add(1).divide(Complex.ONE.subtract(s11)).getImaginary() * 50;
    assertThat(-reactance).isCloseTo(StripLine.impedance(widthOverGap), withinPercentage(1));
  }

  private static HornModel replay(Response response) {
    return new HornModel() {
      @Override
      public ModelKind kind() {
        return response.model();
      }

      @Override
      public Response solve(Horn horn, Sampling sampling) {
        return response;
      }
    };
  }
}
