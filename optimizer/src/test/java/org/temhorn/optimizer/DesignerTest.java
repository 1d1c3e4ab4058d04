package org.temhorn.optimizer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.temhorn.optimizer.result.Candidate;
import org.temhorn.optimizer.result.DesignResult;
import org.temhorn.optimizer.result.Effort;
import org.temhorn.optimizer.run.Checkpoint;
import org.temhorn.optimizer.run.CheckpointMismatchException;
import org.temhorn.optimizer.spec.Limit;
import org.temhorn.optimizer.spec.Range;
import org.temhorn.optimizer.spec.Spec;
import org.temhorn.optimizer.spec.SpecBuilder;
import org.temhorn.physics.aperture.ApertureModel;
import org.temhorn.physics.fast.FastModel;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.geometry.Buildability;
import org.temhorn.physics.geometry.Horn;
import org.temhorn.physics.response.Band;
import org.temhorn.physics.response.ModelKind;
import org.temhorn.physics.response.Response;
import org.temhorn.physics.response.Sampling;

/** The search and the ranking together, without verification. */
class DesignerTest {
  private static final Band BAND = new Band(3e9, 8e9);

  private static SpecBuilder small(Band band) {
    return Spec.forBand(band).population(40).generations(20);
  }

  private static SpecBuilder shortest() {
    return small(BAND)
        .require(Figure.RETURN_LOSS, new Limit.AtLeast(12))
        .require(Figure.DIRECTIVITY, new Limit.AtLeast(7))
        .minimize(Figure.LENGTH)
        .maximize(Figure.RETURN_LOSS);
  }

  private static Designer designer(SpecBuilder spec) {
    return Designer.of(spec.build()).verify(false).threads(1);
  }

  private static void assertSame(DesignResult actual, DesignResult expected) {
    Function<DesignResult, List<?>> content =
        result ->
            List.of(
                result.candidates().stream().map(Candidate::figures).toList(),
                result.paretoFront(),
                result.sensitivities(),
                result.notes(),
                result.effort(),
                result.complete());
    assertThat(content.apply(actual)).isEqualTo(content.apply(expected));
  }

  @Test
  void offersTenBuildableHornsWhoseFiguresHoldOnADenseGrid() {
    DesignResult result = designer(shortest()).design();

    assertThat(result.complete()).isTrue();
    assertThat(result.effort()).isEqualTo(new Effort(800, 0, 0));
    assertThat(result.sensitivities()).hasSize(6);
    assertThat(result.candidates()).hasSize(10).allMatch(Candidate::meetsSpec);
    assertThat(result.candidates().stream().map(each -> each.design().length()).toList())
        .isSorted();
    assertThat(result.paretoFront().get(0).design()).isEqualTo(result.candidates().get(0).design());
    for (Candidate candidate : result.candidates()) {
      Horn horn = candidate.horn();
      Response dense = new FastModel().solve(horn, Sampling.of(horn, 50, BAND.evenly(401)));
      assertThat(Buildability.isBuildable(horn)).isTrue();
      assertThat(Figure.RETURN_LOSS.worst(horn, dense, BAND)).isGreaterThan(11.95);
      assertThat(Figure.DIRECTIVITY.worst(horn, dense, BAND)).isGreaterThan(6.95);
    }
  }

