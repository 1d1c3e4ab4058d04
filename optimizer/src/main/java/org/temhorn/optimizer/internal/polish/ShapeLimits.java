package org.temhorn.optimizer.internal.polish;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.temhorn.optimizer.internal.genome.SizeLimits;
import org.temhorn.optimizer.internal.score.Bound;
import org.temhorn.optimizer.internal.score.Reading;
import org.temhorn.optimizer.internal.score.Scorer;
import org.temhorn.optimizer.internal.shape.Design;
import org.temhorn.optimizer.internal.shape.PlateRows;
import org.temhorn.optimizer.internal.shape.Roll;
import org.temhorn.optimizer.internal.space.DesignSpace;
import org.temhorn.optimizer.internal.sqp.Functions;
import org.temhorn.optimizer.internal.sqp.MinimaxProblem;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.geometry.Envelope;
import org.temhorn.physics.geometry.Plate;
import org.temhorn.physics.geometry.PlateRow;

/**
 * A polish's cheap functions: the sizes that are limited or lowered, and the rules that the plates
 * keep.
 */
final class ShapeLimits {
  /** In steps, against rounding. */
  private static final double SPARE = 1e-3;

  /** Any of a plate's last so many rows may be its highest. */
  private static final int LAST_ROWS = Roll.FACETS + 1;

  /** One size in one group: offset + rate × the size. */
  private record Limited(Figure figure, int group, double rate, double offset) {}

  private final DesignSpace space;
  private final Groups groups;
  private final List<Limited> sizes = new ArrayList<>();

  /** With the spec's limits alone. */
  ShapeLimits(Scorer scorer, DesignSpace space) {
    this.space = space;
    groups = new Groups(scorer);
    for (Bound bound : scorer.bounds()) {
      Figure figure = bound.reading().figure();
      if (figure.source() == Figure.Source.GEOMETRY) {
        double rate = bound.reading().extreme().sign() / bound.step(bound.limit());
        boolean isFixed = figure == Figure.LENGTH && SizeLimits.lengths(scorer.spec()).isFixed();
        sizes.add(
            new Limited(
                figure, groups.of(bound), rate, (isFixed ? 0 : SPARE) - rate * bound.limit()));
      }
    }
  }

  /** Also with any size that a goal lowers or caps, from a horn of these readings. */
  ShapeLimits(Scorer scorer, DesignSpace space, Goal goal, double[] readings) {
    this(scorer, space);
    if (scorer.isSize(goal.cost())) {
      addCost(scorer, goal.cost(), readings, MinimaxProblem.OBJECTIVE, 0);
    }
    if (goal.cost() > 0 && scorer.isSize(0)) {
      addCost(scorer, 0, readings, groups.cap(), goal.giveUp());
    }
  }

  /**
   * @param more adds any other functions of the plates
   */
  Function<double[], Optional<Functions>> near(
      double[] point, BiConsumer<Assembly, Functions.Builder> more) {
    Optional<DesignSpace.Rules> rules =
        space.ifPossible(point, Design::plates).map(space::rulesNear);
    boolean needsPlastic = sizes.stream().anyMatch(size -> isOverall(size.figure()));
    return at ->
        rules.flatMap(
            kept ->
                space.ifPossible(
                    at,
                    design -> {
                      Assembly assembly =
                          needsPlastic ? design.geometry().assembly() : design.plates();
                      Functions.Builder functions = new Functions.Builder();
                      kept.addExcesses(
                          design, assembly, excess -> functions.add(groups.rules(), excess));
                      for (Limited size : sizes) {
                        DoubleStream extents =
                            size.rate() > 0
                                ? extents(size.figure(), assembly)
                                : DoubleStream.of(size.figure().of(assembly));
                        extents.forEach(
                            extent ->
                                functions.add(size.group(), size.offset() + size.rate() * extent));
                      }
                      more.accept(assembly, functions);
                      return functions.build();
                    }));
  }

  /** In steps from its present value, less an allowance. */
  private void addCost(Scorer scorer, int cost, double[] readings, int group, double allowed) {
    int index = scorer.costs().get(cost).get(0).index();
    Reading reading = scorer.readings().get(index);
    double rate = reading.extreme().sign() / scorer.step(cost, readings);
    sizes.add(new Limited(reading.figure(), group, rate, -rate * readings[index] - allowed));
  }

  private static boolean isOverall(Figure figure) {
    return figure == Figure.OVERALL_LENGTH
        || figure == Figure.OVERALL_WIDTH
        || figure == Figure.OVERALL_HEIGHT;
  }

  /** The smooth distances of which a size is the greatest. */
  private static DoubleStream extents(Figure figure, Assembly assembly) {
    DoubleStream widths =
        Stream.of(assembly.upper(), assembly.lower())
            .flatMap(plate -> plate.rows().stream())
            .mapToDouble(PlateRow::width);
    List<Envelope> parts = isOverall(figure) ? Envelope.ofParts(assembly) : List.of();
    return switch (figure) {
      case WIDTH, OVERALL_WIDTH ->
          DoubleStream.concat(widths, parts.stream().mapToDouble(Envelope::width));
      case HEIGHT ->
          DoubleStream.concat(
              DoubleStream.of(assembly.height()),
              pairs(
                  lastRows(assembly.upper()),
                  lastRows(assembly.lower()),
                  (top, bottom) -> top.y() - bottom.y()));
      case OVERALL_HEIGHT -> pairs(parts, parts, (top, bottom) -> top.top() - bottom.bottom());
      case OVERALL_LENGTH -> pairs(parts, parts, (front, back) -> front.front() - back.back());
      default ->
          Stream.of(assembly.upper(), assembly.lower())
              .mapToDouble(plate -> PlateRows.reach(plate, assembly));
    };
  }

  private static List<PlateRow> lastRows(Plate plate) {
    return plate.rows().subList(Math.max(0, plate.rows().size() - LAST_ROWS), plate.rows().size());
  }

  private static <T> DoubleStream pairs(
      List<T> ones, List<T> others, ToDoubleBiFunction<T, T> distance) {
    return ones.stream()
        .flatMapToDouble(
            one -> others.stream().mapToDouble(other -> distance.applyAsDouble(one, other)));
  }
}
