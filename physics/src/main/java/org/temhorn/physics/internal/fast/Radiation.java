package org.temhorn.physics.internal.fast;

import org.temhorn.physics.internal.kernel.Kernels;
import org.temhorn.physics.internal.line.FrequencyGrid;
import org.temhorn.physics.internal.line.MutableReflection;
import org.temhorn.physics.response.Beam;

/** The beams of the fast model. */
final class Radiation {
  private final NetworkRunner network;
  private final Currents currents;
  private final FarField farField;
  private final float[] weights = new float[Currents.WEIGHTS];
  private float[] sizes = {};
  private double radians;

  Radiation(Kernels kernels, Network network) {
    this.network = new NetworkRunner(kernels, network);
    currents = new Currents(kernels);
    farField = new FarField(kernels);
  }

  void prepare(
      UnrolledPlate plate, Proportions proportions, FrequencyGrid frequencies, int angles) {
    int count = frequencies.beamCount();
    currents.prepare(plate, frequencies.beamWavenumber(count - 1));
    farField.prepare(angles);
    radians = 2 * Math.PI * plate.flarePath();
    sizes = Kernels.atLeast(sizes, count);
    for (int i = 0; i < count; i++) {
      sizes[i] =
          Proportions.limited(
              Math.max(radians * frequencies.beamWavenumber(i), Currents.SMALLEST_FITTED));
    }
    network.run(proportions, sizes, count);
  }

  /**
   * Radiates one frequency.
   *
   * @param reflection S11 against the plates' own impedance; it becomes S11 against the port's
   * @param step the reflection of the step from the port's impedance to the plates'
   */
  Beam beam(FrequencyGrid frequencies, int index, MutableReflection reflection, double step) {
    float wavenumber = frequencies.beamWavenumber(index);
    double size = radians * wavenumber;
    double inBand = Math.min(1, size / Currents.SMALLEST_FITTED);
    // Below the fit, the currents tend to line theory's standing wave.
    float trust = (float) (network.trust() * inBand * inBand);
    for (int i = 0; i < weights.length; i++) {
      weights[i] = trust * network.output(index, i);
    }
    Currents.addExpected(weights, size, reflection);
    farField.radiate(currents.excite(weights, wavenumber), wavenumber, currents.radius());
    double scale = FarField.directivityScale(wavenumber);
    if (size < 2 * Currents.SMALLEST_FITTED) {
      // Little of the wave is radiated here, but a pattern this broad shows its own power.
      double share = Math.max(0, size / Currents.SMALLEST_FITTED - 1);
      scale = Math.pow(scale, share) / Math.pow(farField.meanSquare(), 1 - share);
    }
    double phase =
        farField.boresightPhase(1 + step * reflection.re(), step * reflection.im())
            + currents.phaseAtCentre(wavenumber);
    reflection.addStep(step);
    return new Beam(
        frequencies.beamFrequency(index),
        reflection.magnitude(),
        farField.cut(0, (float) scale),
        farField.cut(1, (float) scale),
        phase - 2 * Math.PI * Math.rint(phase / (2 * Math.PI)),
        true);
  }
}
