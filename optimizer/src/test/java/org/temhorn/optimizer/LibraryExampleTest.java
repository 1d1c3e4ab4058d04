package org.temhorn.optimizer;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.temhorn.optimizer.result.Candidate;
import org.temhorn.optimizer.result.DesignResult;
import org.temhorn.optimizer.spec.Limit;
import org.temhorn.optimizer.spec.Range;
import org.temhorn.optimizer.spec.Spec;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.response.Band;

/** The example in docs/library.md. */
@Tag("slow")
class LibraryExampleTest {
  private static Candidate example() {
    // example
    Spec spec =
        Spec.forBand(new Band(4e9, 6e9))
            .require(Figure.RETURN_LOSS, new Limit.AtLeast(12))
            .require(Figure.REALIZED_GAIN, new Limit.AtLeast(7))
            .length(new Range(0.02, 0.05))
            .minimize(Figure.LENGTH)
            .build();
    DesignResult result = Designer.of(spec).seed(7).design();
    Candidate best = result.candidates().get(0);
    System.out.println(best.meetsSpec() + " " + best.figures());
    // example
    return best;
  }

  @Test
  void designsAHornThatMeetsItsSpec() {
    Candidate best = example();

    assertThat(best.meetsSpec()).isTrue();
    assertThat(best.figures().get(Figure.RETURN_LOSS)).isGreaterThanOrEqualTo(12);
    assertThat(best.horn().length()).isBetween(0.02, 0.05);
  }

  @Test
  void isWhatTheManualShows() throws IOException {
    String source =
        Files.readString(Path.of("src/test/java/org/temhorn/optimizer/LibraryExampleTest.java"));
    String code = source.split("// example")[1];

    assertThat(code.strip().lines()).hasSize(10);
    assertThat(Files.readString(Path.of("../docs/library.md"))).containsIgnoringWhitespaces(code);
  }
}
