package org.temhorn.optimizer.internal.evaluate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.temhorn.optimizer.internal.score.Bound;
import org.temhorn.optimizer.internal.score.Findings;
import org.temhorn.optimizer.internal.score.Measurement;
import org.temhorn.optimizer.internal.score.Reading;
import org.temhorn.optimizer.internal.score.Samplings;
import org.temhorn.optimizer.internal.score.Scorer;
import org.temhorn.optimizer.internal.score.SlopeGrid;
import org.temhorn.optimizer.internal.shape.Geometry;
import org.temhorn.optimizer.result.BuildYield;
import org.temhorn.physics.figure.ErrorEstimate;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.fullwave.CheckedAssembly;
import org.temhorn.physics.fullwave.MeshLevel;
import org.temhorn.physics.fullwave.TooLargeException;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.response.AssemblyResponse;
import org.temhorn.physics.response.NumericalFailureException;
import org.temhorn.physics.response.Sampling;

/** Solves one horn for a spec: itself, its build errors, and its longer cables. */
public final class Surveyor {

  /** A horn must meet its spec with so many times its cable, too. */
  public static final List<Integer> CABLE_FACTORS = List.of(2, 4);

  /** What the longer cables cost together, in solutions of the horn as modelled. */
  private static final double CABLES_COST = 2.8;

  private static final int USUAL_VARIATIONS = 5;

  /** Without a second mesh, this many times the least error covers the coarse mesh's usual one. */
  private static final double COARSE_OVER_LEAST = 3;

  /** In steps: what a longer cable usually takes from a beam's margin, until it has been solved. */
  private static final double USUAL_CABLE_LOSS = 0.5;

  // The most estimated seconds for which a finer mesh is worth its time.
  private static final double SECONDS_FOR_THE_STANDARD_MESH = 2.5;
  private static final double SECONDS_FOR_THE_FINE_MESH = 1;

  private final Scorer scorer;
  private final Samplings samplings;
  private final SolverPool pool;

  public Surveyor(Scorer scorer, Samplings samplings, SolverPool pool) {
    this.scorer = scorer;
    this.samplings = samplings;
    this.pool = pool;
  }

  /** The estimated time on one core; infinite if the horn is too large. */
  public double seconds(Geometry geometry, Scrutiny scrutiny) {
    Assembly assembly = geometry.assembly();
    Samplings.Grids grids = samplings.of(geometry);
    if (scrutiny == Scrutiny.SINGLE_SOLUTION) {
      return pool.seconds(MeshLevel.COARSE, assembly, grids.steering());
    }
    double solutions =
        1
            + SolverPool.withSlopes(USUAL_VARIATIONS, SlopeGrid.MOST_BEAMS)
            + (assembly.connector().isPresent() ? CABLES_COST : 0);
    double variants = solutions * pool.seconds(MeshLevel.COARSE, assembly, grids.fine());
    if (!scrutiny.isConfirmed()) {
      return variants;
    }
    MeshLevel level = level(assembly, grids.confirming(), scrutiny);
    return variants + SolverPool.checked() * pool.seconds(level, assembly, grids.confirming());
  }

