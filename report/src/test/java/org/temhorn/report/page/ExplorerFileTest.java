package org.temhorn.report.page;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.temhorn.optimizer.result.AssemblyResult;

class ExplorerFileTest {
  @Test
  void isTheSameOnAnyNumberOfThreads() {
    AssemblyResult result = Samples.result("Link horn", 30);
    assertThat(ExplorerPage.render(result, 3)).isEqualTo(ExplorerPage.render(result, 1));
  }

  @Test
  void usersTextAddsNoMarkup() {
    String plain = ExplorerPage.render(Samples.result("Link horn", 1), 1);
    String marked = ExplorerPage.render(Samples.result(Samples.MARKUP, 1), 1);
    assertThat(marked.chars().filter(c -> c == '<').count())
        .isEqualTo(plain.chars().filter(c -> c == '<').count());
  }
}
