package org.temhorn.optimizer.internal.diagnosis;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.temhorn.optimizer.internal.diagnosis.ErrorFit.Fit;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.response.Band;
import org.temhorn.physics.response.Reflection;
import org.temhorn.physics.response.Sampling;

/** How a measured S11 differs from a horn's prediction, and which build error explains that. */
public final class Diagnosis {
  /** Fewer could be fitted by anything. */
  public static final int LEAST_POINTS = 10;

  private static final int MOST_POINTS = 101;

  /** The least share that counts as an explanation. */
  private static final double EXPLAINS = 0.5;

  /** Shares closer than this are a tie. */
  private static final double TIE = 0.1;

  /** Below this rms, the difference may be the solver's own error or the calibration's. */
  public static final double AGREEMENT = 0.01;

  /** A difference that favours neither magnitude nor phase gives a ratio of √2. */
  private static final double PHASE_ASTRAY = 4;

  private final Residual residual;
  private final List<ErrorKind> tried;
  private final Fit drawn;
  private final List<Fit> singles;
  private final Optional<Fit> explanation;

  private Diagnosis(ErrorFit fits, Residual residual) {
    this.residual = residual;
    tried = fits.kinds();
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
      // Thicker sheet acts much as a wider cut does, so the two cannot be fitted together.
      Fit together =
          fits.best(
              residual, fits.kinds().stream().filter(kind -> kind != ErrorKind.THICKNESS).toList());
      best = share(together) > share(best) + TIE ? together : best;
    }
    explanation = Optional.of(best).filter(fit -> share(fit) >= EXPLAINS);
  }

  /**
   * Solves the horn at the trace's own frequencies.
   *
   * @param measured against the port's impedance
   * @return nothing if the trace has fewer than {@link #LEAST_POINTS} in the band
   */
  public static Optional<Diagnosis> of(
      Reflection measured,
      boolean hasPhase,
      Assembly horn,
      double portImpedance,
      Band band,
      ReflectionModel model) {
    Reflection trace = within(measured, band);
    if (trace.size() < LEAST_POINTS) {
      return Optional.empty();
    }
    double[] frequencies = IntStream.range(0, trace.size()).mapToDouble(trace::frequency).toArray();
    ErrorFit fits =
        new ErrorFit(
            horn,
            model,
            new Sampling(portImpedance, frequencies, new double[0], Sampling.USUAL_ANGLES));
    Diagnosis diagnosis = new Diagnosis(fits, new Residual(trace, hasPhase));
    Residual magnitudes = new Residual(trace, false);
    boolean isAstray =
        diagnosis.explanation.isEmpty()
            && diagnosis.drawn.rms() > AGREEMENT
            && diagnosis.drawn.rms() > PHASE_ASTRAY * fits.asDrawn(magnitudes).rms();
    return Optional.of(isAstray ? new Diagnosis(fits, magnitudes) : diagnosis);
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

  /** The points of the trace that were compared. */
  public Reflection measured() {
    return residual.measured();
  }

  /** False if the trace has no phase, or none that an adapter's delay explains. */
  public boolean usesPhase() {
    return residual.usesPhase();
  }

  /** A measured point with the adapter's delay removed; NaN if phase was not used. */
  public Complex measuredWithoutDelay(int index) {
    return usesPhase() ? Residual.without(delay(), measured(), index) : Complex.NaN;
  }

  /** The errors that this horn can have and the model can solve. */
  public List<ErrorKind> tried() {
    return tried;
  }

  /** The horn with no build error. */
  public Fit asDrawn() {
    return drawn;
  }

  /** The build errors that explain the difference, if any do. */
  public Optional<Fit> explanation() {
    return explanation;
  }

  /** Each kind of error fitted alone, best first. */
  public List<Fit> singleErrors() {
    return singles;
  }

  /** The single errors, other than this fit, that explain nearly as much as it does. */
  public List<Fit> alternativesTo(Fit best) {
    return singles.stream()
        .filter(fit -> !fit.equals(best) && share(fit) > share(best) - TIE)
        .toList();
  }

  /** Of the mean square difference, the part that this fit removes. */
  public double share(Fit fit) {
    return drawn.rms() == 0 ? 0 : 1 - Math.pow(fit.rms() / drawn.rms(), 2);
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
