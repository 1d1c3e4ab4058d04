package org.temhorn.physics.internal.moments;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.complex.Complex;
import org.temhorn.physics.geometry.FreeSpace;
import org.temhorn.physics.geometry.Horn;
import org.temhorn.physics.internal.Parallel;
import org.temhorn.physics.internal.mesh.Mesh;
import org.temhorn.physics.internal.mesh.MeshDensity;
import org.temhorn.physics.internal.mesh.Symmetry;
import org.temhorn.physics.response.Beam;
import org.temhorn.physics.response.ModelKind;
import org.temhorn.physics.response.Reflection;
import org.temhorn.physics.response.Response;
import org.temhorn.physics.response.Sampling;

/** Solves a horn over a sampling: sub-band by sub-band, directly or by a fast sweep. */
public final class MomentSolver {
  /**
   * A response, with its running check.
   *
   * @param powerImbalance the largest of radiated against accepted power at the sub-bands' tops, as
   *     a fraction; 0 unless it was asked for
   */
  public record Solution(Response response, double powerImbalance) {}

  /** The largest matrix that a Java array can hold. */
  private static final int MOST_UNKNOWNS = 32_000;

  private enum Purpose {
    PLAIN,
    CHECKED,
    DIFFERENCE
  }

  private record Point(double frequency, Complex s11, Optional<Beam> beam, double imbalance) {}

  private final MeshDensity density;
  private final int threads;
  private final Symmetry symmetry;
  private final Lanes lanes;
  private final DenseSolver solver;

  public MomentSolver(MeshDensity density, int threads) {
    this(density, threads, Symmetry.QUARTER, DenseSolvers.best(), Lanes.BEST);
  }

  MomentSolver(
      MeshDensity density, int threads, Symmetry symmetry, DenseSolver solver, Lanes lanes) {
    this.density = density;
    this.threads = threads;
    this.symmetry = symmetry;
    this.solver = solver;
    this.lanes = lanes;
  }

  /** Starts to load the native library, so that the first solution need not wait for it. */
  public static void prepare() {
    DenseSolvers.best();
  }

  /** The most unknowns that this Java heap can solve. */
  public static int unknownsInHeap() {
    int unknowns = MOST_UNKNOWNS;
    while (unknowns > 100 && Workers.workingBytes(unknowns) > Workers.heapForMatrices() / 3 * 2) {
      unknowns -= 20;
    }
    return unknowns;
  }

  /** The least memory that a mesh of this size needs. */
  public static long bytes(long unknowns) {
    return (long) (1.5 * (1.5 * Workers.workingBytes(unknowns) + Workers.OVERHEAD));
  }

  /** A rough time on one core, in seconds. */
  public double seconds(Horn horn, Sampling sampling) {
    return subBands(horn, sampling).stream().mapToDouble(SubBand::seconds).sum();
  }

  /**
   * Solves on the meshes of a similar horn with as many stations, so that the difference between
   * the two holds no change of mesh.
   */
  public Response solveLike(Horn similar, Horn horn, Sampling sampling) {
    return solve(subBands(similar, sampling), horn, sampling, Purpose.DIFFERENCE, done -> {})
        .response();
  }

  /** The progress, from 0 to 1, may be reported from any thread. */
  public Solution solve(Horn horn, Sampling sampling, boolean checkPower, DoubleConsumer progress) {
    return solve(
        subBands(horn, sampling),
        horn,
        sampling,
        checkPower ? Purpose.CHECKED : Purpose.PLAIN,
        progress);
  }

  private List<SubBand> subBands(Horn horn, Sampling sampling) {
    double[] all =
        DoubleStream.concat(
                Arrays.stream(sampling.matchFrequencies()),
                Arrays.stream(sampling.beamFrequencies()))
            .sorted()
            .distinct()
            .toArray();
    return SubBand.split(horn, all, density);
  }

  private Solution solve(
      List<SubBand> bands, Horn horn, Sampling sampling, Purpose purpose, DoubleConsumer progress) {
    double total = bands.stream().mapToDouble(SubBand::seconds).sum();
    double done = 0;
    List<Point> points = new ArrayList<>();
    for (SubBand band : bands) {
      double before = done;
      AtomicInteger solved = new AtomicInteger();
      Runnable onSolved =
          () -> {
            double share = Math.min(1, solved.incrementAndGet() / (band.solves() + 1.0));
            progress.accept((before + share * band.seconds()) / total);
          };
      points.addAll(0, solve(band, horn, sampling, purpose, onSolved));
      done += band.seconds();
    }
    progress.accept(1);
    return assemble(points, sampling.matchFrequencies());
  }

  private List<Point> solve(
      SubBand band, Horn horn, Sampling sampling, Purpose purpose, Runnable onSolved) {
    Mesh mesh = band.plan().mesh(horn, symmetry);
    MomentSystem system = MomentSystem.of(mesh, lanes, solver, threads);
    Workers workers = Workers.of(threads, mesh.unknowns());
    List<Double> frequencies = band.frequencies();
    DoubleFunction<float[]> currents;
    if (band.nodes() == 0) {
      currents =
          wavenumber -> {
            float[] solution =
                system.solve(system.fill().at(wavenumber, workers.perFill(frequencies.size())));
            onSolved.run();
            return solution;
          };
    } else {
      ChebyshevNodes nodes =
          new ChebyshevNodes(
              FreeSpace.wavenumber(frequencies.get(0)),
              FreeSpace.wavenumber(band.top()),
              band.nodes());
      try (MatrixCache cache = new MatrixCache(mesh.unknowns(), nodes.size())) {
        FastSweep sweep =
            new FastSweep(system, nodes, sampling.portImpedance(), workers, cache, onSolved);
        if (purpose == Purpose.DIFFERENCE) {
          sweep.solveEveryNode();
        } else {
          sweep.solveAdaptively();
        }
        currents = sweep::solution;
      }
    }
    Readout readout = new Readout(system, horn, sampling);
    double[] beams = sampling.beamFrequencies();
    return Parallel.map(
        band.nodes() == 0 ? workers.atOnce() : threads,
        frequencies.size(),
        i -> {
          double frequency = frequencies.get(i);
          double wavenumber = FreeSpace.wavenumber(frequency);
          float[] solution = currents.apply(wavenumber);
          return new Point(
              frequency,
              readout.reflection(wavenumber, solution),
              Arrays.binarySearch(beams, frequency) < 0
                  ? Optional.empty()
                  : Optional.of(readout.beam(frequency, solution)),
              purpose == Purpose.CHECKED && frequency == band.top()
                  ? readout.powerImbalance(wavenumber, solution)
                  : 0);
        });
  }

  private static Solution assemble(List<Point> points, double[] matchFrequencies) {
    float[] real = new float[matchFrequencies.length];
    float[] imaginary = new float[matchFrequencies.length];
    List<Beam> beams = new ArrayList<>();
    double imbalance = 0;
    for (Point point : points) {
      int index = Arrays.binarySearch(matchFrequencies, point.frequency());
      if (index >= 0) {
        real[index] = (float) point.s11().getReal();
        imaginary[index] = (float) point.s11().getImaginary();
      }
      point.beam().ifPresent(beams::add);
      imbalance = Math.max(imbalance, Math.abs(point.imbalance()));
    }
    Reflection reflection = new Reflection(matchFrequencies, real, imaginary);
    return new Solution(new Response(ModelKind.FULL_WAVE, reflection, beams), imbalance);
  }
}
