package org.temhorn.report.analysis;

import java.util.Collection;
import java.util.Collections;
import java.util.List;
import org.temhorn.physics.response.AssemblyBeam;
import org.temhorn.physics.response.AssemblyResponse;
import org.temhorn.physics.response.Reflection;

/** Picks frequencies out of a response that was solved for several purposes at once. */
final class Responses {
  private Responses() {}

  /** S11 and the beams at these rising frequencies alone, all of which were solved. */
  static AssemblyResponse at(AssemblyResponse response, List<Double> wanted) {
    double[] frequencies = array(wanted);
    Reflection all = response.reflection();
    float[] real = new float[frequencies.length];
    float[] imaginary = new float[frequencies.length];
    int from = 0;
    for (int i = 0; i < frequencies.length; i++) {
      while (all.frequency(from) < frequencies[i]) {
        from++;
      }
      real[i] = (float) all.s11(from).getReal();
      imaginary[i] = (float) all.s11(from).getImaginary();
    }
    return new AssemblyResponse(
        response.model(), new Reflection(frequencies, real, imaginary), beamsAt(response, wanted));
  }

  /** The beams at these rising frequencies. */
  static List<AssemblyBeam> beamsAt(AssemblyResponse response, List<Double> frequencies) {
    return response.beams().stream()
        .filter(beam -> Collections.binarySearch(frequencies, beam.frequency()) >= 0)
        .toList();
  }

  static double[] array(Collection<Double> frequencies) {
    return frequencies.stream().mapToDouble(Double::doubleValue).toArray();
  }
}
