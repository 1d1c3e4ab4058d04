package org.temhorn.benchmarks.core;

import org.openjdk.jmh.annotations.Benchmark;
import org.temhorn.physics.plain.Fixtures;
import org.temhorn.physics.response.Response;
import org.temhorn.physics.response.Sampling;

/** Both cuts of 91 angles at 8 frequencies, with the S11 that they need. */
public class PatternBenchmark extends QuickModelFixture {
  private static final Sampling SAMPLING =
      new Sampling(50, Fixtures.UWB.evenly(1), Fixtures.UWB.evenly(8), Sampling.USUAL_ANGLES);

  @Benchmark
  public Response tuned() {
    return tuned.solve(nextHorn(), SAMPLING);
  }
}
