package org.temhorn.optimizer.internal.diagnosis;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleFunction;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.temhorn.optimizer.spec.Range;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.geometry.ImpossibleAssemblyException;
import org.temhorn.physics.response.Reflection;
import org.temhorn.physics.response.Sampling;

/**
 * Fits build errors and the adapter's delay to a measurement, by Gauss-Newton steps from the drawn
 * horn's slopes with Broyden's update. Every fit that it returns is a solution of the built horn.
 */
public final class ErrorFit {
  private static final int MOST_SOLUTIONS = 4;

  /** A step is worth a solution if it promises this share of the drawn horn's squared misfit. */
  private static final double FIRST_GAIN = 0.1;

  /** Later steps must promise this share of the misfit that is left, and a little of the whole. */
  private static final double LATER_GAIN = 0.05;

  private static final double LEAST_GAIN = 3e-4;

  private final Assembly drawn;
  private final ReflectionModel model;
  private final Sampling sampling;
  private final Reflection predicted;
  private final Map<ErrorKind, Assembly> copies = new EnumMap<>(ErrorKind.class);
  private final Map<ErrorKind, Reflection> probed = new EnumMap<>(ErrorKind.class);

  /**
   * A horn with these build errors, and how well it matches the trace.
   *
   * @param sizes in SI units; empty for the horn as drawn
   * @param delay the adapter's, one way
   * @param rms of the difference in S11 that is left
   */
  public record Fit(Map<ErrorKind, Double> sizes, double delay, double rms, Reflection predicted) {}

  ErrorFit(Assembly drawn, ReflectionModel model, Sampling sampling) {
    this.drawn = drawn;
    this.model = model;
    this.sampling = sampling;
    for (ErrorKind kind : ErrorKind.values()) {
      try {
        Assembly copy = ErrorKind.build(drawn, Map.of(kind, kind.probe(drawn)));
        if (!copy.equals(drawn) && model.takes(copy)) {
          copies.put(kind, copy);
        }
      } catch (ImpossibleAssemblyException noRoom) {
        // A horn that cannot be built with the least of this error was not built with it.
      }
    }
    List<ErrorKind> sloped =
        kinds().stream().filter(kind -> ReflectionModel.sharesMesh(drawn, copy(kind))).toList();
    List<Reflection> solved =
        model.withSlopes(drawn, sloped.stream().map(this::copy).toList(), sampling);
    predicted = solved.get(0);
    sloped.forEach(kind -> probed.put(kind, solved.get(probed.size() + 1)));
  }

  List<ErrorKind> kinds() {
    return List.copyOf(copies.keySet());
  }

  private Assembly copy(ErrorKind kind) {
    return Objects.requireNonNull(copies.get(kind));
  }

  /** A copy with a mesh of its own costs a whole solution, so it waits until it is needed. */
  private Reflection probed(ErrorKind kind) {
    return probed.computeIfAbsent(kind, unsolved -> model.built(drawn, copy(kind), sampling));
  }

  Fit asDrawn(Residual residual) {
    return fit(residual, Map.of(), predicted);
  }

  /** The best sizes of these errors together; the horn as drawn if they explain next to nothing. */
  Fit best(Residual residual, List<ErrorKind> kinds) {
    Fit best = asDrawn(residual);
    double whole = best.rms() * best.rms();
    RealVector at = residual.of(predicted);
    // Sizes count in probes, which scales the columns alike.
    RealVector sizes = new ArrayRealVector(kinds.size());
    RealMatrix slopes = MatrixUtils.createRealMatrix(at.getDimension(), kinds.size());
    for (int k = 0; k < kinds.size(); k++) {
      slopes.setColumnVector(k, residual.of(probed(kinds.get(k))).subtract(at));
    }
    for (int solutions = 0; solutions < MOST_SOLUTIONS; solutions++) {
      Step step = step(residual, kinds, sizes, at, slopes);
      double promised = best.rms() * best.rms() - step.rms() * step.rms();
      double needed =
          solutions == 0
              ? FIRST_GAIN * whole
              : Math.max(LATER_GAIN * best.rms() * best.rms(), LEAST_GAIN * whole);
      if (!(promised > needed) || step.change().getNorm() == 0) {
        break;
      }
      sizes = sizes.add(step.change());
      Map<ErrorKind, Double> error = inSi(kinds, sizes);
      Reflection built;
      try {
        built = model.built(drawn, ErrorKind.build(drawn, error), sampling);
      } catch (ImpossibleAssemblyException beyondBuilding) {
        break;
      }
      Fit fit = fit(residual, error, built);
      best = fit.rms() < best.rms() ? fit : best;
      RealVector surprise = residual.of(built).subtract(at).subtract(slopes.operate(step.change()));
      slopes =
          slopes.add(
              surprise.outerProduct(
                  step.change().mapDivide(step.change().dotProduct(step.change()))));
      at = residual.of(built);
    }
    return best;
  }

  /** A change of the sizes, and the misfit that the slopes promise for it. */
  private record Step(RealVector change, double rms) {}

  private Step step(
      Residual residual,
      List<ErrorKind> kinds,
      RealVector sizes,
      RealVector at,
      RealMatrix slopes) {
    RealMatrix inverse = new SingularValueDecomposition(slopes).getSolver().getInverse();
    List<Range> limits = new ArrayList<>();
    kinds.forEach(kind -> limits.add(kind.plausible(drawn)));
    DoubleFunction<Step> forDelay =
        delay -> {
          RealVector difference = residual.measuredWithout(delay).subtract(at);
          RealVector change = inverse.operate(difference);
          for (int k = 0; k < kinds.size(); k++) {
            double unit = kinds.get(k).probe(drawn);
            double wanted = sizes.getEntry(k) + change.getEntry(k);
            double allowed =
                Math.max(limits.get(k).low() / unit, Math.min(limits.get(k).high() / unit, wanted));
            change.setEntry(k, allowed - sizes.getEntry(k));
          }
          return new Step(change, residual.rms(difference.subtract(slopes.operate(change))));
        };
    return forDelay.apply(residual.bestDelay(delay -> forDelay.apply(delay).rms()));
  }

  private static Fit fit(Residual residual, Map<ErrorKind, Double> sizes, Reflection predicted) {
    RealVector wanted = residual.of(predicted);
    double delay = residual.bestDelay(d -> residual.measuredWithout(d).getDistance(wanted));
    return new Fit(
        sizes, delay, residual.rms(residual.measuredWithout(delay).subtract(wanted)), predicted);
  }

  private Map<ErrorKind, Double> inSi(List<ErrorKind> kinds, RealVector sizes) {
    Map<ErrorKind, Double> error = new EnumMap<>(ErrorKind.class);
    for (int k = 0; k < kinds.size(); k++) {
      error.put(kinds.get(k), sizes.getEntry(k) * kinds.get(k).probe(drawn));
    }
    return error;
  }
}