  @Test
  void theThreadCountDoesNotShow() {
    assertSame(designer(shortest()).threads(5).design(), designer(shortest()).design());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 9, 18, 19, 20})
  void aStoppedRunGivesTheBestSoFarAndResumesToTheUndisturbedResult(int generation) {
    Checkpoint checkpoint = new Checkpoint();
    AtomicInteger reached = new AtomicInteger();
    DesignResult stopped =
        designer(shortest())
            .checkpoint(checkpoint)
            .onProgress((stage, done, total) -> reached.set(done))
            .stopWhen(() -> reached.get() >= generation)
            .design();
    List<Integer> steps = new ArrayList<>();

    DesignResult resumed =
        designer(shortest())
            .checkpoint(checkpoint)
            .onProgress((stage, done, total) -> steps.add(done))
            .design();

    assertThat(stopped.complete()).isFalse();
    assertThat(stopped.candidates()).isNotEmpty();
    assertThat(stopped.effort().searched()).isEqualTo(40 * generation);
    assertThat(steps.get(0)).isEqualTo(Math.min(generation, 19));
    assertSame(resumed, designer(shortest()).design());
  }

  @Test
  void aCheckpointOfAnotherRunIsRefusedAndLeftAlone() {
    Checkpoint checkpoint = new Checkpoint();
    designer(shortest()).checkpoint(checkpoint).stopWhen(() -> true).design();
    long revision = checkpoint.revision();

    Designer other = designer(shortest().impedance(75)).seed(2).checkpoint(checkpoint);

    assertThatThrownBy(other::design)
        .isInstanceOf(CheckpointMismatchException.class)
        .hasMessageEndingWith("feed, seed");
    assertThat(checkpoint.revision()).isEqualTo(revision);
  }

  @ParameterizedTest
  @CsvSource({"1e9, 4e9", "5.8e9, 5.8e9", "0.2e9, 2e9", "18e9, 40e9"})
  void aBandAloneIsEnough(double low, double high) {
    DesignResult result = designer(small(new Band(low, high))).design();

    assertThat(result.meetsSpec()).isTrue();
    assertThat(result.candidates()).hasSize(10);
    assertThat(result.candidates().get(0).figures().values()).allMatch(Double::isFinite);
  }

  @ParameterizedTest
  @EnumSource(
      value = Figure.class,
      names = {"FIELD", "OFF_AXIS_LEVEL"},
      mode = EnumSource.Mode.EXCLUDE)
  void searchingBeatsRandomDrawsInAnyFigure(Figure figure) {
    SpecBuilder spec =
        small(BAND).population(100).require(Figure.RETURN_LOSS, new Limit.AtLeast(8));
    int sign = figure.higherIsBetter() ? -1 : 1;
    spec = sign < 0 ? spec.maximize(figure) : spec.minimize(figure);

    DesignResult searched = designer(spec).design();
    DesignResult drawn = designer(spec.population(200).generations(1)).design();

    assertThat(searched.meetsSpec()).isTrue();
    assertThat(searched.candidates()).hasSize(10);
    assertThat(drawn.meetsSpec()).isTrue();
    assertThat(sign * searched.candidates().get(0).objectives().get(0))
        .isLessThanOrEqualTo(sign * drawn.candidates().get(0).objectives().get(0));
  }

  @Test
  void anImpossibleSpecGetsItsNearestMissesAndTheReason() {
    SpecBuilder spec =
        small(BAND)
            .length(new Range(0.02, 0.05))
            .require(Figure.DIRECTIVITY, new Limit.AtLeast(20));

    DesignResult result = designer(spec).design();

    assertThat(result.meetsSpec()).isFalse();
    assertThat(result.candidates().stream().map(each -> -each.verdicts().get(0).margin()).toList())
        .hasSize(10)
        .isSorted();
    assertThat(result.notes())
        .anyMatch(note -> note.contains("misses directivity >= 20 dBi by"))
        .anyMatch(note -> note.contains("upper limit of search.length, 50 mm"));
  }

  @Test
  void theApertureModelTakesItsBackLobeFromTheFastOne() {
    Candidate best = designer(small(BAND).model(ModelKind.APERTURE)).design().candidates().get(0);
    Horn horn = best.horn();
    Sampling dense = Sampling.of(horn, 50, BAND.evenly(401));

    assertThat(best.model()).isEqualTo(ModelKind.APERTURE);
    assertThat(best.figures().get(Figure.BACK_LOBE))
        .isCloseTo(
            Figure.BACK_LOBE.worst(horn, new FastModel().solve(horn, dense), BAND), within(0.1));
    assertThat(best.figures().get(Figure.DIRECTIVITY))
        .isCloseTo(
            Figure.DIRECTIVITY.worst(horn, new ApertureModel().solve(horn, dense), BAND),
            within(0.1));
  }
}
