package org.temhorn.physics.internal.sweep;

import java.util.Arrays;
import java.util.function.Consumer;
import org.apache.commons.math3.complex.Complex;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.response.AssemblyBeam;
import org.temhorn.physics.response.AssemblyResponse;
import org.temhorn.physics.response.ModelKind;
import org.temhorn.physics.response.Reflection;
import org.temhorn.physics.response.Sampling;
import org.temhorn.physics.response.SurfaceCurrents;

/** Gathers one horn's response as its frequencies are solved, in any order and on any thread. */
final class ResponseParts {
  private final Assembly assembly;
  private final Readout readout;
  private final double[] matchFrequencies;
  private final double[] beamFrequencies;
  private final float[] real;
  private final float[] imaginary;
  private final AssemblyBeam[] beams;

  ResponseParts(Assembly assembly, Sampling sampling, Readout readout) {
    this.assembly = assembly;
    this.readout = readout;
    matchFrequencies = sampling.matchFrequencies();
    beamFrequencies = sampling.beamFrequencies();
    real = new float[matchFrequencies.length];
    imaginary = new float[matchFrequencies.length];
    beams = new AssemblyBeam[beamFrequencies.length];
  }

  boolean wantsBeam(double frequency) {
    return Arrays.binarySearch(beamFrequencies, frequency) >= 0;
  }

  void add(PortSolution solution, Consumer<SurfaceCurrents> listener) {
    int match = Arrays.binarySearch(matchFrequencies, solution.frequency());
    if (match >= 0) {
      Complex s11 = readout.reflection(solution);
      real[match] = (float) s11.getReal();
      imaginary[match] = (float) s11.getImaginary();
    }
    int beam = Arrays.binarySearch(beamFrequencies, solution.frequency());
    if (beam >= 0) {
      beams[beam] = readout.beam(assembly, solution, listener);
    }
  }

  AssemblyResponse response() {
    return new AssemblyResponse(
        ModelKind.FULL_WAVE,
        new Reflection(matchFrequencies, real, imaginary),
        Arrays.asList(beams));
  }
}
