package org.temhorn.physics.taper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.temhorn.physics.geometry.Horn;
import org.temhorn.physics.geometry.Station;
import org.temhorn.physics.geometry.StripLine;
import org.temhorn.physics.plain.Fixtures;

/** The laws are checked through the small reflections of the stations that they produce. */
class TaperTest {
  private static final double LENGTH = 0.1;
  private static final double END = 100;

  /** Half the step in log impedance, from 50 Ω. */
  private static final double BARE = Math.log(END / 50) / 2;

  static IntStream seeds() {
    return IntStream.range(0, 25);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void everyFamilyOpensSteadilyToTheApertureOfItsFlareAngle(int seed) {
    HornDesign design = Fixtures.design(seed);
    Horn horn = design.horn();
    assertThat(horn.length()).isEqualTo(design.length());
    assertThat(2 * Math.atan((horn.aperture().gap() - 1.6e-3) / 2 / horn.length()))
        .isCloseTo(design.flareAngle(), within(1e-12));
    assertThat(horn.stations().stream().map(Station::gap).toList()).isSorted();
  }

  @Test
  void aSquareHornIsAsWideAsItsGap() {
    Station aperture = HornDesign.square(Fixtures.FEED, 0.05, Math.PI / 2).horn().aperture();
    assertThat(aperture.gap()).isCloseTo(0.1016, within(1e-12)).isEqualTo(aperture.width());
  }

  @Test
  void anExponentialTaperGrowsExponentiallyInGapAndImpedance() {
    Horn horn = horn(new ExponentialTaper(3, END));
    for (Station station : flare(horn)) {
      double along = station.z() / LENGTH;
      double opened = (station.gap() - 1.6e-3) / (horn.height() - 1.6e-3);
      assertThat(opened).isCloseTo(Math.expm1(3 * along) / Math.expm1(3), within(1e-5));
      assertThat(impedance(station)).isCloseTo(50 * Math.pow(2, along), withinPercentage(1e-3));
    }
  }

  @Test
  void facetsAreEquallyLongOnThePlate() {
    List<Station> flare = flare(horn(new ExponentialTaper(4, END)));
    for (int i = 1; i < flare.size(); i++) {
      assertThat(flare.get(i - 1).pathTo(flare.get(i)))
          .isCloseTo(flare.get(0).pathTo(flare.get(1)), withinPercentage(0.2));
    }
  }

  /**
   * Klopfenstein 1956: Γ = Γ₀ exp(−jθ) cos √(θ² − A²) / cosh A in the pass band. Here his first
   * step, which reflects half of that ripple, is spread over one facet.
   */
  @ParameterizedTest
  @ValueSource(doubles = {2, 3, 4})
  void klopfensteinsTaperHasEqualRipples(double a) {
    Horn horn = horn(new KlopfensteinTaper(0, END, a));
    double ripple = BARE / Math.cosh(a);
    for (double root = 0; root < 7; root += 0.25) {
      double theta = Math.hypot(a, root);
      double half = theta * flare(horn).get(1).z() / LENGTH;
      Complex ramp = new Complex(0, -half).exp().multiply(Math.sin(half) / half);
      Complex wanted =
          new Complex(0, -theta).exp().multiply(Math.cos(root)).add(ramp.subtract(1).divide(2));
      assertThat(reflection(horn, theta) / ripple).isCloseTo(wanted.abs(), within(0.04));
    }
  }

  /** Hecken 1972: Γ = Γ₀ (B / sinh B) sin √(θ² − B²) / √(θ² − B²). */
  @ParameterizedTest
  @ValueSource(doubles = {0.5, 2, 4})
  void heckensTaperFollowsItsClosedForm(double b) {
    Horn horn = horn(new HeckenTaper(0, END, b));
    for (double root = 0.25; root < 10; root += 0.25) {
      double wanted = BARE * b / Math.sinh(b) * Math.abs(Math.sin(root)) / root;
      assertThat(reflection(horn, Math.hypot(b, root))).isCloseTo(wanted, within(0.002 * BARE));
    }
  }

  @Test
  void aSplinePassesThroughItsImpedances() {
    List<Double> wanted = List.of(70.0, 150.0, 120.0, 300.0);
    List<Station> flare = flare(horn(new SplineTaper(List.of(1.0, 3.0, 2.0), wanted)));
    for (int i = 1; i <= wanted.size(); i++) {
      assertThat(impedance(flare.get(i * (flare.size() - 1) / wanted.size())))
          .isCloseTo(wanted.get(i - 1), withinPercentage(1e-3));
    }
  }

  @Test
  void aCurvedGapLetsTheWidthPeakBeforeTheAperture() {
    Horn horn = horn(new ExponentialTaper(3, 320));
    assertThat(horn.width()).isGreaterThan(1.3 * horn.aperture().width());
  }

  private static Horn horn(Taper taper) {
    return new HornDesign(Fixtures.FEED, LENGTH, Math.toRadians(50), taper).horn();
  }

  private static List<Station> flare(Horn horn) {
    return horn.stations().subList(1, horn.stations().size());
  }

  private static double impedance(Station station) {
    return StripLine.impedance(station.width() / station.gap());
  }

  /** |∫ ½ d(ln Z) exp(−2jθz / L)| into a matched load. */
  private static double reflection(Horn horn, double theta) {
    List<Station> flare = flare(horn);
    Complex sum =
        new Complex(0, -2 * theta).exp().multiply(Math.log(END / impedance(horn.aperture())) / 2);
    for (int i = 1; i < flare.size(); i++) {
      Station from = flare.get(i - 1);
      Station to = flare.get(i);
      double half = theta * (to.z() - from.z()) / LENGTH;
      double step = Math.log(impedance(to) / impedance(from)) / 2 * Math.sin(half) / half;
      sum = sum.add(new Complex(0, -theta * (from.z() + to.z()) / LENGTH).exp().multiply(step));
    }
    return sum.abs();
  }
}
