package org.temhorn.benchmarks.regression;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class WarmUpTest {
  private final WarmUp warmUp = new WarmUp();

  @Test
  void lastsWhileTheCompilerWorks() {
    assertThat(warmUp.isOverAfter(50_000, 1.0, 0.5)).isFalse();
    assertThat(warmUp.isOverAfter(50_000, 1.2, 0.6)).isFalse();
    assertThat(warmUp.isOverAfter(50_000, 1.4, 0.6)).isTrue();
  }

  @Test
  void outlastsALullBeforeTheFullOptimization() {
    assertThat(warmUp.isOverAfter(500, 1.0, 0.5)).isFalse();
    assertThat(warmUp.isOverAfter(500, 1.5, 0.5)).isFalse();
  }

  @Test
  void endsForSlowOperationsToo() {
    assertThat(warmUp.isOverAfter(1, 2.5, 1.5)).isFalse();
    assertThat(warmUp.isOverAfter(3, 3.1, 1.5)).isTrue();
  }
}
