package org.temhorn.physics.internal.sweep;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.internal.Parallel;
import org.temhorn.physics.internal.algebra.DenseAlgebra;
import org.temhorn.physics.internal.galerkin.Coupling;
import org.temhorn.physics.internal.galerkin.Expansion;
import org.temhorn.physics.internal.galerkin.ShapeChange;

/** Solves the frequencies of one mesh, each in full or by the reduced sweep. */
final class SubBandSolver {
  /** The share of a reduced sweep's time that passes before its frequencies are read. */
  private static final double PREPARING = 0.9;

  /** A horn's solution at one frequency, and to first order those of its changed copies. */
  record Solved(PortSolution solution, List<PortSolution> moved) {}

  private final DenseAlgebra algebra = DenseAlgebra.best();
  private final SubBand band;
  private final Predicate<Double> wantsBeam;
  private final List<ShapeChange> changes;
  private final Coupling coupling;
  private final int threads;

  SubBandSolver(
      SolverSettings settings,
      SubBand band,
      Assembly assembly,
      List<Assembly> changed,
      Predicate<Double> wantsBeam) {
    this.band = band;
    this.wantsBeam = wantsBeam;
    boolean withSlopes = !changed.isEmpty();
    Expansion expansion = new Expansion(band.plan().meshOf(assembly, withSlopes));
    changes =
        Parallel.map(
            settings.threads(),
            changed.size(),
            i ->
                new ShapeChange(
                    expansion, new Expansion(band.plan().meshOf(changed.get(i), true))));
    coupling =
        new Coupling(expansion, expansion, settings.digits(), withSlopes, settings.threads());
    threads = Memory.atOnce(settings.threads(), band.unknowns());
  }

  /**
   * Returns the solution at the top of the sub-band.
   *
   * @param listener hears each frequency as it is solved, on any thread
   */
  PortSolution solve(Progress progress, Consumer<Solved> listener) {
    List<Double> frequencies = band.frequencies();
    boolean reduces = band.reductionPays(frequencies.stream().filter(f -> !movesBeam(f)).count());
    double preparing = reduces ? PREPARING * band.seconds() : 0;
    Optional<ReducedSweep> sweep =
        reduces
            ? Optional.of(
                new ReducedSweep(
                    coupling,
                    band,
                    threads,
                    progress.steps(0.85 * preparing, band.solves()),
                    progress.steps(0.15 * preparing, band.nodes())))
            : Optional.empty();
    Runnable step = progress.steps(band.seconds() - preparing, frequencies.size());
    return Parallel.map(
            threads,
            frequencies.size(),
            i -> {
              Solved solved = solve(frequencies.get(i), sweep);
              listener.accept(solved);
              step.run();
              return solved.solution;
            })
        .get(frequencies.size() - 1);
  }

  /** A changed beam needs the whole matrix, so there a reduced sweep would save nothing. */
  private boolean movesBeam(double frequency) {
    return !changes.isEmpty() && wantsBeam.test(frequency);
  }

  private Solved solve(double frequency, Optional<ReducedSweep> sweep) {
    Expansion expansion = coupling.test();
    double wavenumber = band.wavenumber(frequency);
    if (sweep.isPresent() && !movesBeam(frequency)) {
      return withReactions(
          PortSolution.of(expansion, frequency, wavenumber, sweep.get().solve(wavenumber)));
    }
    try (DenseAlgebra.Factors factors =
        algebra.factor(coupling.matrix(wavenumber), expansion.size())) {
      PortSolution solution =
          PortSolution.of(expansion, frequency, wavenumber, factors.solve(expansion.excitation()));
      return movesBeam(frequency)
          ? new Solved(solution, FirstOrder.currents(coupling, factors, solution, changes))
          : withReactions(solution);
    }
  }

  private Solved withReactions(PortSolution solution) {
    return new Solved(
        solution,
        changes.isEmpty() ? List.of() : FirstOrder.reactions(coupling, solution, changes));
  }
}
