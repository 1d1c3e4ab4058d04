package org.temhorn.physics.response;

import java.util.Map;

/**
 * The field of a horn as built, at one frequency.
 *
 * @param efficiency radiated over accepted power
 * @param axialFields by each distance beyond the aperture that was asked for, the rms field on the
 *     axis there in volts a metre, for 1 W incident
 */
public record AssemblyBeam(Beam beam, double efficiency, Map<Double, Double> axialFields) {
  public AssemblyBeam {
    axialFields = Map.copyOf(axialFields);
  }

  /** The beam of a horn with no loss. */
  public static AssemblyBeam of(Beam beam) {
    return new AssemblyBeam(beam, 1, Map.of());
  }

  public double frequency() {
    return beam.frequency();
  }

  /** On boresight, as a power ratio, net of the loss and the mismatch. */
  public double realizedGain() {
    return beam.directivity() * efficiency * (1 - beam.reflection() * beam.reflection());
  }
}
