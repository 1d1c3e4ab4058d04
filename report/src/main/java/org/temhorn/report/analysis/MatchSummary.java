package org.temhorn.report.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.temhorn.formats.input.Frequencies;
import org.temhorn.formats.store.Decimals;
import org.temhorn.physics.response.Band;
import org.temhorn.physics.response.Reflection;

/** The matched band of a prediction, and how a measurement's differs from it, in words. */
final class MatchSummary {
  private static final int MOST_BANDS_NAMED = 6;

  private MatchSummary() {}

  static List<String> of(Reflection prediction, Optional<Reflection> measurement) {
    MatchedBands predicted = new MatchedBands(prediction);
    List<String> lines = new ArrayList<>();
    lines.add("Matched band (return loss of 10 dB or more), predicted: " + describe(predicted));
    if (measurement.isPresent()) {
      MatchedBands measured = new MatchedBands(measurement.get());
      lines.add("Matched band (return loss of 10 dB or more), measured:  " + describe(measured));
      if (predicted.widest().isPresent() && measured.widest().isPresent()) {
        lines.add("Difference, measured minus predicted: " + shifts(predicted, measured));
      }
      Trace trace = new Trace(prediction);
      Trace other = new Trace(measurement.get());
      trace
          .overlap(other.band())
          .ifPresent(
              shared ->
                  lines.add(
                      "Difference in |S11|: %s rms over %s"
                          .formatted(
                              Decimals.fixed(trace.rmsDifference(other, shared), 3),
                              Frequencies.show(shared))));
    }
    return lines;
  }

  private static String describe(MatchedBands matched) {
    List<Band> bands = matched.all();
    if (bands.isEmpty()) {
      return "none";
    }
    boolean isCut =
        matched.isOpen(bands.get(0).low()) || matched.isOpen(bands.get(bands.size() - 1).high());
    String named =
        bands.size() <= MOST_BANDS_NAMED
            ? bands.stream().map(MatchSummary::show).collect(Collectors.joining(", "))
            : show(matched.widest().orElseThrow())
                + " and "
                + (bands.size() - 1)
                + " narrower ones";
    return named + (isCut ? " (as far as the samples go)" : "");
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
