package org.temhorn.cli.design;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.temhorn.cli.CommandRun;

class ExampleSpecsTest {
  static List<Path> examples() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("..", "specs"))) {
      return files.filter(file -> file.toString().endsWith(".yaml")).sorted().toList();
    }
  }

  /** A short search on the fast model must be enough to meet each of them. */
  @ParameterizedTest
  @MethodSource("examples")
  void isAttainable(Path example, @TempDir Path folder) throws IOException {
    String text =
        Files.readString(example)
            .replace("\nsearch:\n", "\nsearch:\n  population: 80\n  generations: 40\n");
    Path shortened = Files.writeString(folder.resolve("spec.yaml"), text);

    CommandRun run = CommandRun.of("design", shortened, "--no-verify", "--out", folder);

    assertThat(run.status()).as(run.out() + run.err()).isZero();
    assertThat(run.out()).contains("3200 horns searched");
  }
}
