package org.temhorn.benchmarks.core;

import org.openjdk.jmh.annotations.Benchmark;
import org.temhorn.physics.plain.Fixtures;
import org.temhorn.physics.response.Response;

/** One evaluation: S11 of 64 sections at 64 frequencies, and both cuts of 91 angles at 8. */
public class EvaluationBenchmark extends QuickModelFixture {
  @Benchmark
  public Response tuned() {
    return tuned.solve(nextHorn(), Fixtures.EVALUATION);
  }

  @Benchmark
  public Response plain() {
    return plain.apply(nextHorn(), Fixtures.EVALUATION);
  }
}
