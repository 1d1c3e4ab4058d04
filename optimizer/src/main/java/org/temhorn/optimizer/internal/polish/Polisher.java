package org.temhorn.optimizer.internal.polish;

import java.util.Arrays;
import java.util.Optional;
import org.temhorn.optimizer.internal.evaluate.Accuracy;
import org.temhorn.optimizer.internal.evaluate.FullWaveEvaluator;
import org.temhorn.optimizer.internal.evaluate.NumberBuffer;
import org.temhorn.optimizer.internal.evaluate.SolvedHorn;
import org.temhorn.optimizer.internal.evaluate.Solver;
import org.temhorn.optimizer.internal.evaluate.Work;
import org.temhorn.optimizer.internal.score.Assessed;
import org.temhorn.optimizer.internal.search.Search;
import org.temhorn.optimizer.internal.shape.Design;
import org.temhorn.optimizer.internal.space.DesignSpace;
import org.temhorn.optimizer.internal.sqp.TrustRegionSqp;
import org.temhorn.optimizer.internal.sqp.TrustRegionSqp.Status;
import org.temhorn.optimizer.internal.sqp.WarmStart;

/**
 * Polishes horns in rounds. A round starts from a surveyed horn, runs the SQP method on that horn's
 * coarse mesh, and surveys the horn that it ends on. So each round has one fixed merit function,
 * and the next corrects whatever the coarse, stretched mesh got wrong.
 */
public final class Polisher {
  /**
   * In steps: how far a limit seems to move with each cut of the mesh. The test of optimality
   * forgives what that is worth at the limits' prices, or else the cost's own estimated error.
   */
  private static final double MESH_NOISE = 0.035;

  private static final double MOST_ERROR = 0.18;

  /**
   * In steps. A stand-in for a figure may be this far beyond its limit at an optimum that passes.
   */
  private static final double STAND_IN_EXCESS = 0.15;

  private static final double FIRST_RADIUS = 0.2;
  private static final double LEAST_FIRST_RADIUS = 0.05;

  private final Search search;
  private final FullWaveEvaluator evaluator;

  public Polisher(Search search, FullWaveEvaluator evaluator) {
    this.search = search;
    this.evaluator = evaluator;
  }

  /** Empty if the horn's parts do not fit, if it fails numerically, or if it is too large. */
  public Optional<Iterate> start(DesignSpace space, double[] point, Accuracy accuracy) {
    return start(space, point, accuracy, WarmStart.cold(FIRST_RADIUS));
  }

  /** The same, with what is known from a neighbour. */
  public Optional<Iterate> start(
      DesignSpace space, double[] point, Accuracy accuracy, WarmStart known) {
    NumberBuffer inputs = new NumberBuffer().addAll(space.identity()).addAll(point).add(accuracy);
    return space
        .ifPossible(point, Design::geometry)
        .flatMap(
            possible ->
                evaluator.task(
                    "start",
                    inputs,
                    solver ->
                        evaluator.solve(space, point, accuracy, solver).write(new NumberBuffer())))
        .map(
            done ->
                new Iterate(
                    SolvedHorn.read(space, done.numbers()),
                    known,
                    Status.OUT_OF_ITERATIONS,
                    false,
                    done.work()));
  }

  /**
   * A failure leaves the horn where it was, and says so.
   *
   * @param least accuracy of the horn that it ends on. One that can go no further is always
   *     confirmed
   */
  public Iterate round(Iterate from, Goal goal, int iterations, Accuracy least) {
    NumberBuffer inputs =
        goal.write(write(from.known(), from.horn().key())).add(iterations).add(least);
    return evaluator
        .task("round", inputs, solver -> polish(from, goal, iterations, least, solver))
        .map(
            done -> {
              NumberBuffer saved = done.numbers();
              SolvedHorn horn =
                  saved.next() == 1 ? SolvedHorn.read(from.horn().space(), saved) : from.horn();
              return new Iterate(
                  horn,
                  new WarmStart(saved.next(), saved.nextArray(), saved.nextArray()),
                  saved.next(Status.class),
                  saved.next() == 1,
                  done.work());
            })
        .orElse(new Iterate(from.horn(), from.known(), Status.FAILED, false, Work.NONE));
  }

  /** Whether a horn is confirmed, meets the spec and can be built. */
  public boolean passes(SolvedHorn horn) {
    Assessed assessed = evaluator.assess(horn);
    return horn.isConfirmed() && assessed.isBuildable() && assessed.candidate().meetsSpec();
  }

  PolishProblem problem(SolvedHorn horn, Goal goal, Solver solver) {
    return new PolishProblem(
        search.scorer(), search.samplings(), goal, horn, evaluator.surveyOf(horn), solver);
  }

  static TrustRegionSqp sqp(PolishProblem problem, Iterate from, Goal goal) {
    return new TrustRegionSqp(
        problem,
        from.horn().point(),
        from.known().withRadius(Math.max(from.known().radius(), LEAST_FIRST_RADIUS)),
        goal.tolerance());
  }

  static NumberBuffer write(WarmStart known, NumberBuffer buffer) {
    return buffer.add(known.radius()).addAll(known.hessian()).addAll(known.multipliers());
  }

  private NumberBuffer polish(
      Iterate from, Goal goal, int iterations, Accuracy least, Solver solver) {
    SolvedHorn horn = from.horn();
    PolishProblem problem = problem(horn, goal, solver);
    TrustRegionSqp sqp = sqp(problem, from, goal);
    double error =
        horn.findings().errors()[search.scorer().costs().get(goal.cost()).get(0).index()]
            / problem.stepOfCost(goal.cost());
    double forgiven = goal.tolerance() < Goal.FIRST.tolerance() ? 0 : error;
    double prices = Arrays.stream(sqp.multipliers(), 1, new Groups(search.scorer()).cap()).sum();
    boolean isOptimal =
        goal.cost() == 0
            && passes(horn)
            && sqp.levels()
                .filter(
                    levels ->
                        Arrays.stream(levels)
                            .skip(1)
                            .allMatch(level -> level < goal.slack() + STAND_IN_EXCESS))
                .isPresent()
            && sqp.promisedGain()
                < goal.tolerance() + Math.min(Math.max(MESH_NOISE * prices, forgiven), MOST_ERROR);
    Status status = isOptimal ? Status.OPTIMAL : sqp.run(iterations);
    Accuracy accuracy =
        status == Status.OUT_OF_ITERATIONS || status == Status.FAILED ? least : Accuracy.CONFIRMED;
    boolean isNew =
        !Arrays.equals(sqp.point(), horn.point()) || accuracy.compareTo(horn.accuracy()) > 0;
    NumberBuffer saved = new NumberBuffer().add(isNew ? 1 : 0);
    if (isNew) {
      evaluator.solve(horn.space(), sqp.point(), accuracy, solver).write(saved);
    }
    return write(sqp.warmStart(), saved).add(status).add(isOptimal ? 1 : 0);
  }
}
