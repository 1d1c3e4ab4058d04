package org.temhorn.optimizer.internal.slopes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.fullwave.FullWaveModel;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.geometry.Feed;
import org.temhorn.physics.response.AssemblyResponse;
import org.temhorn.physics.response.Band;
import org.temhorn.physics.response.Sampling;
import org.temhorn.physics.taper.HornDesign;
import org.temhorn.physics.taper.LinearTaper;

class ResponseSlopesTest {
  private static final Band BAND = new Band(3e9, 9e9);
  private static final Sampling DENSE = new Sampling(50, BAND.evenly(61), BAND.evenly(31), 91);
  private static final FullWaveModel MODEL = new FullWaveModel();

  private static Assembly horn(double apertureWidth) {
    return Assembly.of(
        new HornDesign(Feed.matched(50, 2e-3, 0.01), 0.05, 0.9, new LinearTaper(apertureWidth))
            .horn());
  }

  @Test
  void slopesFromAFewFrequenciesAreThoseSolvedAtEveryOne() {
    Assembly horn = horn(0.05);
    Assembly wider = horn(0.051);
    Map<Double, Double> everyBeam = Map.of(Double.NaN, 0.0);
    SlopeGrid grid = SlopeGrid.of(DENSE, horn.upper().pathLength(), everyBeam);
    AssemblyResponse before = MODEL.solve(horn, DENSE);
    AssemblyResponse found = MODEL.solveWithSlopes(horn, List.of(wider), DENSE).changed().get(0);

    AssemblyResponse predicted =
        new ResponseSlopes(
                grid,
                MODEL.solveWithSlopes(horn, List.of(wider), grid.sampling()),
                before,
                horn.upper().pathLength())
            .changed(0);

    assertThat(grid.sampling().beamFrequencies()).hasSizeLessThan(12);
    Function<AssemblyResponse, double[]> s11 =
        response ->
            IntStream.range(0, 61)
                .mapToObj(response.reflection()::s11)
                .flatMapToDouble(each -> DoubleStream.of(each.getReal(), each.getImaginary()))
                .toArray();
    assertThat(MathArrays.distance(s11.apply(found), s11.apply(predicted)))
        .isLessThan(0.1 * MathArrays.distance(s11.apply(found), s11.apply(before)));
    Function<AssemblyResponse, double[]> gains =
        response -> Figure.REALIZED_GAIN.samples(horn, response, BAND);
    assertThat(MathArrays.distance(gains.apply(found), gains.apply(predicted)))
        .isLessThan(0.15 * MathArrays.distance(gains.apply(found), gains.apply(before)));
  }

  @Test
  void theBeamNearestToItsLimitGetsSlopesOfItsOwnAndFarOnesNone() {
    Map<Double, Double> urgency = new TreeMap<>();
    Arrays.stream(DENSE.beamFrequencies()).forEach(frequency -> urgency.put(frequency, -3.0));
    urgency.put(DENSE.beamFrequencies()[7], 0.0);
    urgency.put(DENSE.beamFrequencies()[22], -0.1);

    assertThat(SlopeGrid.of(DENSE, 0.06, urgency).sampling().beamFrequencies())
        .containsExactly(DENSE.beamFrequencies()[7], DENSE.beamFrequencies()[22]);
  }
}
