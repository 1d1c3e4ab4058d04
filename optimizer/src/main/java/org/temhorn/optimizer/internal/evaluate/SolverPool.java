package org.temhorn.optimizer.internal.evaluate;

import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.temhorn.optimizer.internal.Run;
import org.temhorn.optimizer.spec.AssemblySpec;
import org.temhorn.physics.fullwave.Cost;
import org.temhorn.physics.fullwave.FullWaveModel;
import org.temhorn.physics.fullwave.MeshLevel;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.internal.Parallel;
import org.temhorn.physics.response.Sampling;

/**
 * Owns a run's threads and its memory. The threads are shared out among the tasks that are running,
 * and each thread that solves holds the memory that it needs. Neither changes a result.
 */
public final class SolverPool {
  private static final double HEAP_SHARE = 0.6;

  private final Run run;
  private final FullWaveModel model;
  private final SolvingProgress progress;
  private final int megabytes;
  private final Semaphore memory;
  private final AtomicInteger tasks = new AtomicInteger();

  public SolverPool(Run run, AssemblySpec spec, int maxUnknowns) {
    this(run, spec, maxUnknowns, (long) (HEAP_SHARE * Runtime.getRuntime().maxMemory()));
  }

  SolverPool(Run run, AssemblySpec spec, int maxUnknowns, long bytes) {
    this.run = run;
    model =
        new FullWaveModel().withMaxUnknowns(maxUnknowns).withFieldDistances(spec.fieldDistances());
    progress = new SolvingProgress(run.listener());
    megabytes = (int) Math.min(1 << 20, bytes >> 20);
    memory = new Semaphore(megabytes, true);
  }

  public SolvingProgress progress() {
    return progress;
  }

  /** For one task, on one thread. */
  public Solver solver() {
    return new Solver(this);
  }

  /** Runs tasks that solve horns, side by side, and keeps their order. */
  public <T> List<T> map(int count, IntFunction<T> task) {
    if (tasks.get() > 0) {
      // This is one of several tasks already, and has only its share of the threads.
      return IntStream.range(0, count).mapToObj(task).toList();
    }
    tasks.set(count);
    try {
      return Parallel.map(
          run.threads(),
          count,
          index -> {
            T result = task.apply(index);
            tasks.decrementAndGet();
            return result;
          });
    } finally {
      tasks.set(0);
    }
  }

  Cost cost(MeshLevel level, Assembly assembly, Sampling sampling) {
    return model.withMesh(level).cost(assembly, sampling);
  }

  /** A task's share of the threads, but no more than the memory holds at so many bytes each. */
  int threadsFor(long bytesEach) {
    int share = run.threads() / Math.max(1, tasks.get());
    return (int) Math.max(1, Math.min(share, megabytes / (1 + (bytesEach >> 20))));
  }

  /**
   * @param bytesEach that each thread of the solution needs
   * @param seconds its estimated time
   */
  <T> T use(MeshLevel level, long bytesEach, double seconds, Function<FullWaveModel, T> method) {
    haltIfAsked();
    int threads = threadsFor(bytesEach);
    int needed = (int) Math.min(megabytes, threads * (1 + (bytesEach >> 20)));
    AtomicInteger reported = new AtomicInteger();
    DoubleConsumer advance =
        fraction -> {
          int percent = (int) (100 * fraction);
          int before = reported.getAndAccumulate(percent, Math::max);
          progress.add(seconds * Math.max(0, percent - before) / 100);
          haltIfAsked();
        };
    memory.acquireUninterruptibly(needed);
    try {
      T solution = method.apply(model.withMesh(level).withThreads(threads).withProgress(advance));
      advance.accept(1);
      return solution;
    } finally {
      memory.release(needed);
    }
  }

  private void haltIfAsked() {
    if (run.isStopped()) {
      throw new Stopped();
    }
  }
}
