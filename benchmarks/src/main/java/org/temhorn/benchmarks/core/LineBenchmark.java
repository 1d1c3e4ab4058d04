package org.temhorn.benchmarks.core;

import org.openjdk.jmh.annotations.Benchmark;
import org.temhorn.physics.plain.Fixtures;
import org.temhorn.physics.response.Response;
import org.temhorn.physics.response.Sampling;

/** S11 of 64 sections at 64 frequencies. */
public class LineBenchmark extends QuickModelFixture {
  private static final Sampling SAMPLING =
      new Sampling(50, Fixtures.UWB.evenly(64), new double[0], Sampling.USUAL_ANGLES);

  @Benchmark
  public Response tuned() {
    return tuned.solve(nextHorn(), SAMPLING);
  }
}
