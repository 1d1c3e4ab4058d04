package org.temhorn.physics.aperture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.figure.Lobes;
import org.temhorn.physics.geometry.Feed;
import org.temhorn.physics.geometry.FreeSpace;
import org.temhorn.physics.geometry.Horn;
import org.temhorn.physics.geometry.Station;
import org.temhorn.physics.internal.kernel.Kernels;
import org.temhorn.physics.plain.Agreement;
import org.temhorn.physics.plain.Fixtures;
import org.temhorn.physics.plain.PlainApertureModel;
import org.temhorn.physics.response.Band;
import org.temhorn.physics.response.Beam;
import org.temhorn.physics.response.Cut;
import org.temhorn.physics.response.HornModel;
import org.temhorn.physics.response.Reflection;
import org.temhorn.physics.response.Sampling;
import org.temhorn.physics.taper.HornDesign;

class ApertureModelTest {
  private static final HornModel MODEL = new ApertureModel();
  private static final Feed THESIS_FEED =
      new Feed(1.6e-3, 7.6e-3, 0.01, Optional.of(new Feed.Transition(0.01, 4.8e-3, 22.8e-3)));

  /** Off its centre frequency, |Γ| = 1 / √(1 + 4 Z₀ Z sec²θ / (Z − Z₀)²). */
  @Test
  void aQuarterWaveTransformerMatchesTheLoad() {
    double load = FreeSpace.IMPEDANCE;
    double width = 0.01 * load / Math.sqrt(50 * load);
    Horn line = plates(FreeSpace.wavelength(1e9) / 4, 0.01, width);
    Reflection reflection =
        MODEL.solve(line, Sampling.of(line, 50, new Band(0.1e9, 5.1e9).evenly(51))).reflection();
    for (int i = 0; i < reflection.size(); i++) {
      double cos = Math.cos(Math.PI / 2 * reflection.frequency(i) / 1e9);
      double wanted = 1 / Math.sqrt(1 + 4 * 50 * load / Math.pow((load - 50) * cos, 2));
      assertThat(reflection.magnitude(i)).isCloseTo(wanted, within(1e-5));
    }
  }

  /**
   * Klopfenstein's law with both its steps, from ln Z′ ∝ I₁(u) / u, u = A √(1 − x²). Its ripples
   * all reach Γ₀ / cosh A, with nulls between.
   */
  @Test
  void klopfensteinsTaperRipplesAtItsDesignLevel() {
    double a = 3;
    double ripple = Math.log(1.2) / 2 / Math.cosh(a);
    int facets = 200;
    List<Station> stations = new ArrayList<>();
    double logImpedance = ripple - Math.log(1.2);
    for (int i = 0; i <= facets; i++) {
      stations.add(new Station(0.1 * i / facets, 0.01, 0.01 / Math.exp(logImpedance)));
      double x = (2.0 * i + 1) / facets - 1;
      logImpedance += ripple * a * a * besselOverArgument(a * a * (1 - x * x)) * 2 / facets;
    }
    Horn horn = new Horn(stations);
    for (int quarter = 0; quarter < 8; quarter++) {
      double theta = Math.hypot(a, quarter * Math.PI / 2);
      Sampling sampling =
          Sampling.of(
              horn, FreeSpace.IMPEDANCE / 1.2, theta * FreeSpace.LIGHT_SPEED / (0.2 * Math.PI));
      assertThat(MODEL.solve(horn, sampling).reflection().magnitude(0) / ripple)
          .isCloseTo(1 - quarter % 2, within(0.02));
    }
  }

  /** I₁(u) / u, given u². */
  private static double besselOverArgument(double square) {
    double sum = 0;
    double term = 0.5;
    for (int k = 1; k < 20; k++) {
      sum += term;
      term *= square / (4 * k * (k + 1));
    }
    return sum;
  }

  /** D = 4πA / λ², the beam is 0.886 λ / a wide, and its first side lobe is at −13.26 dB. */
  @ParameterizedTest
  @CsvSource({"12, 20", "60, 45"})
  void parallelPlatesAreAUniformAperture(double gap, double width) {
    Horn horn = plates(1, gap, width);
    double[] frequency = {FreeSpace.LIGHT_SPEED};
    Beam beam = MODEL.solve(horn, new Sampling(50, frequency, frequency, 7201)).beams().get(0);
    assertThat(beam.directivity()).isCloseTo(4 * Math.PI * gap * width, withinPercentage(0.01));
    assertThat(Figure.BEAMWIDTH_H.of(beam)).isCloseTo(0.886 / width, withinPercentage(0.2));
    assertThat(Figure.BEAMWIDTH_E.of(beam)).isCloseTo(0.886 / gap, withinPercentage(0.2));
    assertThat(Figure.SIDE_LOBE.of(beam)).isCloseTo(-13.26, within(0.05));
  }

  /** Section 2.5 of the thesis, at 7 GHz. */
  @Test
  void theBeamNarrowsWithFlareUntilItPeaksFifteenDegreesOffAxis() {
    assertThat(
            Stream.of(60, 45, 30).map(flare -> Figure.BEAMWIDTH_H.of(thesisBeam(flare))).toList())
        .isSorted();
    assertThat(Lobes.peak(thesisBeam(60).hPlane())).isZero();
    Cut split = thesisBeam(75).hPlane();
    assertThat(Math.toDegrees(Lobes.peak(split) * split.step())).isCloseTo(15, within(1.5));
  }

  @Test
  void aHuygensSourceHasNoBackLobe() {
    assertThat(Figure.BACK_LOBE.of(thesisBeam(30))).isNaN();
    assertThat(Figure.FRONT_TO_BACK.of(thesisBeam(30))).isNaN();
  }

  @Test
  void agreesWithThePlainModelOnAFinerGrid() {
    HornModel plain = new PlainApertureModel(48);
    for (int seed = 0; seed < 15; seed++) {
      Horn horn = Fixtures.design(seed).horn().scaled(1 + seed % 3);
      Agreement.assertClose(
          MODEL.solve(horn, Fixtures.EVALUATION), plain.solve(horn, Fixtures.EVALUATION), 1e-4);
    }
  }

  @Test
  void theBenchmarksYardstickGivesTheSameResults() {
    for (double length : new double[] {0.04, 0.15}) {
      Horn horn = Fixtures.of64Sections(length, 0.06, 0.06);
      Agreement.assertClose(
          MODEL.solve(horn, Fixtures.EVALUATION),
          new PlainApertureModel(16).solve(horn, Fixtures.EVALUATION),
          1e-4);
    }
  }

  @Test
  void scalarAndVectorLoopsAgreeToTheLastBit() {
    for (int seed = 0; seed < 10; seed++) {
      Horn horn = Fixtures.design(seed).horn();
      Agreement.assertClose(
          new ApertureSolver(Kernels.fastest()).solve(horn, Fixtures.EVALUATION),
          new ApertureSolver(Kernels.scalar()).solve(horn, Fixtures.EVALUATION),
          0);
    }
  }

  private static Beam thesisBeam(double flare) {
    Horn horn = HornDesign.square(THESIS_FEED, 0.1, Math.toRadians(flare)).horn();
    return MODEL.solve(horn, Sampling.of(horn, 50, 7e9)).beams().get(0);
  }

  private static Horn plates(double length, double gap, double width) {
    return new Horn(List.of(new Station(0, gap, width), new Station(length, gap, width)));
  }
}
