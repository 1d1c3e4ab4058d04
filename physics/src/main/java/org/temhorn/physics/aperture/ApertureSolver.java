package org.temhorn.physics.aperture;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.temhorn.physics.geometry.FreeSpace;
import org.temhorn.physics.geometry.Horn;
import org.temhorn.physics.geometry.Station;
import org.temhorn.physics.internal.kernel.Kernels;
import org.temhorn.physics.internal.line.FrequencyGrid;
import org.temhorn.physics.internal.line.Line;
import org.temhorn.physics.internal.line.MutableReflection;
import org.temhorn.physics.response.Beam;
import org.temhorn.physics.response.ModelKind;
import org.temhorn.physics.response.Response;
import org.temhorn.physics.response.Sampling;

/** One thread's working memory for {@link ApertureModel}, and the staircase line (section 3.3). */
final class ApertureSolver {
  private static final int LEAST_STEPS = 64;
  private static final int STEPS_PER_WAVELENGTH = 18;

  private final Line line;
  private final ApertureField field;
  private final MutableReflection reflection = new MutableReflection();
  private @Nullable FrequencyGrid known;

  ApertureSolver(Kernels kernels) {
    line = new Line(kernels);
    field = new ApertureField(kernels);
  }

  Response solve(Horn horn, Sampling sampling) {
    FrequencyGrid frequencies = FrequencyGrid.of(sampling, known);
    known = frequencies;
    Station aperture = horn.aperture();
    frequencies.checkExtent(
        Math.max(aperture.z() - horn.port().z(), Math.max(aperture.gap(), aperture.width())));
    buildStaircase(horn, frequencies.highest(), sampling.portImpedance());
    line.solve(frequencies.wavenumbers());
    double load =
        (FreeSpace.IMPEDANCE - sampling.portImpedance())
            / (FreeSpace.IMPEDANCE + sampling.portImpedance());

    float[] real = new float[frequencies.matchCount()];
    float[] imaginary = new float[real.length];
    for (int lane = 0; lane < real.length; lane++) {
      reflect(lane, load).store(real, imaginary, lane);
    }
    Beam[] beams = new Beam[frequencies.beamCount()];
    if (beams.length > 0) {
      field.prepare(horn, frequencies.beamWavenumber(beams.length - 1), sampling.angles());
    }
    for (int i = 0; i < beams.length; i++) {
      double magnitude = reflect(real.length + i, load).magnitude();
      beams[i] = field.beam(frequencies.beamFrequency(i), frequencies.beamWavenumber(i), magnitude);
    }
    return new Response(
        ModelKind.APERTURE, frequencies.reflection(real, imaginary), List.of(beams));
  }

  private MutableReflection reflect(int lane, double load) {
    reflection.set(load, 0);
    line.carryToPort(lane, reflection);
    return reflection;
  }

  /** Each step has the impedance of eq. 3.28 at its middle, here in units of the port's. */
  private void buildStaircase(Horn horn, double highestWavenumber, double portImpedance) {
    List<Station> stations = horn.stations();
    double stepsPerMetre =
        Math.max(LEAST_STEPS / horn.length(), STEPS_PER_WAVELENGTH * highestWavenumber);
    double square = FreeSpace.IMPEDANCE / portImpedance;
    line.clear(highestWavenumber);
    for (int i = 1; i < stations.size(); i++) {
      Station from = stations.get(i - 1);
      Station to = stations.get(i);
      double length = to.z() - from.z();
      boolean uniform = from.gap() * to.width() == to.gap() * from.width();
      // The allowance keeps rounding, as in a scaled copy, from adding a step.
      int steps = uniform ? 1 : 1 + (int) Math.min(length * stepsPerMetre - 1e-6, 10_000);
      double share = 1.0 / steps;
      for (int step = 0; step < steps; step++) {
        double middle = (step + 0.5) * share;
        double gap = from.gap() + middle * (to.gap() - from.gap());
        double width = from.width() + middle * (to.width() - from.width());
        line.addUniform(length * share, square * gap / width);
      }
    }
  }
}
