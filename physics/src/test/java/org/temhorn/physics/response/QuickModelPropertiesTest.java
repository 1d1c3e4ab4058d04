package org.temhorn.physics.response;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.temhorn.physics.aperture.ApertureModel;
import org.temhorn.physics.fast.FastModel;
import org.temhorn.physics.geometry.Horn;
import org.temhorn.physics.internal.Parallel;
import org.temhorn.physics.plain.Agreement;
import org.temhorn.physics.plain.Fixtures;

/** What must hold for both quick models on any horn. The horns come from fixed seeds. */
class QuickModelPropertiesTest {
  static Stream<HornModel> models() {
    return Stream.of(new ApertureModel(), new FastModel());
  }

  @ParameterizedTest
  @MethodSource("models")
  void anyTableIsPassiveAndHasAFinitePattern(HornModel model) {
    double[] frequencies = DoubleStream.iterate(1e3, f -> f < 3e10, f -> f * 3).toArray();
    for (int seed = 0; seed < 150; seed++) {
      Horn horn = seed % 3 == 0 ? Fixtures.design(seed).horn() : Fixtures.wild(seed);
      Response response =
          model.solve(horn, new Sampling(5 + 4 * seed, frequencies, frequencies, 37));
      for (int i = 0; i < frequencies.length; i++) {
        Beam beam = response.beams().get(i);
        assertThat(response.reflection().magnitude(i)).as("seed %d", seed).isBetween(0.0, 1.0);
        assertThat(beam.reflection()).isCloseTo(response.reflection().magnitude(i), within(1e-5));
        assertThat(beam.directivity()).as("seed %d, beam %d", seed, i).isFinite().isPositive();
        assertThat(beam.ePlane().directivity(0)).isCloseTo(beam.directivity(), withinPercentage(1));
        assertThat(beam.boresightPhase()).isBetween(-Math.PI, Math.PI);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("models")
  void scalingSizeAndWavelengthTogetherChangesNothing(HornModel model) {
    for (int seed = 0; seed < 20; seed++) {
      double factor = Math.pow(10, new SplittableRandom(seed).nextDouble(-3, 3));
      Band band = new Band(Fixtures.UWB.low() / factor, Fixtures.UWB.high() / factor);
      Horn horn = Fixtures.design(seed).horn();
      Agreement.assertClose(
          model.solve(horn.scaled(factor), new Sampling(50, band.evenly(64), band.evenly(8), 91)),
          model.solve(horn, Fixtures.EVALUATION),
          2e-4);
    }
  }

  @ParameterizedTest
  @MethodSource("models")
  void stationsOnAStraightFacetChangeLittle(HornModel model) {
    Horn many = Fixtures.of64Sections(0.08, 0.06, 0.05);
    Horn two = new Horn(List.of(many.port(), many.aperture()));
    Agreement.assertClose(
        model.solve(many, Fixtures.EVALUATION), model.solve(two, Fixtures.EVALUATION), 0.005);
  }

  /** The input impedance is the horn's own, whatever it is measured against. */
  @ParameterizedTest
  @MethodSource("models")
  void thePortsImpedanceOnlyRenormalizesS11(HornModel model) {
    Horn horn = Fixtures.design(3).horn();
    Complex at50 = model.solve(horn, Sampling.of(horn, 50, 5e9)).reflection().s11(0);
    Complex input = at50.add(1).divide(at50.negate().add(1)).multiply(50);
    Complex at200 = model.solve(horn, Sampling.of(horn, 200, 5e9)).reflection().s11(0);
    assertThat(at200.subtract(input.subtract(200).divide(input.add(200))).abs()).isLessThan(1e-5);
  }

  @ParameterizedTest
  @MethodSource("models")
  void neitherEarlierHornsNorThreadsChangeAResult(HornModel model) {
    IntFunction<Response> solve =
        seed -> {
          Horn horn = Fixtures.design(seed).horn();
          return model.solve(horn, Sampling.of(horn, 50, Fixtures.UWB.evenly(1 + 7 * seed % 23)));
        };
    List<Response> together = Parallel.map(3, 30, solve);
    for (int seed = 29; seed >= 0; seed--) {
      Agreement.assertClose(solve.apply(seed), together.get(seed), 0);
    }
  }

  @ParameterizedTest
  @MethodSource("models")
  void aHornInMetresInsteadOfMillimetresIsRefused(HornModel model) {
    Horn horn = Fixtures.design(1).horn().scaled(1000);
    assertThatThrownBy(() -> model.solve(horn, Fixtures.EVALUATION))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("wavelengths");
  }
}
