package org.temhorn.benchmarks.core;

import java.util.List;
import java.util.concurrent.TimeUnit;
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
import org.temhorn.physics.geometry.Horn;
import org.temhorn.physics.geometry.Station;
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

  @Benchmark
  public Response sweep() {
    return model.solve(horn, sampling);
  }
}
