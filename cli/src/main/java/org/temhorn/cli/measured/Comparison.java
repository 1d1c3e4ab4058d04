package org.temhorn.cli.measured;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.temhorn.cli.measured.ErrorFit.Fit;
import org.temhorn.cli.store.CsvTable;
import org.temhorn.cli.terminal.TextTable;
import org.temhorn.cli.touchstone.Measurement;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.geometry.FreeSpace;
import org.temhorn.physics.response.Band;
import org.temhorn.physics.response.Reflection;
import org.temhorn.physics.response.Sampling;

/** How a measured S11 differs from a horn's prediction, and which build error explains that. */
public final class Comparison {
  /** Fewer could be fitted by anything. */
  public static final int LEAST_POINTS = 10;

  private static final int MOST_POINTS = 101;

  /** The least share that counts as an explanation. */
  private static final double EXPLAINS = 0.5;

  /** Shares closer than this are a tie. */
  private static final double TIE = 0.1;

  /** Below this rms, the difference may be the solver's own error or the calibration's. */
  private static final double AGREEMENT = 0.01;

  /** A difference that favours neither magnitude nor phase gives a ratio of √2. */
  private static final double PHASE_ASTRAY = 4;

  private final Residual residual;
  private final Fit drawn;
  private final List<Fit> singles;
  private final Optional<Fit> explanation;
  private final boolean hasPhase;

  private Comparison(ErrorFit fits, Residual residual, boolean hasPhase) {
    this.residual = residual;
    this.hasPhase = hasPhase;
    drawn = fits.asDrawn(residual);
    singles =
        drawn.rms() < AGREEMENT
            ? List.of()
            : fits.kinds().stream()
                .map(kind -> fits.best(residual, List.of(kind)))
                .filter(fit -> !fit.sizes().isEmpty())
                .sorted(Comparator.comparingDouble(Fit::rms))
                .toList();
    Fit best = singles.isEmpty() ? drawn : singles.get(0);
    if (drawn.rms() >= AGREEMENT && share(best) < 1 - TIE && fits.kinds().size() > 1) {
      Fit together = fits.best(residual, fits.kinds());
      best = share(together) > share(best) + TIE ? together : best;
    }
    explanation = Optional.of(best).filter(fit -> share(fit) >= EXPLAINS);
  }

  /**
   * Solves the horn at the trace's own frequencies.
   *
   * @return nothing if the trace has fewer than {@link #LEAST_POINTS} in the band
   */
  public static Optional<Comparison> of(
      Measurement measurement,
      Assembly horn,
      double portImpedance,
      Band band,
      ReflectionModel model) {
    Reflection trace = within(measurement.against(portImpedance), band);
    if (trace.size() < LEAST_POINTS) {
      return Optional.empty();
    }
    double[] frequencies = IntStream.range(0, trace.size()).mapToDouble(trace::frequency).toArray();
    ErrorFit fits =
        new ErrorFit(
            horn,
            model,
            new Sampling(portImpedance, frequencies, new double[0], Sampling.USUAL_ANGLES));
    boolean hasPhase = measurement.hasPhase();
    Comparison comparison = new Comparison(fits, new Residual(trace, hasPhase), hasPhase);
    Residual magnitudes = new Residual(trace, false);
    boolean isAstray =
        comparison.explanation.isEmpty()
            && comparison.drawn.rms() > AGREEMENT
            && comparison.drawn.rms() > PHASE_ASTRAY * fits.asDrawn(magnitudes).rms();
    return Optional.of(isAstray ? new Comparison(fits, magnitudes, hasPhase) : comparison);
  }

  /** The adapter's, one way, as fitted along with the explanation; NaN if phase was not used. */
  public double delay() {
    return residual.usesPhase() ? explanation.orElse(drawn).delay() : Double.NaN;
  }

  /** In S11 with the delay removed, or in |S11| if phase was not used. */
  public double rms() {
    return drawn.rms();
  }

  /** In SI units; empty if no build error explains the difference. */
  public Map<ErrorKind, Double> errors() {
    return explanation.map(Fit::sizes).orElse(Map.of());
  }

