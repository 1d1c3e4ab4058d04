package org.temhorn.physics.fullwave;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.geometry.BuildError;
import org.temhorn.physics.geometry.Mount;
import org.temhorn.physics.geometry.Plate;
import org.temhorn.physics.geometry.PlateRow;
import org.temhorn.physics.reference.FedHorn;
import org.temhorn.physics.response.AssemblyResponse;
import org.temhorn.physics.response.Cut;
import org.temhorn.physics.response.Sampling;

/** The slopes from one factorization, against differences of whole solutions. */
class SlopesTest {
  private static final FullWaveModel MODEL = new FullWaveModel().withThreads(2);
  private static final Sampling SAMPLING =
      new Sampling(50, new double[] {4e9, 8e9}, new double[] {8e9}, 91);

  /** The slopes' own step, beside that of the differences. */
  private static final double SMALL = 0.05;

  /** A horn changed by any multiple of a small amount. */
  interface Change {
    Assembly apply(Assembly horn, double amount);
  }

  static Stream<Arguments> changes() {
    Change gap = (horn, amount) -> new BuildError(3e-5 * amount, 0, 0).applyTo(horn);
    Change cut = (horn, amount) -> new BuildError(0, 2e-4 * amount, 0).applyTo(horn);
    Change bend = (horn, amount) -> new BuildError(0, 0, 0.004 * amount, 0).applyTo(horn);
    Change pin =
        (horn, amount) ->
            new Assembly(
                horn.upper(),
                horn.lower(),
                horn.connector().map(c -> c.withMount(new Mount.Through(-9.6e-3 + 1e-4 * amount))));
    Change load =
        (horn, amount) ->
            new Assembly(loaded(horn.upper(), 1 + 0.05 * amount), horn.lower(), horn.connector());
    return Stream.of(
        arguments("through", "gap", gap),
        arguments("through", "cut", cut),
        arguments("through", "pin", pin),
        arguments("end", "gap", gap),
        arguments("rolled", "bend", bend),
        arguments("unequal", "cut", cut),
        arguments("loaded", "resistance", load));
  }

  @ParameterizedTest(name = "{0}: {1}")
  @MethodSource("changes")
  void slopesMatchCentralDifferences(String name, String what, Change change) {
    assertSlopes(MODEL, SAMPLING, new FedHorn(name).assembly(), what, change);
  }

  static void assertSlopes(
      FullWaveModel model, Sampling sampling, Assembly drawn, String what, Change change) {
    Assembly horn = change.apply(drawn, 0);
    Linearized linear = model.solveWithSlopes(horn, List.of(change.apply(drawn, SMALL)), sampling);
    AssemblyResponse more = model.solveLike(horn, change.apply(drawn, 1), sampling);
    AssemblyResponse less = model.solveLike(horn, change.apply(drawn, -1), sampling);
    for (Function<AssemblyResponse, double[]> reading :
        List.<Function<AssemblyResponse, double[]>>of(SlopesTest::match, SlopesTest::pattern)) {
      RealVector slope =
          difference(reading, linear.changed().get(0), linear.base()).mapDivide(SMALL);
      RealVector wanted = difference(reading, more, less).mapDivide(2);
      assertThat(slope.getDistance(wanted) / wanted.getNorm()).as(what).isLessThan(0.05);
    }
  }

  private static RealVector difference(
      Function<AssemblyResponse, double[]> reading, AssemblyResponse one, AssemblyResponse other) {
    return new ArrayRealVector(reading.apply(one))
        .subtract(new ArrayRealVector(reading.apply(other)));
  }

  private static double[] match(AssemblyResponse response) {
    Complex low = response.reflection().s11(0);
    Complex high = response.reflection().s11(1);
    return new double[] {low.getReal(), low.getImaginary(), high.getReal(), high.getImaginary()};
  }

  private static double[] pattern(AssemblyResponse response) {
    Cut cut = response.beams().get(0).beam().ePlane();
    return IntStream.range(-17, 18)
        .mapToDouble(i -> cut.directivityAt(Math.toRadians(10 * i)))
        .toArray();
  }

  private static Plate loaded(Plate plate, double factor) {
    return new Plate(
        plate.rows().stream()
            .map(r -> new PlateRow(r.z(), r.y(), r.width(), factor * r.sheetResistance()))
            .toList());
  }
}
