package org.temhorn.optimizer.internal.evaluate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.temhorn.optimizer.internal.score.BuiltCopies;
import org.temhorn.optimizer.internal.score.Curves;
import org.temhorn.optimizer.internal.score.Findings;
import org.temhorn.optimizer.internal.score.Measurement;
import org.temhorn.optimizer.internal.score.Reading;
import org.temhorn.optimizer.internal.score.Samplings;
import org.temhorn.optimizer.internal.score.Scorer;
import org.temhorn.optimizer.internal.shape.Geometry;
import org.temhorn.physics.figure.ErrorEstimate;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.fullwave.CheckedAssembly;
import org.temhorn.physics.fullwave.MeshLevel;
import org.temhorn.physics.fullwave.TooLargeException;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.response.AssemblyBeam;
import org.temhorn.physics.response.AssemblyResponse;
import org.temhorn.physics.response.NumericalFailureException;
import org.temhorn.physics.response.Sampling;

/**
 * Solves one horn for a spec: itself, its build errors, and its longer cables. A design and a check
 * both come here, so their verdicts agree.
 */
public final class Surveyor {
  /** A horn must meet its spec with so many times its cable, too. */
  public static final List<Integer> CABLE_FACTORS = List.of(2, 4);

  /** What its build errors and its longer cables cost together, in coarse solutions. */
  private static final double VARIANTS_COST = 5;

  /** Without a second mesh, this many times the least error covers the coarse mesh's usual one. */
  private static final double COARSE_OVER_LEAST = 3;

  /** The most estimated seconds for which the fine mesh is worth its time. */
  private static final double SECONDS_FOR_THE_FINE_MESH = 1;

  private final Scorer scorer;
  private final Samplings samplings;
  private final Solver solver;

  public Surveyor(Scorer scorer, Samplings samplings, Solver solver) {
    this.scorer = scorer;
    this.samplings = samplings;
    this.solver = solver;
  }

  /** The estimated time of confirming a horn, on one core; infinite if it is too large. */
  public double seconds(Assembly assembly) {
    Sampling sampling = samplings.of(Geometry.of(assembly)).confirming();
    return secondsOnTheCoarseMesh(assembly)
        + Solver.CHECKED_COST * solver.seconds(level(assembly, sampling), assembly, sampling);
  }

  /** The same, of estimating it. */
  public double secondsOnTheCoarseMesh(Assembly assembly) {
    return VARIANTS_COST
        * solver.seconds(
            MeshLevel.COARSE, assembly, samplings.of(Geometry.of(assembly)).confirming());
  }

  /**
   * Solves it all.
   *
   * @throws TooLargeException if even the coarse mesh is beyond the limit
   * @throws NumericalFailureException if a reading is not finite
   */
  public Survey survey(Assembly assembly, Accuracy accuracy) {
    Geometry geometry = Geometry.of(assembly);
    Samplings.Grids grids = samplings.of(geometry);
    Sampling sampling = grids.confirming();
    MeshLevel level = accuracy == Accuracy.CONFIRMED ? level(assembly, sampling) : MeshLevel.COARSE;
    Optional<CheckedAssembly> checked =
        accuracy == Accuracy.CONFIRMED
            ? Optional.of(solver.solveChecked(level, assembly, sampling))
            : Optional.empty();
    List<AssemblyResponse> cables = new ArrayList<>();
    if (assembly.connector().isPresent()) {
      cables.add(
          checked
              .filter(each -> level != MeshLevel.FINE)
              .map(each -> level == MeshLevel.COARSE ? each.response() : each.coarser())
              .orElseGet(() -> solver.solve(assembly, sampling)));
      CABLE_FACTORS.forEach(
          factor -> cables.add(solver.solve(assembly.withCableTimes(factor), sampling)));
    }
    AssemblyResponse response =
        checked
            .map(CheckedAssembly::response)
            .orElseGet(() -> cables.isEmpty() ? solver.solve(assembly, sampling) : cables.get(0));
    Measurement measured = new Measurement(scorer, geometry, response);
    if (!Arrays.stream(measured.readings()).allMatch(Double::isFinite)) {
      throw new NumericalFailureException("a full-wave figure is not finite");
    }
    Curves judged = measured.judged(grids.built(), response);
    BuiltCopies built =
        new BuiltCopies(
            scorer, geometry, judged, response, sampling, scorer.electricalBounds(), solver);
    Findings findings =
        measured.findings(
            checked
                .map(each -> errors(geometry, measured.readings(), each))
                .orElseGet(() -> usualErrors(measured.readings())),
            built.scatter(judged, scorer.electricalBounds()).buildYield(response.model()),
            cables.stream()
                .findFirst()
                .map(
                    modelled -> measured.longerCables(modelled, cables.subList(1, cables.size()))));
    return new Survey(findings, response, cables, built);
  }

  /**
   * A confirmed response, with the planes between the principal cuts added from the coarse mesh, so
   * that a lobe there is seen.
   */
  public AssemblyResponse withObliqueCuts(Assembly assembly, AssemblyResponse response) {
    Sampling confirming = samplings.of(Geometry.of(assembly)).confirming();
    List<AssemblyBeam> whole =
        solver
            .solve(
                assembly,
                confirming.withObliquePlanes(
                    Sampling.obliquePlanesFor(assembly, confirming.band().high())))
            .beams();
    List<AssemblyBeam> beams = new ArrayList<>();
    for (AssemblyBeam beam : response.beams()) {
      beams.add(
          new AssemblyBeam(
              beam.beam(),
              beam.efficiency(),
              beam.axialFields(),
              whole.get(beams.size()).obliqueCuts()));
    }
    return new AssemblyResponse(response.model(), response.reflection(), beams);
  }

  private MeshLevel level(Assembly assembly, Sampling sampling) {
    if (solver.seconds(MeshLevel.FINE, assembly, sampling) <= SECONDS_FOR_THE_FINE_MESH) {
      return MeshLevel.FINE;
    }
    return Double.isFinite(solver.seconds(MeshLevel.STANDARD, assembly, sampling))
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
}
