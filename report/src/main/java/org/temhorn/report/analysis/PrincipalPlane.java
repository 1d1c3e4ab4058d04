package org.temhorn.report.analysis;

import java.util.Locale;
import org.apache.commons.math3.complex.Complex;
import org.temhorn.physics.response.FieldVector;
import org.temhorn.physics.response.SurfaceCurrents;

/** The two planes through boresight in which patterns are cut. */
enum PrincipalPlane {
  H,
  E;

  String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /**
   * The co-polar part of r E exp(jkr), in rms volts for 1 W incident. On boresight it points from
   * the upper plate to the lower.
   */
  Complex farField(SurfaceCurrents currents, double angle) {
    double sin = Math.sin(angle);
    double cos = Math.cos(angle);
    if (this == H) {
      return currents.farField(sin, 0, cos).y().negate();
    }
    FieldVector field = currents.farField(0, sin, cos);
    return field.z().multiply(sin).subtract(field.y().multiply(cos));
  }
}
