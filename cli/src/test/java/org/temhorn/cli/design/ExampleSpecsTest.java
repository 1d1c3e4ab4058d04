package org.temhorn.cli.design;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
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
    Path shortened = shortened(example, 80, 40, folder);

    CommandRun run = CommandRun.of("design", shortened, "--no-verify", "--out", folder);

    assertThat(run.status()).as(run.out() + run.err()).isZero();
    assertThat(run.out()).contains("3200 horns searched");
  }

  @Tag("slow")
  @Test
  void theBestMatchIsVerifiedAndItsExportPassesTheCheck(@TempDir Path folder) throws IOException {
    Path spec = shortened(Path.of("..", "specs", "best-match.yaml"), 40, 20, folder);

    CommandRun design = CommandRun.of("design", spec, "--out", folder);
    CommandRun check =
        CommandRun.of(
            "check", folder.resolve("rank-01/horn.yaml"), spec, "--out", folder.resolve("check"));

    assertThat(design.status()).as(design.out() + design.err()).isZero();
    assertThat(design.out())
        .containsPattern("1 +yes +full-wave")
        .contains("Built within the tolerances");
    assertThat(check.status()).as(check.out() + check.err()).isZero();
    // An independent solver's own search reached 19.7 dB, and a twentieth of ours must be a fifth
    // better.
    assertThat(
            new JsonMapper()
                .readTree(folder.resolve("check/figures.json").toFile())
                .at("/figures/return_loss_db")
                .asDouble())
        .isGreaterThan(23.6);
  }

  private static Path shortened(Path example, int population, int generations, Path folder)
      throws IOException {
    String size = "  population: " + population + "\n  generations: " + generations + "\n";
    String text = Files.readString(example).replace("\nsearch:\n", "\nsearch:\n" + size);
    return Files.writeString(folder.resolve("spec.yaml"), text);
  }
}
