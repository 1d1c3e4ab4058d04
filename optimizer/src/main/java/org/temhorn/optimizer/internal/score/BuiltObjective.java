package org.temhorn.optimizer.internal.score;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.temhorn.optimizer.internal.shape.BuildVariation;
import org.temhorn.optimizer.internal.shape.Geometry;
import org.temhorn.physics.fullwave.Linearized;
import org.temhorn.physics.geometry.Assembly;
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
   * @param solver gives the responses of the horn and of changed copies
   */
  public static Optional<BuiltObjective> of(
      Scorer scorer,
      Geometry horn,
      AssemblyResponse response,
      Sampling sampling,
      BiFunction<List<Assembly>, Sampling, Linearized> solver) {
    List<BuildVariation> variations = BuildVariation.of(horn.assembly(), scorer.spec().build());
    Optional<Integer> first =
        scorer.spec().aims().stream()
            .findFirst()
            .map(scorer::indexOf)
            .filter(index -> scorer.readings().get(index).isElectrical());
    if (first.isEmpty() || variations.isEmpty()) {
      return Optional.empty();
    }
    int index = first.get();
    double[] readings = scorer.measure(horn, response);
    Curves curves = new Curves(scorer, sampling, horn, response, readings);
    SlopeGrid grid = SlopeGrid.of(scorer, curves, curves.centre(), horn, true);
    List<Assembly> copies = variations.stream().map(BuildVariation::copy).toList();
    List<double[]> changes =
        grid.changes(
            horn,
            copies.stream().map(Geometry::of).toList(),
            solver.apply(copies, grid.sampling()));
    double built =
        new BuildScatter(scorer, curves, curves.centre(), variations, changes)
            .reachedBy(SHARE, curves.span(index));
    return Optional.of(new BuiltObjective(scorer.readings().get(index), readings[index], built));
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
