package org.temhorn.optimizer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.temhorn.optimizer.result.AssemblyCandidate;
import org.temhorn.optimizer.result.AssemblyResult;
import org.temhorn.optimizer.run.Checkpoint;
import org.temhorn.optimizer.spec.AssemblySpec;
import org.temhorn.optimizer.spec.Limit;
import org.temhorn.optimizer.spec.Range;
import org.temhorn.optimizer.spec.Requirement;
import org.temhorn.optimizer.spec.Spec;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.fullwave.FullWaveModel;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.geometry.ConnectorType;
import org.temhorn.physics.response.AssemblyResponse;
import org.temhorn.physics.response.Band;
import org.temhorn.physics.response.ModelKind;
import org.temhorn.physics.response.Sampling;

/** A small design with an SMA connector, judged by solving its winner again and again in full. */
@Tag("slow")
class ConnectorDesignTest {

  private static final Band BAND = new Band(3e9, 5e9);
  private static final double RETURN_LOSS = 13;
  private static final double BACK_LOBE = -5;

  private static final AssemblySpec SPEC =
      Spec.forBand(BAND)
          .connector(ConnectorType.SMA)
          .length(new Range(0.02, 0.06))
          .require(Figure.RETURN_LOSS, new Limit.AtLeast(RETURN_LOSS))
          .require(Figure.BACK_LOBE, new Limit.AtMost(BACK_LOBE))
          .minimize(Figure.LENGTH)
          .population(24)
          .generations(12)
          .buildAssembly();

  private static final Checkpoint CHECKPOINT = new Checkpoint();
  private static final AssemblyResult RESULT =
      Designer.of(SPEC).threads(2).checkpoint(CHECKPOINT).designAssembly();
  private static final FullWaveModel JUDGE = new FullWaveModel().withThreads(2);

  private static AssemblyCandidate winner() {
    return RESULT.candidates().get(0);
  }

  private static Sampling sampling(int points) {
    return new Sampling(50, BAND.evenly(points), BAND.evenly(points), 181);
  }

  private static boolean passes(Assembly horn, AssemblyResponse response) {
    return Figure.RETURN_LOSS.worst(horn, response, BAND) >= RETURN_LOSS
        && Figure.BACK_LOBE.worst(horn, response, BAND) <= BACK_LOBE
        && Figure.BORESIGHT_DIP.worst(horn, response, BAND) <= 1;
  }

  @Test
  void everyCandidateIsAWholeAssemblySolvedFullWave() {
    assertThat(RESULT.meetsSpec()).isTrue();
    assertThat(RESULT.candidates())
        .hasSizeGreaterThanOrEqualTo(5)
        .allMatch(horn -> horn.cable().isPresent() && horn.response().isPresent());
    assertThat(RESULT.paretoFront()).isNotEmpty();
    assertThat(Stream.concat(RESULT.candidates().stream(), RESULT.paretoFront().stream()))
        .allMatch(horn -> horn.model() == ModelKind.FULL_WAVE)
        .allMatch(horn -> horn.assembly().connector().isPresent())
        .allMatch(horn -> horn.figures().containsKey(Figure.YIELD));
  }

  @Test
  void theWinnerHoldsOnADenseGridWithEveryCable() {
    for (int factor : List.of(1, 2, 4)) {
      Assembly horn = winner().assembly().withCableTimes(factor);
      AssemblyResponse truth = JUDGE.solve(horn, sampling(81));

      assertThat(passes(horn, truth)).as("with %d times the cable", factor).isTrue();
      for (Figure figure :
          factor == 1 ? List.of(Figure.RETURN_LOSS, Figure.BACK_LOBE) : List.<Figure>of()) {
        assertThat(winner().figures().get(figure))
            .isCloseTo(figure.worst(horn, truth, BAND), within(0.15));
      }
    }
  }

  @Test
  void checkingTheWinnerGivesItsOwnFiguresAndVerdict() {
    AssemblyCandidate checked = Designer.of(SPEC).check(winner().assembly());

    assertThat(checked.meetsSpec()).isTrue();
    assertThat(checked.figures().get(Figure.RETURN_LOSS))
        .isEqualTo(winner().figures().get(Figure.RETURN_LOSS));
    assertThat(checked.compliance()).isEqualTo(winner().compliance());
  }

  @Test
  void aHornThatPassesOnlyWithTheModelledCableFailsAndIsToldOfAFerrite() {
    Assembly horn = winner().assembly();
    AssemblySpec window =
        Spec.forBand(BAND)
            .connector(ConnectorType.SMA)
            .require(
                new Requirement(
                    Figure.FRONT_TO_BACK,
                    new Limit.Near(
                        Figure.FRONT_TO_BACK.worst(
                            horn, JUDGE.solve(horn, sampling(2)), Band.at(3e9)),
                        0.15),
                    Band.at(3e9)))
            .buildAssembly();

    AssemblyCandidate checked = Designer.of(window).check(horn);

    assertThat(checked.compliance().get(0).verdict().isMet()).isTrue();
    assertThat(checked.compliance().get(0).isMet()).isFalse();
    assertThat(checked.cable().orElseThrow().ferriteAdvice().orElseThrow())
        .contains("breaks front_to_back", "ferrite");
  }

  @Test
  void aCheckpointThatLacksSomeStepsResumesToTheSameResultOnOtherThreads() {
    Checkpoint partial = new Checkpoint();
    AtomicInteger count = new AtomicInteger();
    CHECKPOINT
        .entries()
        .forEach(
            (name, values) -> {
              if (!name.startsWith("verify/") || count.incrementAndGet() % 3 != 0) {
                partial.put(name, values);
              }
            });

    AssemblyResult resumed = Designer.of(SPEC).threads(3).checkpoint(partial).designAssembly();

    assertThat(resumed)
        .usingRecursiveComparison()
        .withEqualsForType(Arrays::equals, float[].class)
        .withEqualsForType(Arrays::equals, double[].class)
        .isEqualTo(RESULT);
  }
}