  /**
   * Solves all that the scrutiny asks for.
   *
   * @throws TooLargeException if even the coarse mesh is beyond the limit
   * @throws NumericalFailureException if a reading is not finite
   */
  public Survey survey(Geometry geometry, Scrutiny scrutiny) {
    Assembly assembly = geometry.assembly();
    Samplings.Grids grids = samplings.of(geometry);
    if (scrutiny == Scrutiny.SINGLE_SOLUTION) {
      return single(geometry, pool.solve(assembly, grids.steering()));
    }
    Sampling sampling = scrutiny.isConfirmed() ? grids.confirming() : grids.fine();
    MeshLevel level =
        scrutiny.isConfirmed() ? level(assembly, sampling, scrutiny) : MeshLevel.COARSE;
    Optional<CheckedAssembly> checked =
        scrutiny.isConfirmed()
            ? Optional.of(pool.solveChecked(level, assembly, sampling))
            : Optional.empty();
    List<AssemblyResponse> cables = new ArrayList<>();
    if (assembly.connector().isPresent()) {
      cables.add(
          checked
              .filter(each -> level != MeshLevel.FINE)
              .map(each -> level == MeshLevel.COARSE ? each.response() : each.coarser())
              .orElseGet(() -> pool.solve(assembly, sampling)));
      CABLE_FACTORS.forEach(
          factor -> cables.add(pool.solve(assembly.withCableTimes(factor), sampling)));
    }
    AssemblyResponse response =
        checked
            .map(CheckedAssembly::response)
            .orElseGet(() -> cables.isEmpty() ? pool.solve(assembly, sampling) : cables.get(0));
    Measurement measured = measured(geometry, response);
    Findings findings =
        measured.findings(
            checked
                .map(each -> errors(geometry, measured.readings(), each))
                .orElseGet(() -> usualErrors(measured.readings())),
            measured.buildYield(
                grids.steering(),
                response,
                (copies, few) -> pool.solveWithSlopes(assembly, copies, few)),
            cables.stream()
                .findFirst()
                .map(
                    modelled -> measured.longerCables(modelled, cables.subList(1, cables.size()))));
    return new Survey(findings, response, cables);
  }

  private Survey single(Geometry geometry, AssemblyResponse response) {
    double[] readings = requireFinite(scorer.measure(geometry, response));
    BuildYield unknown = new BuildYield(0, response.model(), Map.of(), Optional.empty());
    double[] errors = usualErrors(readings);
    if (geometry.assembly().connector().isPresent()) {
      for (Bound bound : scorer.bounds()) {
        if (bound.reading().figure().source() == Figure.Source.BEAM) {
          errors[bound.index()] = USUAL_CABLE_LOSS * bound.step(readings[bound.index()]);
        }
      }
    }
    return new Survey(
        new Findings(readings, errors, Map.of(), unknown, Optional.empty()), response, List.of());
  }

  private Measurement measured(Geometry geometry, AssemblyResponse response) {
    Measurement measured = new Measurement(scorer, geometry, response);
    requireFinite(measured.readings());
    return measured;
  }

  private MeshLevel level(Assembly assembly, Sampling sampling, Scrutiny scrutiny) {
    boolean isFinely = scrutiny == Scrutiny.CONFIRMED_FINELY;
    if (isFinely && pool.seconds(MeshLevel.FINE, assembly, sampling) <= SECONDS_FOR_THE_FINE_MESH) {
      return MeshLevel.FINE;
    }
    double standard = pool.seconds(MeshLevel.STANDARD, assembly, sampling);
    return (isFinely ? Double.isFinite(standard) : standard <= SECONDS_FOR_THE_STANDARD_MESH)
        ? MeshLevel.STANDARD
        : MeshLevel.COARSE;
  }

  private double[] errors(Geometry geometry, double[] readings, CheckedAssembly checked) {
    double[] coarser = scorer.measure(geometry, checked.coarser());
    return perReading(
        (figure, i) ->
            figure == Figure.YIELD
                ? 0
                : ErrorEstimate.of(figure, readings[i], coarser[i], checked.powerImbalance()));
  }

  private double[] usualErrors(double[] readings) {
    return perReading((figure, i) -> COARSE_OVER_LEAST * ErrorEstimate.least(figure, readings[i]));
  }

  /** A level that stands in for a beamwidth errs as a lobe does. */
  private double[] perReading(ToDoubleBiFunction<Figure, Integer> error) {
    List<Reading> readings = scorer.readings();
    return IntStream.range(0, readings.size())
        .mapToDouble(
            i ->
                error.applyAsDouble(
                    readings.get(i).isStandIn() ? Figure.SIDE_LOBE : readings.get(i).figure(), i))
        .toArray();
  }

  private static double[] requireFinite(double[] readings) {
    if (!Arrays.stream(readings).allMatch(Double::isFinite)) {
      throw new NumericalFailureException("a full-wave figure is not finite");
    }
    return readings;
  }
}
