package org.temhorn.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.util.Map;
import org.junit.jupiter.api.Test;

class MainTest {
  @Test
  void helpListsTheCommandsAndExitStatuses() {
    CommandRun run = CommandRun.of("--help");
    assertThat(run.status()).isZero();
    assertThat(run.out()).contains("init", "bad input");
  }

  @Test
  void everyCommandHasHelpAndVersion() {
    assertThat(CommandRun.of("init", "--help").out()).contains("temhorn init", "starter spec");
    assertThat(CommandRun.of("--version").out()).startsWith("temhorn ");
  }

  @Test
  void helpIsAlsoAWord() {
    assertThat(CommandRun.of("help")).isEqualTo(CommandRun.of("--help"));
    assertThat(CommandRun.of("help", "sweep").out()).contains("temhorn sweep", "--vary");
  }

  @Test
  void usageErrorsAreBadInput() {
    assertThat(CommandRun.of().status()).isEqualTo(2);
    CommandRun run = CommandRun.of("innit");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("innit", "temhorn init");
    assertThat(run.out()).isEmpty();
  }

  @Test
  void otherFailuresAreOnePlainLine() {
    Map<Throwable, String> messages =
        Map.of(
            new OutOfMemoryError(), "out of memory",
            new UncheckedIOException(new AccessDeniedException("out")), "out: permission denied",
            new IOException("No space left on device"), "No space left on device",
            new IllegalStateException("singular"), "internal failure: singular");
    messages.forEach(
        (failure, message) -> {
          StringWriter err = new StringWriter();
          assertThat(Failures.report(failure, new PrintWriter(err))).isEqualTo(1);
          assertThat(err.toString()).startsWith("error: " + message).hasLineCount(1);
        });
  }
}