  /** Of the mean square difference, the part that {@link #errors} removes. */
  public double explainedShare() {
    return explanation.map(this::share).orElse(0.0);
  }

  public List<String> lines() {
    List<String> lines = new ArrayList<>();
    String size =
        TextTable.fixed(rms(), 3) + " rms at " + residual.measured().size() + " frequencies";
    if (residual.usesPhase()) {
      lines.add(
          "Adapter delay removed: %s ps one way (%s mm of air line)"
              .formatted(
                  TextTable.fixed(1e12 * delay(), 1),
                  TextTable.fixed(1e3 * FreeSpace.LIGHT_SPEED * delay(), 1)));
      lines.add("Difference in complex S11: " + size);
    } else {
      lines.add(
          (hasPhase ? "No delay fits the trace's phase" : "The trace has no phase")
              + ", so magnitudes alone are compared: they differ by "
              + size);
    }
    lines.add("Build error: " + verdict());
    return lines;
  }

  /** The prediction, the measurement without the delay, and the horn as it seems to be built. */
  public String table() {
    CsvTable table =
        new CsvTable(
            "frequency_ghz",
            "predicted_re",
            "predicted_im",
            "measured_re",
            "measured_im",
            "measured_magnitude",
            "explained_re",
            "explained_im");
    Reflection trace = residual.measured();
    for (int i = 0; i < trace.size(); i++) {
      Complex predicted = drawn.predicted().s11(i);
      Complex measured = residual.usesPhase() ? Residual.without(delay(), trace, i) : Complex.NaN;
      Complex explained =
          explanation.isPresent() ? explanation.get().predicted().s11(i) : Complex.NaN;
      table.row(
          trace.frequency(i) / 1e9,
          predicted.getReal(),
          predicted.getImaginary(),
          measured.getReal(),
          measured.getImaginary(),
          trace.magnitude(i),
          explained.getReal(),
          explained.getImaginary());
    }
    return table.text();
  }

  private String verdict() {
    if (drawn.rms() < AGREEMENT) {
      return "none shows; a difference below %s is within the model's and a calibration's own error"
          .formatted(AGREEMENT);
    }
    if (explanation.isEmpty()) {
      return "no error in the gap, the cut or the bend explains the difference"
          + (singles.isEmpty()
              ? ""
              : " (the best, %s, only %s)"
                  .formatted(describe(singles.get(0)), percent(singles.get(0))));
    }
    Fit best = explanation.get();
    String verdict =
        "%s explains %s of the difference, leaving %s rms"
            .formatted(describe(best), percent(best), TextTable.fixed(best.rms(), 3));
    return singles.stream()
        .filter(fit -> !fit.equals(best) && share(fit) > share(best) - TIE)
        .map(fit -> "; %s does nearly as well (%s)".formatted(describe(fit), percent(fit)))
        .collect(Collectors.joining("", verdict, ""));
  }

  private double share(Fit fit) {
    return drawn.rms() == 0 ? 0 : 1 - Math.pow(fit.rms() / drawn.rms(), 2);
  }

  private String percent(Fit fit) {
    return TextTable.fixed(100 * share(fit), 0) + "%";
  }

  private static String describe(Fit fit) {
    List<String> parts = new ArrayList<>();
    fit.sizes().forEach((kind, size) -> parts.add(kind.describe(size)));
    return parts.get(0)
        + (parts.size() > 1 ? " with " + String.join(" and ", parts.subList(1, parts.size())) : "");
  }

  /** Evenly thinned out. */
  private static Reflection within(Reflection trace, Band band) {
    int[] inside =
        IntStream.range(0, trace.size()).filter(i -> band.contains(trace.frequency(i))).toArray();
    int count = Math.min(inside.length, MOST_POINTS);
    double[] frequencies = new double[count];
    float[] real = new float[count];
    float[] imaginary = new float[count];
    for (int i = 0; i < count; i++) {
      int index = inside[i * (inside.length - 1) / Math.max(1, count - 1)];
      frequencies[i] = trace.frequency(index);
      real[i] = (float) trace.s11(index).getReal();
      imaginary[i] = (float) trace.s11(index).getImaginary();
    }
    return new Reflection(frequencies, real, imaginary);
  }
}
