package org.temhorn.physics.internal.fast;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.temhorn.physics.geometry.Horn;
import org.temhorn.physics.internal.kernel.Kernels;
import org.temhorn.physics.internal.line.FrequencyGrid;
import org.temhorn.physics.internal.line.MutableReflection;
import org.temhorn.physics.response.Beam;
import org.temhorn.physics.response.ModelKind;
import org.temhorn.physics.response.Reflection;
import org.temhorn.physics.response.Response;
import org.temhorn.physics.response.Sampling;

/** One thread's working memory for the fast model. */
public final class FastSolver {
  private final UnrolledPlate plate = new UnrolledPlate();
  private final Proportions proportions = new Proportions();
  private final Match match;
  private final Radiation radiation;
  private @Nullable FrequencyGrid known;

  public FastSolver(Kernels kernels, Coefficients coefficients) {
    match = new Match(kernels, coefficients.echoes());
    radiation = new Radiation(kernels, coefficients.currents());
  }

  public Response solve(Horn horn, Sampling sampling) {
    FrequencyGrid frequencies = FrequencyGrid.of(sampling, known);
    known = frequencies;
    plate.set(horn);
    frequencies.checkExtent(plate.extent());
    proportions.measure(plate);
    match.solve(plate, proportions, frequencies);
    double own = StripTable.impedance(horn.port().width(), horn.port().gap());
    double step = (own - sampling.portImpedance()) / (own + sampling.portImpedance());

    Beam[] beams = new Beam[frequencies.beamCount()];
    if (beams.length > 0) {
      radiation.prepare(plate, proportions, frequencies, sampling.angles());
    }
    for (int i = 0; i < beams.length; i++) {
      beams[i] =
          radiation.beam(frequencies, i, match.reflection(frequencies.matchCount() + i), step);
    }
    return new Response(ModelKind.FAST, reflection(frequencies, step), List.of(beams));
  }

  private Reflection reflection(FrequencyGrid frequencies, double step) {
    float[] real = new float[frequencies.matchCount()];
    float[] imaginary = new float[real.length];
    for (int lane = 0; lane < real.length; lane++) {
      MutableReflection reflection = match.reflection(lane);
      reflection.addStep(step);
      reflection.store(real, imaginary, lane);
    }
    return frequencies.reflection(real, imaginary);
  }
}
