package org.temhorn.physics.internal.sweep;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.internal.Parallel;
import org.temhorn.physics.internal.algebra.DenseAlgebra;
import org.temhorn.physics.internal.galerkin.Coupling;
import org.temhorn.physics.internal.galerkin.Expansion;
import org.temhorn.physics.internal.galerkin.ShapeChange;
import org.temhorn.physics.internal.mesher.Resolution;
import org.temhorn.physics.internal.patch.Mesh;
import org.temhorn.physics.internal.patch.Symmetry;
import org.temhorn.physics.response.AssemblyResponse;
import org.temhorn.physics.response.Sampling;

/** Solves one horn over a band by the method of moments, and carries changed copies along. */
public final class BandSolver {
  private final DenseAlgebra algebra = DenseAlgebra.best();
  private final SolverSettings settings;
  private final Assembly assembly;
  private final List<Assembly> changed;
  private final List<SubBand> bands;
  private final Readout readout;
  private final ResponseParts parts;
  private final List<ResponseParts> changedParts;
  private final Progress progress;
  private Optional<PortSolution> atTop = Optional.empty();

  private BandSolver(
      SolverSettings settings,
      Assembly template,
      Assembly assembly,
      List<Assembly> changed,
      Sampling sampling) {
    this.settings = settings;
    this.assembly = assembly;
    this.changed = changed;
    Symmetry symmetry = symmetry(Stream.concat(Stream.of(template, assembly), changed.stream()));
    bands = SubBand.split(template, symmetry, sampling, settings.resolution());
    readout = new Readout(assembly, sampling, settings.fieldDistances());
    parts = new ResponseParts(assembly, sampling, readout);
    changedParts = changed.stream().map(one -> new ResponseParts(one, sampling, readout)).toList();
    progress =
        new Progress(settings.progress(), bands.stream().mapToDouble(SubBand::seconds).sum());
  }

  /**
   * Solves every frequency of a sampling.
   *
   * @param template the horn whose mesh is taken; usually the horn itself
   * @param changed copies whose responses are wanted to first order
   */
  public static BandSolver solve(
      SolverSettings settings,
      Assembly template,
      Assembly assembly,
      List<Assembly> changed,
      Sampling sampling) {
    BandSolver solver = new BandSolver(settings, template, assembly, changed, sampling);
    solver.bands.forEach(solver::solve);
    solver.progress.finish();
    return solver;
  }

  /** A rough time on one current core. */
  public static double seconds(SolverSettings settings, Assembly assembly, Sampling sampling) {
    return SubBand.split(assembly, symmetry(Stream.of(assembly)), sampling, settings.resolution())
        .stream()
        .mapToDouble(SubBand::seconds)
        .sum();
  }

  /** The most symmetry that all of these horns have. */
  public static Symmetry symmetry(Stream<Assembly> assemblies) {
    return assemblies.allMatch(Assembly::isMirrored) ? Symmetry.QUARTER : Symmetry.HALF;
  }

  public AssemblyResponse response() {
    return parts.response();
  }

  public List<AssemblyResponse> changedResponses() {
    return changedParts.stream().map(ResponseParts::response).toList();
  }

  /** At the top of the band, as a fraction of the accepted power. */
  public double powerImbalance() {
    return readout.powerImbalance(atTop.orElseThrow());
  }

  /**
   * A slope integrates a curved patch's motion too, which takes one more node. On the coarse mesh
   * it only steers steps that are then solved in full.
   */
  private Expansion expansion(SubBand band, Assembly horn) {
    Mesh mesh = band.plan().meshOf(horn);
    boolean wantsTrueSlopes =
        !changed.isEmpty() && settings.resolution().compareTo(Resolution.COARSE) > 0;
    return new Expansion(wantsTrueSlopes ? mesh.withMoreNodesAlongCurves() : mesh);
  }

  private void solve(SubBand band) {
    Expansion expansion = expansion(band, assembly);
    List<ShapeChange> changes =
        Parallel.map(
            settings.threads(),
            changed.size(),
            i -> new ShapeChange(expansion, expansion(band, changed.get(i))));
    Coupling coupling =
        new Coupling(
            expansion, expansion, settings.digits(), !changes.isEmpty(), settings.threads());
    int threads = Memory.atOnce(settings.threads(), band.unknowns());
    List<Double> frequencies = band.frequencies();
    // A changed beam needs the whole matrix, so there a reduced sweep would save nothing.
    long reducible =
        frequencies.stream().filter(f -> changes.isEmpty() || !parts.wantsBeam(f)).count();
    boolean reduces = band.reductionPays(reducible);
    double solving = reduces ? 0.9 * band.seconds() : 0;
    Optional<ReducedSweep> sweep =
        reduces
            ? Optional.of(
                new ReducedSweep(
                    coupling,
                    band,
                    threads,
                    progress.steps(0.85 * solving, band.solves()),
                    progress.steps(0.15 * solving, band.nodes())))
            : Optional.empty();
    Runnable step = progress.steps(band.seconds() - solving, frequencies.size());
    List<PortSolution> solutions =
        Parallel.map(
            threads,
            frequencies.size(),
            i -> {
              double frequency = frequencies.get(i);
              PortSolution solution =
                  solve(coupling, sweep, changes, frequency, band.wavenumber(frequency));
              step.run();
              return solution;
            });
    atTop = atTop.or(() -> Optional.of(solutions.get(solutions.size() - 1)));
  }

  private PortSolution solve(
      Coupling coupling,
      Optional<ReducedSweep> sweep,
      List<ShapeChange> changes,
      double frequency,
      double wavenumber) {
    Expansion expansion = coupling.test();
    boolean movesBeam = !changes.isEmpty() && parts.wantsBeam(frequency);
    PortSolution solution;
    List<PortSolution> moved = List.of();
    if (sweep.isPresent() && !movesBeam) {
      solution = PortSolution.of(expansion, frequency, wavenumber, sweep.get().solve(wavenumber));
    } else {
      try (DenseAlgebra.Factors factors =
          algebra.factor(coupling.matrix(wavenumber), expansion.size())) {
        double[] unknowns = factors.solve(expansion.excitation());
        solution = PortSolution.of(expansion, frequency, wavenumber, unknowns);
        if (movesBeam) {
          moved = FirstOrder.currents(coupling, factors, solution, changes);
        }
      }
    }
    if (!changes.isEmpty() && !movesBeam) {
      moved = FirstOrder.reactions(coupling, solution, changes);
    }
    parts.add(solution, settings.currents());
    for (int i = 0; i < moved.size(); i++) {
      changedParts.get(i).add(moved.get(i), currents -> {});
    }
    return solution;
  }
}
