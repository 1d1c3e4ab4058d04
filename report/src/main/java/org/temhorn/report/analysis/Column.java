package org.temhorn.report.analysis;

import java.util.function.ToDoubleFunction;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.response.AssemblyBeam;

/**
 * Something with a value at each beam's frequency, for a table or a plot.
 *
 * @param suffix names the unit in a table's heading
 * @param value in that unit; NaN where the model does not predict it
 */
record Column(String key, String suffix, ToDoubleFunction<AssemblyBeam> value) {
  static Column of(Figure figure) {
    return new Column(
        figure.key(), figure.unit().suffix(), beam -> figure.unit().fromSi(figure.of(beam)));
  }

  String heading() {
    return key + suffix;
  }
}
