package org.temhorn.optimizer.internal.slopes;

import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.temhorn.physics.response.AssemblyBeam;
import org.temhorn.physics.response.Beam;
import org.temhorn.physics.response.Cut;

/** A beam as one array of numbers, so that changes of it can be added and interpolated. */
final class BeamNumbers {
  private static final int PHASE = 0;
  private static final int SCALARS = 3;

  private BeamNumbers() {}

  /** The change from one beam to another, laid out as a third is, whose angles may be finer. */
  static float[] change(AssemblyBeam from, AssemblyBeam to, AssemblyBeam layout) {
    float[] change = of(to, layout);
    add(-1, of(from, layout), change);
    change[PHASE] = (float) Math.IEEEremainder(change[PHASE], 2 * Math.PI);
    return change;
  }

  static AssemblyBeam changed(AssemblyBeam whole, float[] change) {
    float[] numbers = of(whole, whole);
    add(1, change, numbers);
    FloatBuffer read = FloatBuffer.wrap(numbers);
    float phase = read.get();
    float reflection = read.get();
    float efficiency = read.get();
    Map<Double, Double> fields = new TreeMap<>(whole.axialFields());
    fields.replaceAll((distance, field) -> (double) read.get());
    List<Cut> cuts = new ArrayList<>();
    for (Cut cut : cuts(whole)) {
      float[] positive = next(read, cut.size());
      cuts.add(new Cut(positive, cut.isSymmetric() ? positive : next(read, cut.size())));
    }
    Beam beam =
        new Beam(
            whole.frequency(),
            reflection,
            cuts.get(0),
            cuts.get(1),
            phase,
            whole.beam().hasBackLobe());
    return new AssemblyBeam(beam, efficiency, fields, cuts.subList(2, cuts.size()));
  }

  static void add(double factor, float[] numbers, float[] sum) {
    float single = (float) factor;
    for (int i = 0; i < sum.length; i++) {
      sum[i] += single * numbers[i];
    }
  }

  private static float[] of(AssemblyBeam whole, AssemblyBeam layout) {
    List<Cut> wanted = cuts(layout);
    int samples = wanted.stream().mapToInt(cut -> (cut.isSymmetric() ? 1 : 2) * cut.size()).sum();
    FloatBuffer numbers = FloatBuffer.allocate(SCALARS + whole.axialFields().size() + samples);
    numbers
        .put((float) whole.beam().boresightPhase())
        .put((float) whole.beam().reflection())
        .put((float) whole.efficiency());
    new TreeMap<>(whole.axialFields()).values().forEach(field -> numbers.put(field.floatValue()));
    List<Cut> cuts = cuts(whole);
    for (int i = 0; i < wanted.size(); i++) {
      put(cuts.get(i), wanted.get(i), numbers);
      if (!wanted.get(i).isSymmetric()) {
        put(cuts.get(i).opposite(), wanted.get(i), numbers);
      }
    }
    return numbers.array();
  }

  private static void put(Cut cut, Cut layout, FloatBuffer numbers) {
    for (int i = 0; i < layout.size(); i++) {
      numbers.put(
          (float)
              (cut.size() == layout.size()
                  ? cut.directivity(i)
                  : cut.directivityAt(i * layout.step())));
    }
  }

  /** A change to first order may take a null below zero. */
  private static float[] next(FloatBuffer read, int count) {
    float[] directivity = new float[count];
    for (int i = 0; i < count; i++) {
      directivity[i] = Math.max(0, read.get());
    }
    return directivity;
  }

  private static List<Cut> cuts(AssemblyBeam beam) {
    return Stream.concat(
            Stream.of(beam.beam().hPlane(), beam.beam().ePlane()), beam.obliqueCuts().stream())
        .toList();
  }
}
