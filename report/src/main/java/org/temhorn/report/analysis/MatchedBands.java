package org.temhorn.report.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.response.Band;
import org.temhorn.physics.response.Reflection;

/** Where a horn's return loss is 10 dB or more. */
public record MatchedBands(Reflection reflection) {
  private static final double LEAST_RETURN_LOSS = 10;

  /** In order of frequency. An edge lies where the line between two samples crosses 10 dB. */
  public List<Band> all() {
    List<Band> bands = new ArrayList<>();
    int last = reflection.size() - 1;
    double low = reflection.frequency(0);
    for (int i = 1; i <= last; i++) {
      if (isMatched(i) && !isMatched(i - 1)) {
        low = crossing(i);
      } else if (!isMatched(i) && isMatched(i - 1)) {
        bands.add(new Band(low, Math.max(low, crossing(i))));
      }
    }
    if (isMatched(last)) {
      bands.add(new Band(low, reflection.frequency(last)));
    }
    return bands;
  }

  Optional<Band> widest() {
    return all().stream().max(Comparator.comparingDouble(band -> band.high() - band.low()));
  }

  /** Whether the samples end at this edge, so that the match may go on beyond it. */
  boolean isOpen(double edge) {
    return edge == reflection.frequency(0) || edge == reflection.frequency(reflection.size() - 1);
  }

  private boolean isMatched(int index) {
    return Figure.RETURN_LOSS.ofReflection(reflection.magnitude(index)) >= LEAST_RETURN_LOSS;
  }

  /** Interpolates |S11| and not decibels, which curve sharply beside a null. */
  private double crossing(int after) {
    double from = reflection.magnitude(after - 1);
    double part =
        (Math.pow(10, -LEAST_RETURN_LOSS / 20) - from) / (reflection.magnitude(after) - from);
    double start = reflection.frequency(after - 1);
    return Math.min(
        reflection.frequency(after), start + part * (reflection.frequency(after) - start));
  }
}
