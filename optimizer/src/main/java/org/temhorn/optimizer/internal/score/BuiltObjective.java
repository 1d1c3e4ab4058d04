package org.temhorn.optimizer.internal.score;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.temhorn.optimizer.internal.shape.Geometry;
import org.temhorn.optimizer.spec.Tolerances;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.response.AssemblyResponse;
import org.temhorn.physics.response.Sampling;

/**
 * What built horns keep of the first objective. The yield does not count it, and a polished figure
 * can lie far beyond what a workshop will reach.
 *
 * @param drawn its value for the horn as drawn
 * @param built the value that {@link #SHARE} of the built horns reach
 */
public record BuiltObjective(Reading reading, double drawn, double built) {

  public static final double SHARE = 0.8;

  /**
   * Empty unless the first objective is electrical.
   *
   * @param sampling the frequencies at which built horns are judged, which the response must hold
   */
  public static Optional<BuiltObjective> of(
      Scorer scorer,
      Geometry horn,
      AssemblyResponse response,
      Sampling sampling,
      BuiltCopies.Solver solver) {
    Optional<Integer> first =
        scorer.spec().aims().stream()
            .findFirst()
            .map(scorer::indexOf)
            .filter(index -> scorer.readings().get(index).isElectrical())
            // It needs the planes between the cuts, which a stored response does not keep.
            .filter(index -> scorer.readings().get(index).figure() != Figure.OFF_AXIS_LEVEL);
    if (first.isEmpty()
        || Stream.of(Tolerances.Kind.values())
            .allMatch(kind -> scorer.spec().build().of(kind) == 0)) {
      return Optional.empty();
    }
    int index = first.get();
    double[] readings = scorer.measure(horn, response);
    Curves curves = new Curves(scorer, sampling, horn, response, readings, false);
    List<Bound> asDrawn =
        List.of(new Bound(scorer.readings().get(index), index, readings[index], false));
    double built =
        new BuiltCopies(scorer, horn, curves, curves.narrowed(response), sampling, asDrawn, solver)
            .scatter(curves, asDrawn)
            .reachedBy(SHARE, curves.span(index));
    return Optional.of(new BuiltObjective(scorer.readings().get(index), readings[index], built))
        .filter(each -> Double.isFinite(built));
  }

  public String note() {
    return "Built within the tolerances, %s%% of the best horn's copies reach a %s of %s; as drawn it has %s."
        .formatted(
            Math.round(100 * SHARE),
            reading.figure().key(),
            Wording.value(reading.figure(), built),
            Wording.value(reading.figure(), drawn));
  }
}
