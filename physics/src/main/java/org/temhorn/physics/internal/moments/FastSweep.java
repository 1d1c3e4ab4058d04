package org.temhorn.physics.internal.moments;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.temhorn.physics.internal.Parallel;

/**
 * The current at any frequency of a band, from a few solved ones. The matrix is filled at Chebyshev
 * nodes, projected on the solved currents, and interpolated.
 */
final class FastSweep {
  /**
   * In S11, and in the field as a fraction of its peak. The solutions that show it are then added
   * too, which leaves about a fifth of it.
   */
  private static final double TOLERANCE = 0.006;

  /** Fixed, so that the thread count does not choose the frequencies. */
  private static final int SOLVES_A_ROUND = 2;

  private final MomentSystem system;
  private final Workers workers;
  private final double impedance;
  private final ChebyshevNodes nodes;
  private final Runnable onSolved;
  private final MatrixCache cache;
  private final List<ProjectedMatrix> projected;
  private final ReducedBasis basis = new ReducedBasis();
  private float[] excitation = new float[0];

  FastSweep(
      MomentSystem system,
      ChebyshevNodes nodes,
      double impedance,
      Workers workers,
      MatrixCache cache,
      Runnable onSolved) {
    this.system = system;
    this.nodes = nodes;
    this.impedance = impedance;
    this.workers = workers;
    this.cache = cache;
    this.onSolved = onSolved;
    projected = Stream.generate(ProjectedMatrix::new).limit(nodes.size()).toList();
    // Filling needs no native library, so it goes first while that loads.
    int kept = cache.capacity();
    Parallel.forEach(
        workers.atOnce(), kept, node -> cache.put(nodes.at(node), matrix(nodes.at(node), kept)));
  }

  /**
   * Solves two nodes in three. Then it solves those with the largest residual, and after them
   * points between the nodes, until it has predicted their S11 and patterns.
   */
  void solveAdaptively() {
    List<Double> seeds = new ArrayList<>();
    List<Integer> unsolved = new ArrayList<>();
    for (int node = 0; node < nodes.size(); node++) {
      if (node % 3 != 1 || node == nodes.size() - 1) {
        seeds.add(nodes.at(node));
      } else {
        unsolved.add(node);
      }
    }
    learn(solve(seeds));
    double error = Double.POSITIVE_INFINITY;
    while (error > TOLERANCE && !unsolved.isEmpty()) {
      error = check(takeLeastCertain(unsolved));
    }
    // The nodes lie furthest apart in the middle, so the points between them start there.
    int middle = nodes.size() / 2;
    for (int step = 0; error > TOLERANCE && middle + step + 1 < nodes.size(); step++) {
      error = check(List.of(nodes.after(middle + step), nodes.after(middle - step - 1)));
    }
  }

  /** Makes no choice that could differ between two similar horns. */
  void solveEveryNode() {
    learn(solve(IntStream.range(0, nodes.size()).mapToObj(nodes::at).toList()));
  }

  float[] solution(double wavenumber) {
    return basis.expand(coordinates(wavenumber));
  }

  private float[] coordinates(double wavenumber) {
    return system
        .solver()
        .solve(ProjectedMatrix.blend(projected, nodes.weights(wavenumber)), excitation);
  }

  private List<Double> takeLeastCertain(List<Integer> unsolved) {
    double[] residuals = new double[nodes.size()];
    for (int node : unsolved) {
      residuals[node] =
          projected.get(node).residual(coordinates(nodes.at(node)), system.port().excitation());
    }
    unsolved.sort(Comparator.comparingDouble(node -> -residuals[node]));
    List<Integer> worst = unsolved.subList(0, Math.min(SOLVES_A_ROUND, unsolved.size()));
    List<Double> wavenumbers = worst.stream().map(nodes::at).toList();
    worst.clear();
    return wavenumbers;
  }

  /** Solves and learns these, and returns how wrong the sweep had been about them. */
  private double check(List<Double> wavenumbers) {
    List<float[]> solutions = solve(wavenumbers);
    double error = 0;
    for (int i = 0; i < solutions.size(); i++) {
      error = Math.max(error, errorAt(wavenumbers.get(i), solutions.get(i)));
    }
    learn(solutions);
    return error;
  }

  private double errorAt(double wavenumber, float[] exact) {
    float[] predicted = solution(wavenumber);
    Port port = system.port();
    Complex mismatch =
        port.reflection(wavenumber, predicted, impedance)
            .subtract(port.reflection(wavenumber, exact, impedance));
    for (int i = 0; i < exact.length; i++) {
      predicted[i] -= exact[i];
    }
    PrincipalCuts cuts = new PrincipalCuts(system.lanes(), 31);
    double fieldError =
        cuts.of(system.mesh(), wavenumber, predicted).peak()
            / cuts.of(system.mesh(), wavenumber, exact).peak();
    return Math.max(mismatch.abs(), fieldError);
  }

  private List<float[]> solve(List<Double> wavenumbers) {
    return Parallel.map(
        workers.atOnce(),
        wavenumbers.size(),
        i -> {
          double wavenumber = wavenumbers.get(i);
          float[] solution =
              system.solve(
                  cache
                      .get(wavenumber)
                      .map(float[]::clone)
                      .orElseGet(() -> matrix(wavenumber, wavenumbers.size())));
          onSolved.run();
          return solution;
        });
  }

  private void learn(List<float[]> solutions) {
    solutions.forEach(basis::add);
    excitation = basis.project(system.port().excitation());
    Parallel.forEach(
        workers.atOnce(),
        nodes.size(),
        node ->
            projected
                .get(node)
                .extend(system.lanes(), matrix(nodes.at(node), nodes.size()), basis));
  }

  private float[] matrix(double wavenumber, int due) {
    return cache
        .get(wavenumber)
        .orElseGet(() -> system.fill().at(wavenumber, workers.perFill(due)));
  }
}
