package org.temhorn.optimizer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.temhorn.optimizer.result.DesignResult;
import org.temhorn.optimizer.run.Checkpoint;
import org.temhorn.optimizer.run.CheckpointMismatchException;
import org.temhorn.optimizer.spec.AssemblySpec;
import org.temhorn.optimizer.spec.Limit;
import org.temhorn.optimizer.spec.Range;
import org.temhorn.optimizer.spec.Spec;
import org.temhorn.optimizer.spec.SpecBuilder;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.geometry.ConnectorType;
import org.temhorn.physics.response.Band;
import org.temhorn.physics.response.ModelKind;

/** Checkpoints of version 1, as the first release left them when it was stopped. */
class OldCheckpointTest {

  private static SpecBuilder spec() {
    return Spec.forBand(new Band(3e9, 6e9))
        .length(new Range(0.025, 0.06))
        .flareAngle(new Range(0.3, 1.4))
        .population(12)
        .generations(8)
        .require(Figure.RETURN_LOSS, new Limit.AtLeast(11))
        .minimize(Figure.LENGTH);
  }

  /** Each line is an entry's name and its numbers. */
  private static Checkpoint sample(String stage) throws IOException {
    Checkpoint checkpoint = new Checkpoint();
    String name = "checkpoint-v1-" + stage + ".csv";
    try (InputStream in = OldCheckpointTest.class.getResourceAsStream(name)) {
      new String(in.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .map(line -> List.of(line.split(",")))
          .forEach(
              cells ->
                  checkpoint.put(
                      cells.get(0),
                      cells.stream().skip(1).mapToDouble(Double::parseDouble).toArray()));
    }
    return checkpoint;
  }

  @Test
  void aSearchGoesOnFromItsSavedGeneration() throws IOException {
    List<Integer> generations = new ArrayList<>();

    DesignResult result =
        Designer.of(spec().build())
            .verify(false)
            .checkpoint(sample("searching"))
            .onProgress((stage, done, total) -> generations.add(done))
            .design();

    assertThat(generations).startsWith(5).endsWith(8);
    // The first release's own winner, when it was not stopped.
    assertThat(result.candidates().get(0).design().length()).isCloseTo(0.03269, within(0.003));
  }

  @Test
  void aVerificationKeepsItsGenerationsAndSolvesAgain() throws IOException {
    List<Integer> generations = new ArrayList<>();

    DesignResult result =
        Designer.of(spec().build())
            .checkpoint(sample("verifying"))
            .onProgress(
                (stage, done, total) -> {
                  if (stage.equals("Searching")) {
                    generations.add(done);
                  }
                })
            .design();

    assertThat(generations).containsExactly(8);
    assertThat(result.meetsSpec()).isTrue();
    assertThat(result.candidates().get(0).model()).isEqualTo(ModelKind.FULL_WAVE);
  }

  @Test
  void itIsNotTakenForThatOfAHornWithAConnector() throws IOException {
    AssemblySpec fed = spec().connector(ConnectorType.SMA).buildAssembly();
    Designer designer = Designer.of(fed).checkpoint(sample("verifying"));

    assertThatThrownBy(designer::designAssembly)
        .isInstanceOf(CheckpointMismatchException.class)
        .hasMessageEndingWith("feed, require");
  }

  @Test
  void oneOfALaterVersionIsRefused() {
    Checkpoint later = new Checkpoint();
    later.put("version", new double[] {3});

    assertThatThrownBy(Designer.of(spec().build()).checkpoint(later)::design)
        .isInstanceOf(CheckpointMismatchException.class)
        .hasMessageContaining("version");
  }
}
