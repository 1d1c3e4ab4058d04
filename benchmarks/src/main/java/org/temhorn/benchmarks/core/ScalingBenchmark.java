package org.temhorn.benchmarks.core;

import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.temhorn.physics.internal.Parallel;
import org.temhorn.physics.plain.Fixtures;

/** The time of one evaluation when threads share a batch, as they do a generation. */
@OperationsPerInvocation(ScalingBenchmark.BATCH)
public class ScalingBenchmark extends QuickModelFixture {
  static final int BATCH = 1024;

  @Benchmark
  public List<Double> oneThread() {
    return batch(1);
  }

  @Benchmark
  public List<Double> twoThreads() {
    return batch(2);
  }

  private List<Double> batch(int threads) {
    return Parallel.map(
        threads, BATCH, i -> tuned.solve(horn(i), Fixtures.EVALUATION).reflection().magnitude(0));
  }
}
