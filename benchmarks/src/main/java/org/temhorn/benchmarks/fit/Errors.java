package org.temhorn.benchmarks.fit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.geometry.FreeSpace;
import org.temhorn.physics.geometry.Horn;
import org.temhorn.physics.response.Band;
import org.temhorn.physics.response.Beam;
import org.temhorn.physics.response.HornModel;
import org.temhorn.physics.response.Response;

/** A model's errors against solved horns, where the plate is longer than half a wavelength. */
final class Errors {
  /** The worst return loss and back lobe are taken over a band of this ratio, below the top. */
  private static final double BAND_RATIO = 3.4;

  private final Map<String, DescriptiveStatistics> errors = new LinkedHashMap<>();

  private final int count;

  Errors(HornModel model, List<SolvedHorn> horns) {
    count = horns.size();
    for (SolvedHorn solved : horns) {
      compare(solved, model.solve(solved.horn(), solved.sampling()));
    }
  }

  private void compare(SolvedHorn solved, Response got) {
    Horn horn = solved.horn();
    Response wanted = solved.response();
    double low = FreeSpace.LIGHT_SPEED / (2 * horn.pathLength());
    for (int i = 0; i < wanted.reflection().size(); i++) {
      if (wanted.reflection().frequency(i) >= low) {
        add("|S11|", got.reflection().magnitude(i) - wanted.reflection().magnitude(i));
        add("complex S11", got.reflection().s11(i).subtract(wanted.reflection().s11(i)).abs());
      }
    }
    for (int i = 0; i < wanted.beams().size(); i++) {
      if (wanted.beams().get(i).frequency() >= low) {
        compare(got.beams().get(i), wanted.beams().get(i));
      }
    }
    double top = solved.sampling().band().high();
    Band band = new Band(top / BAND_RATIO, top);
    for (Figure figure : List.of(Figure.RETURN_LOSS, Figure.BACK_LOBE)) {
      add(
          "worst " + figure.column(),
          figure.worst(horn, got, band) - figure.worst(horn, wanted, band));
    }
  }

  private void compare(Beam got, Beam wanted) {
    for (Figure figure : List.of(Figure.DIRECTIVITY, Figure.BACK_LOBE)) {
      add(figure.column(), figure.of(got) - figure.of(wanted));
    }
    for (Figure figure : List.of(Figure.BEAMWIDTH_H, Figure.BEAMWIDTH_E)) {
      add(figure.key() + " %", 100 * (figure.of(got) / figure.of(wanted) - 1));
    }
    double turn = Math.IEEEremainder(got.boresightPhase() - wanted.boresightPhase(), 2 * Math.PI);
    add("boresight phase, deg", Math.toDegrees(turn));
  }

  private void add(String name, double error) {
    errors.computeIfAbsent(name, unused -> new DescriptiveStatistics()).addValue(Math.abs(error));
  }

  double rms(String name) {
    return errors.getOrDefault(name, new DescriptiveStatistics()).getQuadraticMean();
  }

  String table() {
    StringBuilder table = new StringBuilder(count + "\n");
    table.append(
        String.format("  %-24s%9s%9s%9s%9s\n", "Absolute error in", "median", "rms", "90%", "99%"));
    errors.forEach(
        (name, values) ->
            table.append(
                String.format(
                    Locale.ROOT,
                    "  %-24s%9.4f%9.4f%9.4f%9.4f\n",
                    name,
                    values.getPercentile(50),
                    values.getQuadraticMean(),
                    values.getPercentile(90),
                    values.getPercentile(99))));
    return table.toString();
  }
}
