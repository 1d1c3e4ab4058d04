package org.temhorn.benchmarks.core;

import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import java.util.function.BiFunction;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.temhorn.physics.aperture.ApertureModel;
import org.temhorn.physics.fast.FastModel;
import org.temhorn.physics.geometry.Horn;
import org.temhorn.physics.internal.fast.Coefficients;
import org.temhorn.physics.internal.fast.FastSolver;
import org.temhorn.physics.internal.kernel.PlainKernels;
import org.temhorn.physics.plain.Fixtures;
import org.temhorn.physics.plain.PlainApertureModel;
import org.temhorn.physics.response.HornModel;
import org.temhorn.physics.response.Response;
import org.temhorn.physics.response.Sampling;

/** What the models' benchmarks share: horns of 64 sections, 40 to 150 mm long, taken in turn. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(value = 1, jvmArgsAppend = "--add-modules=jdk.incubator.vector")
public abstract class QuickModelFixture {
  static final int HORNS = 32;

  /** As many as the tuned model uses on these horns. */
  private static final int APERTURE_NODES = 16;

  @Param({"aperture", "fast"})
  public String model = "fast";

  HornModel tuned = new FastModel();
  BiFunction<Horn, Sampling, Response> plain = tuned::solve;

  private final Horn[] horns = new Horn[HORNS];
  private int next;

  @Setup
  public void prepare() {
    Arrays.setAll(horns, i -> Fixtures.of64Sections(0.040 + 0.110 * i / (HORNS - 1), 0.06, 0.06));
    if (model.equals("aperture")) {
      tuned = new ApertureModel();
      plain = new PlainApertureModel(APERTURE_NODES)::solve;
    } else {
      plain = new FastSolver(new PlainKernels(), Coefficients.stored())::solve;
    }
  }

  Horn horn(int index) {
    return horns[index % HORNS];
  }

  Horn nextHorn() {
    next = (next + 1) % HORNS;
    return horns[next];
  }
}
