package org.temhorn.physics.response;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * The field of a horn as built, at one frequency.
 *
 * @param efficiency radiated over accepted power
 * @param axialFields by each distance beyond the aperture that was asked for, the rms field on the
 *     axis there in volts a metre, for 1 W incident
 * @param obliqueCuts the planes through boresight at even steps between the H-plane and the
 *     E-plane, if the sampling asked for any. Positive angles lean toward +y
 */
public record AssemblyBeam(
    Beam beam, double efficiency, Map<Double, Double> axialFields, List<Cut> obliqueCuts) {
  public AssemblyBeam {
    axialFields = Map.copyOf(axialFields);
    obliqueCuts = List.copyOf(obliqueCuts);
  }

  /** With the two principal cuts alone. */
  public AssemblyBeam(Beam beam, double efficiency, Map<Double, Double> axialFields) {
    this(beam, efficiency, axialFields, List.of());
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

  /** Every half plane from boresight to 180°, at even steps of azimuth from −y over +x to +y. */
  public List<Cut> halfCuts() {
    List<Cut> halves = new ArrayList<>(List.of(beam.hPlane()));
    for (Cut cut : obliqueCuts) {
      halves.add(0, cut.opposite());
      halves.add(cut);
    }
    halves.add(0, beam.ePlane().opposite());
    halves.add(beam.ePlane());
    return halves;
  }
}
