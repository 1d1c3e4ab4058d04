package org.temhorn.physics.reference;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.complex.Complex;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.response.Beam;
import org.temhorn.physics.response.HornModel;
import org.temhorn.physics.response.Response;

/**
 * A model's errors against reference sweeps: rms for S11, and the median of the absolute error for
 * the rest. The four lowest frequencies lie below the horns' band and are left out.
 */
public record Score(
    double s11Magnitude,
    double s11Complex,
    double directivityDb,
    double beamwidthHPercent,
    double beamwidthEPercent,
    double backLobeDb) {
  private static final int BELOW_BAND = 4;

  private record Pair(ReferenceHorn.Row wanted, Complex s11, Beam beam) {}

  public static Score of(HornModel model, List<ReferenceHorn> horns) {
    List<Pair> pairs = new ArrayList<>();
    for (ReferenceHorn horn : horns) {
      Response response = model.solve(horn.horn(), horn.sampling());
      for (int i = BELOW_BAND; i < horn.sweep().size(); i++) {
        pairs.add(
            new Pair(horn.sweep().get(i), response.reflection().s11(i), response.beams().get(i)));
      }
    }
    return new Score(
        rms(pairs, p -> p.s11.abs() - p.wanted.s11().abs()),
        rms(pairs, p -> p.s11.subtract(p.wanted.s11()).abs()),
        median(pairs, p -> Figure.DIRECTIVITY.of(p.beam) - p.wanted.directivity()),
        100 * median(pairs, p -> Figure.BEAMWIDTH_H.of(p.beam) / p.wanted.beamwidthH() - 1),
        100 * median(pairs, p -> Figure.BEAMWIDTH_E.of(p.beam) / p.wanted.beamwidthE() - 1),
        median(pairs, p -> Figure.BACK_LOBE.of(p.beam) - p.wanted.backLobe()));
  }

  private static double rms(List<Pair> pairs, ToDoubleFunction<Pair> error) {
    return Math.sqrt(pairs.stream().mapToDouble(error).map(e -> e * e).average().orElseThrow());
  }

  private static double median(List<Pair> pairs, ToDoubleFunction<Pair> error) {
    double[] sorted = pairs.stream().mapToDouble(error).map(Math::abs).sorted().toArray();
    return (sorted[sorted.length / 2] + sorted[(sorted.length - 1) / 2]) / 2;
  }
}
