package org.temhorn.physics.internal.fast;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.temhorn.physics.geometry.Horn;
import org.temhorn.physics.internal.kernel.Kernels;
import org.temhorn.physics.internal.line.Frequencies;
import org.temhorn.physics.internal.line.Line;
import org.temhorn.physics.internal.line.Phasor;
import org.temhorn.physics.response.Beam;
import org.temhorn.physics.response.ModelKind;
import org.temhorn.physics.response.Response;
import org.temhorn.physics.response.Sampling;

/** One thread's working memory for the fast model. */
public final class FastSolver {
  private final Plate plate = new Plate();
  private final Line line;
  private final Currents currents;
  private final FarField farField;
  private final Phasor reflection = new Phasor();
  private final float[] weights = new float[Currents.WEIGHTS];
  private @Nullable Frequencies known;
  private float[] real = {};
  private float[] imaginary = {};

  public FastSolver(Kernels kernels) {
    line = new Line(kernels);
    currents = new Currents(kernels);
    farField = new FarField(kernels);
  }

  public Response solve(Horn horn, Sampling sampling) {
    Frequencies frequencies = Frequencies.of(sampling, known);
    known = frequencies;
    plate.set(horn);
    frequencies.checkExtent(plate.extent());
    reflect(frequencies, sampling.portImpedance());
    Beam[] beams = new Beam[frequencies.beamCount()];
    if (beams.length > 0) {
      currents.prepare(plate, frequencies.beamWavenumber(beams.length - 1));
      farField.prepare(sampling.angles());
    }
    for (int i = 0; i < beams.length; i++) {
      float wavenumber = frequencies.beamWavenumber(i);
      Arrays.fill(weights, 0);
      Currents.addExpected(weights, 2 * Math.PI * wavenumber * plate.flarePath(), 0, 0);
      farField.radiate(currents.excite(weights, wavenumber), wavenumber, currents.radius());
      float scale = (float) FarField.directivityScale(wavenumber);
      int lane = frequencies.matchCount() + i;
      beams[i] =
          new Beam(
              frequencies.beamFrequency(i),
              Math.hypot(real[lane], imaginary[lane]),
              farField.cut(0, scale),
              farField.cut(1, scale),
              farField.boresightPhase()
                  + 2 * Math.PI * wavenumber * (currents.centre() - plate.throat().z()),
              true);
    }
    return new Response(ModelKind.FAST, frequencies.reflection(real, imaginary), List.of(beams));
  }

  private void reflect(Frequencies frequencies, double portImpedance) {
    line.clear(frequencies.highest());
    FlaredLine.build(plate, line);
    line.solve(frequencies.wavenumbers());
    real = Kernels.atLeast(real, frequencies.size());
    imaginary = Kernels.atLeast(imaginary, frequencies.size());
    double own = StripTable.impedance(plate.port().width(), plate.port().gap());
    for (int lane = 0; lane < frequencies.size(); lane++) {
      double size = 2 * Math.PI * frequencies.wavenumbers()[lane] * plate.aperture().gap();
      double magnitude = 1 / Math.sqrt(1 + size * size);
      double phase = -Math.atan(0.6 * size);
      reflection.set(magnitude * Math.cos(phase), magnitude * Math.sin(phase));
      line.carryToPort(lane, reflection);
      reflection.addStep((own - portImpedance) / (own + portImpedance));
      reflection.store(real, imaginary, lane);
    }
  }
}
