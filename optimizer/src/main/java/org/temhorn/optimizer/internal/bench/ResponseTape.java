package org.temhorn.optimizer.internal.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.temhorn.physics.response.Beam;
import org.temhorn.physics.response.Cut;
import org.temhorn.physics.response.ModelKind;
import org.temhorn.physics.response.Reflection;
import org.temhorn.physics.response.Response;

/** A response as plain numbers, for the checkpoint. */
final class ResponseTape {
  private ResponseTape() {}

  static Tape write(Response response, Tape tape) {
    Reflection reflection = response.reflection();
    tape.add(response.model() == ModelKind.FULL_WAVE ? 1 : 0).add(reflection.size());
    for (int i = 0; i < reflection.size(); i++) {
      Complex s11 = reflection.s11(i);
      tape.add(reflection.frequency(i)).add(s11.getReal()).add(s11.getImaginary());
    }
    tape.add(response.beams().size());
    for (Beam beam : response.beams()) {
      tape.add(beam.frequency()).add(beam.reflection());
      write(beam.hPlane(), tape);
      write(beam.ePlane(), tape);
      tape.add(beam.boresightPhase());
    }
    return tape;
  }

  static Response read(Tape tape) {
    ModelKind model = tape.next() == 1 ? ModelKind.FULL_WAVE : ModelKind.FAST;
    double[] frequencies = new double[(int) tape.next()];
    float[] real = new float[frequencies.length];
    float[] imaginary = new float[frequencies.length];
    for (int i = 0; i < frequencies.length; i++) {
      frequencies[i] = tape.next();
      real[i] = (float) tape.next();
      imaginary[i] = (float) tape.next();
    }
    List<Beam> beams = new ArrayList<>();
    for (int left = (int) tape.next(); left > 0; left--) {
      beams.add(new Beam(tape.next(), tape.next(), cut(tape), cut(tape), tape.next(), true));
    }
    return new Response(model, new Reflection(frequencies, real, imaginary), beams);
  }

  private static void write(Cut cut, Tape tape) {
    tape.addAll(IntStream.range(0, cut.size()).mapToDouble(cut::directivity).toArray());
  }

  private static Cut cut(Tape tape) {
    double[] values = tape.nextArray();
    float[] directivity = new float[values.length];
    for (int i = 0; i < values.length; i++) {
      directivity[i] = (float) values[i];
    }
    return new Cut(directivity);
  }
}
