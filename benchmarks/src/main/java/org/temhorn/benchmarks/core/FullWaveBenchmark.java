package org.temhorn.benchmarks.core;

import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.temhorn.physics.fullwave.FullWaveModel;
import org.temhorn.physics.fullwave.Linearized;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.geometry.BuildError;
import org.temhorn.physics.geometry.Connector;
import org.temhorn.physics.geometry.ConnectorType;
import org.temhorn.physics.geometry.Horn;
import org.temhorn.physics.geometry.Mount;
import org.temhorn.physics.geometry.Station;
import org.temhorn.physics.launch.StandardLaunch;
import org.temhorn.physics.response.AssemblyResponse;
import org.temhorn.physics.response.Band;
import org.temhorn.physics.response.Response;
import org.temhorn.physics.response.Sampling;

/**
 * The reference horn built-l100-a30 over 2-11 GHz: S11 at 101 frequencies and cuts at five, on the
 * default mesh and one thread, meshing included.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 4, time = 2)
@Measurement(iterations = 5, time = 2)
@Fork(value = 1, jvmArgsAppend = "--add-modules=jdk.incubator.vector")
public class FullWaveBenchmark {
  private static final int SLOPES = 12;
  private static final double[] CUTS = {3.1e9, 5e9, 7e9, 9e9, 10.6e9};

  private final Horn horn =
      new Horn(
          List.of(
              new Station(-0.020, 1.6e-3, 7.6e-3),
              new Station(-0.010, 1.6e-3, 7.6e-3),
              new Station(0, 4.8e-3, 22.8e-3),
              new Station(0.100, 58.39e-3, 58.39e-3)));
  private final Band band = new Band(2e9, 11e9);
  private final Sampling sampling =
      new Sampling(50, band.evenly(101), CUTS, Sampling.anglesFor(horn, band.high()));
  private final FullWaveModel model = new FullWaveModel();
  private final Assembly fed = withSma(horn);
  private final List<Assembly> changed =
      IntStream.rangeClosed(1, SLOPES)
          .mapToObj(i -> new BuildError(1e-6 * (i % 3), 1e-6 * (i % 4), 1e-5 * i).applyTo(fed))
          .toList();

  @Benchmark
  public Response sweep() {
    return model.solve(horn, sampling);
  }

  /** The same plates on an SMA connector, with its cable. */
  @Benchmark
  public AssemblyResponse connector() {
    return model.solve(fed, sampling);
  }

  /** That sweep with its slopes along twelve changes, each of which moves both plates. */
  @Benchmark
  public Linearized slopes() {
    return model.solveWithSlopes(fed, changed, sampling);
  }

  private static Assembly withSma(Horn horn) {
    return StandardLaunch.fit(horn, Connector.of(ConnectorType.SMA, new Mount.Through(-0.017)));
  }
}
