package org.temhorn.report.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.temhorn.formats.input.Frequencies;
import org.temhorn.formats.store.Decimals;
import org.temhorn.physics.response.Band;
import org.temhorn.physics.response.Reflection;

/** The matched band of a prediction, and how a measurement's differs from it, in words. */
final class MatchSummary {
  private static final String HEADING = "Matched band (return loss of 10 dB or more), ";
  private static final int MOST_BANDS_NAMED = 6;

  private MatchSummary() {}

  static String predicted(Reflection prediction) {
    return HEADING + "predicted: " + describe(new MatchedBands(prediction));
  }

  /** The measurement's matched band, and its differences over the band that both cover. */
  static List<String> measured(Reflection prediction, Reflection measurement) {
    List<String> lines = new ArrayList<>();
    lines.add(HEADING + "measured:  " + describe(new MatchedBands(measurement)));
    MagnitudeCurve predictedCurve = new MagnitudeCurve(prediction);
    MagnitudeCurve measuredCurve = new MagnitudeCurve(measurement);
    Band shared = predictedCurve.overlap(measuredCurve.band()).orElseThrow();
    MatchedBands predicted = new MatchedBands(predictedCurve.within(shared));
    MatchedBands measured = new MatchedBands(measuredCurve.within(shared));
    if (predicted.widest().isPresent() && measured.widest().isPresent()) {
      lines.add("Difference, measured minus predicted: " + shifts(predicted, measured));
    }
    lines.add(
        "Difference in |S11|: %s rms over %s"
            .formatted(
                Decimals.fixed(predictedCurve.rmsDifference(measuredCurve, shared), 3),
                Frequencies.show(shared)));
    return lines;
  }

  /** As in "2.50-4.10 GHz, 4.80-11.00 GHz". */
  static String bands(MatchedBands matched) {
    List<Band> bands = matched.all();
    if (bands.isEmpty()) {
      return "none";
    }
    return bands.size() <= MOST_BANDS_NAMED
        ? bands.stream().map(MatchSummary::show).collect(Collectors.joining(", "))
        : show(matched.widest().orElseThrow()) + " and " + (bands.size() - 1) + " narrower ones";
  }

  private static String describe(MatchedBands matched) {
    boolean isCut =
        matched.all().stream()
            .anyMatch(band -> matched.isOpen(band.low()) || matched.isOpen(band.high()));
    return bands(matched) + (isCut ? " (as far as the samples go)" : "");
  }

  private static String shifts(MatchedBands predicted, MatchedBands measured) {
    Band from = predicted.widest().orElseThrow();
    Band to = measured.widest().orElseThrow();
    String edges =
        "lower edge "
            + shift(predicted, from.low(), measured, to.low())
            + ", upper edge "
            + shift(predicted, from.high(), measured, to.high());
    if (predicted.all().size() == 1 && measured.all().size() == 1) {
      return edges;
    }
    return "lowest matched frequency "
        + shift(predicted, predicted.all().get(0).low(), measured, measured.all().get(0).low())
        + "; the widest band's "
        + edges;
  }

  private static String shift(
      MatchedBands predicted, double from, MatchedBands measured, double to) {
    if (predicted.isOpen(from) || measured.isOpen(to)) {
      return "beyond the samples";
    }
    String difference = Decimals.fixed((to - from) / 1e9, decimals(from));
    return (difference.startsWith("-") ? "" : "+") + difference + " GHz";
  }

  private static String show(Band band) {
    String high = Decimals.fixed(band.high() / 1e9, decimals(band.low())) + " GHz";
    return band.isSingle()
        ? high
        : Decimals.fixed(band.low() / 1e9, decimals(band.low())) + "-" + high;
  }

  /** Enough for three figures in gigahertz. */
  private static int decimals(double frequency) {
    return Math.max(2, 11 - (int) Math.floor(Math.log10(Math.max(1, frequency))));
  }
}
