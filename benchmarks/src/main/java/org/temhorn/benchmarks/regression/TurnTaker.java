package org.temhorn.benchmarks.regression;

import com.sun.management.OperatingSystemMXBean;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.net.InetAddress;
import java.net.Socket;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.infra.IterationParams;
import org.openjdk.jmh.profile.InternalProfiler;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.Result;

/**
 * The end of a {@link Fork} that lives inside JMH's JVM. It lets iterations run freely until the
 * compiler has gone quiet. After that each waits for its turn, and reports its score. It is public
 * for JMH's sake.
 */
public final class TurnTaker implements InternalProfiler {
  static final String PORT = "temhorn.turns.port";

  private final WarmUp warmUp = new WarmUp();
  private @Nullable Socket harness;

  @Override
  public String getDescription() {
    return "Takes turns with another JVM";
  }

  @Override
  public void beforeIteration(BenchmarkParams benchmark, IterationParams iteration) {
    try {
      if (harness != null && harness.getInputStream().read() < 0) {
        // JMH has no way to end a run before its count of iterations.
        Runtime.getRuntime().halt(0);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public List<Result<?>> afterIteration(
      BenchmarkParams benchmark, IterationParams iteration, IterationResult result) {
    try {
      if (harness != null) {
        new DataOutputStream(harness.getOutputStream())
            .writeDouble(result.getPrimaryResult().getScore());
      } else if (isWarmAfter(result)) {
        harness = new Socket(InetAddress.getLoopbackAddress(), Integer.getInteger(PORT));
        harness.setTcpNoDelay(true);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return List.of();
  }

  private boolean isWarmAfter(IterationResult result) {
    OperatingSystemMXBean system = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
    return warmUp.isOverAfter(
        result.getMetadata().getAllOps(),
        system.getProcessCpuTime() / 1e9,
        ManagementFactory.getCompilationMXBean().getTotalCompilationTime() / 1e3);
  }
}
