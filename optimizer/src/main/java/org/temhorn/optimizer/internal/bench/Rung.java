package org.temhorn.optimizer.internal.bench;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.temhorn.physics.geometry.Horn;
import org.temhorn.physics.internal.mesh.MeshDensity;
import org.temhorn.physics.internal.mesh.MeshPlan;
import org.temhorn.physics.response.Band;
import org.temhorn.physics.response.Beam;
import org.temhorn.physics.response.ModelKind;
import org.temhorn.physics.response.Reflection;
import org.temhorn.physics.response.Response;
import org.temhorn.physics.response.Sampling;

/**
 * One way of solving a horn: full-wave on a mesh up to a frequency, and by the fast model above it.
 *
 * @param top the highest frequency solved full-wave
 */
public record Rung(MeshDensity density, double top) {
  /** As far up the band as this mesh stays within so many unknowns. */
  static Rung within(int unknowns, MeshDensity density, Horn horn, Band band) {
    return new Rung(density, MeshPlan.highestFrequency(horn, band.high(), density, unknowns));
  }

  public Rung on(MeshDensity other) {
    return new Rung(other, top);
  }

  /** The part of a band that is left to the fast model. */
  public static Optional<Band> unverified(Band band, double top) {
    return top >= band.high()
        ? Optional.empty()
        : Optional.of(new Band(Math.max(top, band.low()), band.high()));
  }

  /** The part of a sampling that is solved full-wave, if any. */
  Optional<Sampling> solvedPart(Sampling sampling) {
    double[] match = Arrays.stream(sampling.matchFrequencies()).filter(f -> f <= top).toArray();
    double[] beams = Arrays.stream(sampling.beamFrequencies()).filter(f -> f <= top).toArray();
    return match.length + beams.length == 0
        ? Optional.empty()
        : Optional.of(
            new Sampling(
                sampling.portImpedance(),
                match.length > 0 ? match : beams,
                beams,
                sampling.angles()));
  }

  /**
   * The fast response with its lower part replaced. It keeps its own phases, as a jump between two
   * models would read as group delay.
   */
  Response spliced(Response solved, Response fast) {
    int size = fast.reflection().size();
    double[] frequencies = new double[size];
    float[] real = new float[size];
    float[] imaginary = new float[size];
    for (int i = 0; i < size; i++) {
      frequencies[i] = fast.reflection().frequency(i);
      Complex s11 = (frequencies[i] <= top ? solved : fast).reflection().s11(i);
      real[i] = (float) s11.getReal();
      imaginary[i] = (float) s11.getImaginary();
    }
    List<Beam> beams = new ArrayList<>(fast.beams());
    for (int i = 0; i < solved.beams().size(); i++) {
      Beam beam = solved.beams().get(i);
      double phase = beams.get(i).boresightPhase();
      beams.set(
          i,
          new Beam(beam.frequency(), beam.reflection(), beam.hPlane(), beam.ePlane(), phase, true));
    }
    return new Response(ModelKind.FAST, new Reflection(frequencies, real, imaginary), beams);
  }
}
