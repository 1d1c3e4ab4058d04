package org.temhorn.optimizer.internal.polish;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.util.MathArrays;
import org.temhorn.optimizer.internal.evaluate.SolvedHorn;
import org.temhorn.optimizer.internal.evaluate.Solver;
import org.temhorn.optimizer.internal.evaluate.Survey;
import org.temhorn.optimizer.internal.evaluate.Surveyor;
import org.temhorn.optimizer.internal.score.Samplings;
import org.temhorn.optimizer.internal.score.Scorer;
import org.temhorn.optimizer.internal.shape.Design;
import org.temhorn.optimizer.internal.shape.Geometry;
import org.temhorn.optimizer.internal.slopes.ResponseSlopes;
import org.temhorn.optimizer.internal.slopes.SlopeGrid;
import org.temhorn.optimizer.internal.space.DesignSpace;
import org.temhorn.optimizer.internal.sqp.Functions;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.fullwave.Linearized;
import org.temhorn.physics.fullwave.MeshLevel;
import org.temhorn.physics.fullwave.TooLargeException;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.response.AssemblyResponse;
import org.temhorn.physics.response.NumericalFailureException;
import org.temhorn.physics.response.Sampling;

/**
 * One round of polish. A short step keeps the coarse mesh of the horn before it, stretched, so that
 * the functions are smooth near an optimum.
 */
final class PolishProblem extends SpaceProblem {
  /** In the metric: well above the solver's rounding, and small against any ripple. */
  private static final double NUDGE = 0.002;

  /**
   * In the metric. Stretched further, a mesh misses changes of shape, and a polish learns to hide
   * its misses there.
   */
  private static final double MOST_STRETCH = 0.25;

  /**
   * The coarse mesh's error is what holds back a polished match, so a horn this quick gets a finer
   * one.
   */
  private static final double SECONDS_FOR_THE_STANDARD_MESH = 0.2;

  /**
   * The objective never falls below this in one round, and so exists even if nothing can move it.
   */
  private static final double BOTTOM = -20;

  /**
   * A point's responses with each followed cable.
   *
   * @param template the horn whose mesh it was solved on, which is that of the point {@code
   *     meshedAt}
   */
  @SuppressWarnings("ArrayRecordComponent") // Never changed.
  private record Solved(
      double[] point, double[] meshedAt, Assembly template, List<AssemblyResponse> responses) {}

  private final DesignSpace space;
  private final Solver solver;

  private final Sampling sampling;
  private final MeshLevel level;
  private final FieldLimits fields;
  private final ShapeLimits shape;

  /** The last iterate whose slopes were taken, and each point solved since, the newest first. */
  private final Deque<Solved> recent = new ArrayDeque<>();

  PolishProblem(
      Scorer scorer,
      Samplings samplings,
      Goal goal,
      SolvedHorn from,
      Survey survey,
      Solver solver) {
    super(scorer, from.space(), from.point());
    this.solver = solver;
    space = from.space();
    Assembly template = from.design().steered();
    Geometry geometry = Geometry.of(from.design().geometry().assembly());
    sampling = samplings.of(geometry).steering();
    boolean lowersS11 =
        !scorer.isSize(goal.cost())
            && scorer
                    .readings()
                    .get(scorer.costs().get(goal.cost()).get(0).index())
                    .figure()
                    .source()
                == Figure.Source.REFLECTION;
    level =
        lowersS11
                && survey.cables().isEmpty()
                && solver.seconds(MeshLevel.STANDARD, template, sampling)
                    < SECONDS_FOR_THE_STANDARD_MESH
            ? MeshLevel.STANDARD
            : MeshLevel.COARSE;
    fields = new FieldLimits(scorer, goal, geometry, survey, sampling);
    shape = new ShapeLimits(scorer, space, goal, survey.findings().readings());
    boolean isSolvedAlready = !survey.cables().isEmpty() && template.equals(geometry.assembly());
    List<AssemblyResponse> first =
        isSolvedAlready
            ? fields.followedCables().stream()
                .map(survey.cables()::get)
                .map(fields.curves()::narrowed)
                .toList()
            : responses(template, template);
    fields.calibrate(geometry, first);
    recent.add(new Solved(from.point(), from.point(), template, first));
  }

  /** The change in a cost that one unit of its functions stands for, near the first horn. */
  double stepOfCost(int cost) {
    return fields.stepOfCost(cost);
  }

  FieldLimits fields() {
    return fields;
  }

  @Override
  public Function<double[], Optional<Functions>> cheapNear(double[] point) {
    return shape.near(point, (assembly, functions) -> functions.add(OBJECTIVE, BOTTOM));
  }

  @Override
  public Optional<Functions> costly(double[] point) {
    try {
      return space
          .ifPossible(point, Design::geometry)
          .flatMap(possible -> assemblyAt(point))
          .map(horn -> fields.at(Geometry.of(horn), solved(point, horn).responses()))
          .filter(Functions::isFinite);
    } catch (NumericalFailureException | TooLargeException failure) {
      return Optional.empty();
    }
  }

