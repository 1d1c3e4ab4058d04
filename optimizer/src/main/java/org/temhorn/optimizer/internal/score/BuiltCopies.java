package org.temhorn.optimizer.internal.score;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.commons.math3.util.MathArrays;
import org.temhorn.optimizer.internal.shape.BuildVariation;
import org.temhorn.optimizer.internal.shape.Geometry;
import org.temhorn.optimizer.internal.slopes.ResponseSlopes;
import org.temhorn.optimizer.internal.slopes.SlopeGrid;
import org.temhorn.physics.fullwave.Linearized;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.geometry.ImpossibleAssemblyException;
import org.temhorn.physics.response.AssemblyResponse;
import org.temhorn.physics.response.Sampling;

/**
 * A horn's response to each of a workshop's errors: by its slopes, and by real solutions across the
 * tolerance where that is too wide for slopes.
 */
public final class BuiltCopies {
  /** In steps. An error that moves no limited quantity by more is taken as linear, unchecked. */
  private static final double SURELY_LINEAR = 1.2;

  /** In steps. Slopes that miss a real solution by less are kept. */
  private static final double AGREEMENT = 0.1;

  private static final double[] ENDS = {-1, 1};
  private static final double[] BETWEEN = {-0.7, -0.35, 0.35, 0.7};

  /** The model that solves them. */
  public interface Solver {
    AssemblyResponse solve(Assembly assembly, Sampling sampling);

    Linearized solveWithSlopes(Assembly base, List<Assembly> changed, Sampling sampling);
  }

  private final Geometry geometry;
  private final AssemblyResponse drawn;
  private final List<BuildVariation> variations;
  private final Optional<ResponseSlopes> slopes;

  /**
   * By variation and share of its tolerance. Share 0 is the horn as drawn, on the same mesh level.
   */
  private final Map<Integer, SortedMap<Double, AssemblyResponse>> solved = new TreeMap<>();

  /**
   * @param judged the curves by which built horns are judged
   * @param drawn the horn's best response, at the frequencies of any curves that {@link #scatter}
   *     will get
   * @param sampling of that response
   * @param bounds the limits that built horns are held against
   */
  public BuiltCopies(
      Scorer scorer,
      Geometry geometry,
      Curves judged,
      AssemblyResponse drawn,
      Sampling sampling,
      List<Bound> bounds,
      Solver solver) {

    this.geometry = geometry;
    this.drawn = drawn;
    Assembly base = BuildVariation.baseOf(geometry.assembly(), scorer.spec().build());
    variations = bounds.isEmpty() ? List.of() : BuildVariation.of(base, scorer.spec().build());
    if (variations.isEmpty()) {
      slopes = Optional.empty();
      return;
    }
    SlopeGrid grid =
        SlopeGrid.of(judged.sampling(), geometry.pathLength(), urgency(judged, bounds));
    Linearized linearized =
        solver.solveWithSlopes(
            base, variations.stream().map(BuildVariation::slightlyOff).toList(), grid.sampling());
    slopes = Optional.of(new ResponseSlopes(grid, linearized, drawn, geometry.pathLength()));
    List<BuildShift> linear = shifts(judged);
    BuildScatter scatter = new BuildScatter(judged, bounds, linear);
    Supplier<AssemblyResponse> asDrawn =
        () ->
            solved.values().stream()
                .findFirst()
                .map(each -> each.get(0.0))
                .orElseGet(() -> solver.solve(base, sampling));
    for (int i = 0; i < variations.size(); i++) {
      if (scatter.stepsMoved(linear.get(i).slope()) > SURELY_LINEAR) {
        SortedMap<Double, AssemblyResponse> real = new TreeMap<>(Map.of(0.0, asDrawn.get()));
        solveAt(ENDS, variations.get(i), real, assembly -> solver.solve(assembly, sampling));
        if (real.size() <= ENDS.length
            || scatter.stepsMissed(linear.get(i).slope(), changes(judged, real)) > AGREEMENT) {
          solveAt(BETWEEN, variations.get(i), real, assembly -> solver.solve(assembly, sampling));
          solved.put(i, real);
        }
      }
    }
  }

  /** How built horns scatter along some curves of this horn. */
  public BuildScatter scatter(Curves curves, List<Bound> bounds) {
    return new BuildScatter(curves, bounds, shifts(curves));
  }

  private List<BuildShift> shifts(Curves curves) {
    List<BuildShift> shifts = new ArrayList<>();
    double[] centre = curves.vector(geometry, drawn);
    for (int i = 0; i < variations.size(); i++) {
      double[] change =
          MathArrays.ebeSubtract(curves.vector(geometry, slopes.orElseThrow().changed(i)), centre);
      BuildShift linear =
          BuildShift.linear(
              variations.get(i), MathArrays.scale(1 / variations.get(i).smallShare(), change));
      shifts.add(
          Optional.ofNullable(solved.get(i))
              .map(real -> linear.through(changes(curves, real)))
              .orElse(linear));
    }
    return shifts;
  }

  private SortedMap<Double, double[]> changes(
      Curves curves, SortedMap<Double, AssemblyResponse> real) {
    SortedMap<Double, double[]> changes = new TreeMap<>();
    real.forEach((share, response) -> changes.put(share, curves.vector(geometry, response)));
    double[] asDrawn = Objects.requireNonNull(changes.remove(0.0));
    changes.replaceAll((share, vector) -> MathArrays.ebeSubtract(vector, asDrawn));
    return changes;
  }

  private static void solveAt(
      double[] shares,
      BuildVariation variation,
      Map<Double, AssemblyResponse> into,
      Function<Assembly, AssemblyResponse> solver) {
    for (double share : shares) {
      built(variation, share).map(solver).ifPresent(response -> into.put(share, response));
    }
  }

  private static Optional<Assembly> built(BuildVariation variation, double share) {
    try {
      return Optional.of(variation.built().apply(share));
    } catch (ImpossibleAssemblyException impossible) {
      return Optional.empty();
    }
  }

  private static Map<Double, Double> urgency(Curves curves, List<Bound> bounds) {
    Map<Double, Double> urgency = new TreeMap<>();
    double[] centre = curves.centre();
    for (Bound bound : bounds) {
      Curves.Span span = curves.span(bound.index());
      for (int place : span.readsBeams() ? span.places() : new int[0]) {
        urgency.merge(
            span.frequency(place),
            -bound.margin(span.reading(span.size(centre, place))),
            Math::max);
      }
    }
    return urgency;
  }
}
