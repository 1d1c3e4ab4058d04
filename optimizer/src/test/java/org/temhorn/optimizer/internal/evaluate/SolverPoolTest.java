package org.temhorn.optimizer.internal.evaluate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.temhorn.optimizer.internal.Run;
import org.temhorn.optimizer.spec.Spec;
import org.temhorn.physics.fullwave.MeshLevel;
import org.temhorn.physics.response.Band;

class SolverPoolTest {
  private static final long MEGABYTE = 1 << 20;

  @Test
  void theThreadsAtWorkNeverNeedMoreMemoryThanThePoolHas() {
    SolverPool pool =
        new SolverPool(
            Run.unattended(1, 32),
            Spec.forBand(new Band(2e9, 4e9)).buildAssembly(),
            8000,
            1000 * MEGABYTE);
    AtomicInteger threads = new AtomicInteger();
    AtomicInteger most = new AtomicInteger();

    pool.map(
        4,
        task -> {
          int own = pool.threadsFor(300 * MEGABYTE);
          return pool.use(
              MeshLevel.COARSE,
              300 * MEGABYTE,
              0,
              model -> {
                most.accumulateAndGet(threads.addAndGet(own), Math::max);
                LockSupport.parkNanos(20_000_000);
                return threads.addAndGet(-own);
              });
        });

    assertThat(most.get()).isEqualTo(3);
    assertThat(pool.threadsFor(10 * MEGABYTE)).isEqualTo(32);
    assertThat(pool.threadsFor(5000 * MEGABYTE)).isEqualTo(1);
  }
}
