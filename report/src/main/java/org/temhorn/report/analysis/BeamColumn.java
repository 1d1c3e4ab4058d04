package org.temhorn.report.analysis;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.response.AssemblyBeam;

/**
 * Something with a value at each beam's frequency, for a table or a plot.
 *
 * @param suffix names the unit in a table's heading
 * @param value in that unit; NaN where the model does not predict it
 * @param worstOf picks the worst of its values over a band
 */
record BeamColumn(
    String key,
    String suffix,
    ToDoubleFunction<AssemblyBeam> value,
    Function<DoubleStream, OptionalDouble> worstOf) {
  /** A column whose highest value is its worst. */
  BeamColumn(String key, String suffix, ToDoubleFunction<AssemblyBeam> value) {
    this(key, suffix, value, DoubleStream::max);
  }

  static BeamColumn of(Figure figure) {
    return new BeamColumn(
        figure.key(),
        figure.unit().suffix(),
        beam -> figure.unit().fromSi(figure.of(beam)),
        figure.higherIsBetter() ? DoubleStream::min : DoubleStream::max);
  }

  String heading() {
    return key + suffix;
  }

  /**
   * The worst of these beams' values, or the only one as it is; NaN if the model does not predict
   * them.
   */
  double worst(List<AssemblyBeam> beams) {
    return beams.size() == 1
        ? value.applyAsDouble(beams.get(0))
        : worstOf.apply(beams.stream().mapToDouble(value)).orElseThrow();
  }
}