  @Override
  public Optional<List<double[]>> jacobian(double[] point, Functions values, BitSet binding) {
    Assembly horn = assemblyAt(point).orElseThrow();
    double[] steps = new double[point.length];
    List<Assembly> copies = new ArrayList<>();
    for (int i = 0; i < point.length; i++) {
      double step =
          space.variables().get(i).inward(point[i], NUDGE / Math.sqrt(metric().getEntry(i, i)));
      double[] nudged = point.clone();
      nudged[i] += step;
      Optional<Assembly> copy = step == 0 ? Optional.empty() : assemblyAt(nudged);
      steps[i] = copy.isPresent() ? step : 0;
      copy.ifPresent(copies::add);
    }
    try {
      Solved here = solved(point, horn);
      recent.retainAll(List.of(here));
      Iterator<Functions> changed =
          changed(horn, here, copies, cable -> fields.urgency(cable, values, binding));
      List<double[]> columns = new ArrayList<>();
      for (double step : steps) {
        columns.add(step == 0 ? values.noSlopes() : values.slopesToward(changed.next(), step));
      }
      return Optional.of(columns)
          .filter(all -> all.stream().flatMapToDouble(Arrays::stream).allMatch(Double::isFinite));
    } catch (NumericalFailureException failure) {
      return Optional.empty();
    }
  }

  /** The functions of each copy in turn, to first order. */
  private Iterator<Functions> changed(
      Assembly horn, Solved here, List<Assembly> copies, IntFunction<Map<Double, Double>> urgency) {
    List<AssemblyResponse> dense = here.responses();
    double path = Geometry.of(horn).pathLength();
    Map<Double, Double> anyCable = new TreeMap<>(urgency.apply(0));
    // A longer cable's slopes are corrections to the modelled one's, so those must be known too.
    IntStream.range(1, dense.size())
        .forEach(
            cable ->
                urgency
                    .apply(cable)
                    .forEach(
                        (frequency, near) -> anyCable.merge(frequency, near - 0.4, Math::max)));
    SlopeGrid grid = SlopeGrid.of(sampling, path, anyCable);
    ResponseSlopes slopes =
        new ResponseSlopes(
            grid, linearized(0, here.template(), horn, copies, grid), dense.get(0), path);
    List<Optional<Linearized>> own =
        IntStream.range(0, dense.size())
            .mapToObj(
                cable ->
                    cable == 0
                        ? Optional.<Linearized>empty()
                        : grid.forLongerCable(urgency.apply(cable))
                            .map(few -> linearized(cable, here.template(), horn, copies, few)))
            .toList();
    return IntStream.range(0, copies.size())
        .mapToObj(
            copy ->
                fields.at(
                    Geometry.of(copies.get(copy)),
                    IntStream.range(0, dense.size())
                        .mapToObj(cable -> slopes.changed(copy, dense.get(cable), own.get(cable)))
                        .toList()))
        .iterator();
  }

  private Linearized linearized(
      int cable, Assembly template, Assembly horn, List<Assembly> copies, SlopeGrid grid) {
    List<Assembly> changed = copies.stream().map(copy -> cabled(copy, cable)).toList();
    try {
      return solver.solveLikeWithSlopes(
          level, cabled(template, cable), cabled(horn, cable), changed, grid.sampling());
    } catch (IllegalArgumentException tooUnlike) {
      throw new NumericalFailureException(
          "the round's mesh no longer fits: " + tooUnlike.getMessage());
    }
  }

  /**
   * A short step keeps the iterate's mesh, and a correction that of its trial. A long step gets its
   * own.
   */
  private Solved solved(double[] point, Assembly horn) {
    Optional<Solved> known =
        recent.stream().filter(each -> Arrays.equals(each.point(), point)).findFirst();
    if (known.isPresent()) {
      return known.get();
    }
    Optional<Solved> near =
        Stream.of(recent.getLast(), recent.getFirst())
            .filter(
                each ->
                    distance(each.meshedAt(), point) < MOST_STRETCH
                        || distance(each.point(), point) < MOST_STRETCH / 2)
            .findFirst();
    Assembly template = near.map(Solved::template).orElse(horn);

    recent.addFirst(
        new Solved(
            point, near.map(Solved::meshedAt).orElse(point), template, responses(template, horn)));
    return recent.getFirst();
  }

  private List<AssemblyResponse> responses(Assembly template, Assembly horn) {
    return IntStream.range(0, fields.followedCables().size())
        .mapToObj(
            cable ->
                solver.solveLike(level, cabled(template, cable), cabled(horn, cable), sampling))
        .toList();
  }

  private double distance(double[] one, double[] other) {
    RealVector between = new ArrayRealVector(MathArrays.ebeSubtract(one, other));
    return Math.sqrt(between.dotProduct(metric().operate(between)));
  }

  private Assembly cabled(Assembly horn, int followed) {
    int cable = fields.followedCables().get(followed);
    return cable == 0 ? horn : horn.withCableTimes(Surveyor.CABLE_FACTORS.get(cable - 1));
  }

  private Optional<Assembly> assemblyAt(double[] point) {
    return space.ifPossible(point, Design::steered);
  }
}
