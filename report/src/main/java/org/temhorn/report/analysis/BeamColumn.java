package org.temhorn.report.analysis;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.response.AssemblyBeam;

/**
 * Something with a value at each beam's frequency, for a table or a plot.
 *
 * @param suffix names the unit in a table's heading
 * @param value in that unit; NaN where the model does not predict it
 * @param worstLast the order of its values from the best to the worst
 */
record BeamColumn(
    String key, String suffix, ToDoubleFunction<AssemblyBeam> value, Comparator<Double> worstLast) {
  /** A column whose highest value is its worst. */
  BeamColumn(String key, String suffix, ToDoubleFunction<AssemblyBeam> value) {
    this(key, suffix, value, Comparator.naturalOrder());
  }

  static BeamColumn of(Figure figure) {
    return new BeamColumn(
        figure.key(),
        figure.unit().suffix(),
        beam -> figure.unit().fromSi(figure.of(beam)),
        figure.higherIsBetter() ? Comparator.reverseOrder() : Comparator.naturalOrder());
  }

  String heading() {
    return key + suffix;
  }

  /** The worst of these beams' values; NaN if the model does not predict them. */
  double worst(List<AssemblyBeam> beams) {
    return beams.stream().map(value::applyAsDouble).max(worstLast).orElse(Double.NaN);
  }
}
