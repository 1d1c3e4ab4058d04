package org.temhorn.optimizer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.temhorn.optimizer.result.Candidate;
import org.temhorn.optimizer.result.DesignResult;
import org.temhorn.optimizer.result.Verdict;
import org.temhorn.optimizer.run.Checkpoint;
import org.temhorn.optimizer.spec.Limit;
import org.temhorn.optimizer.spec.Range;
import org.temhorn.optimizer.spec.Spec;
import org.temhorn.optimizer.spec.SpecBuilder;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.fullwave.FullWaveModel;
import org.temhorn.physics.fullwave.MeshLevel;
import org.temhorn.physics.geometry.Horn;
import org.temhorn.physics.response.Band;
import org.temhorn.physics.response.ModelKind;
import org.temhorn.physics.response.Response;
import org.temhorn.physics.response.Sampling;

/** The full-wave search, on small problems. */
@Tag("slow")
class VerifiedDesignTest {
  private static final Band BAND = new Band(3e9, 6e9);
  private static final Spec SPEC =
      small()
          .require(Figure.RETURN_LOSS, new Limit.AtLeast(11))
          .require(Figure.BACK_LOBE, new Limit.AtMost(-8))
          .minimize(Figure.LENGTH)
          .build();
  private static final DesignResult UNDISTURBED = Designer.of(SPEC).threads(2).design();

  private static SpecBuilder small() {
    return Spec.forBand(BAND)
        .length(new Range(0.025, 0.06))
        .flareAngle(new Range(0.3, 1.4))
        .population(24)
        .generations(8);
  }

  private static void assertSame(DesignResult result, DesignResult wanted) {
    assertThat(result).usingRecursiveComparison().isEqualTo(wanted);
  }

  @Test
  void everyCandidateHoldsOnAFinerMeshAndGrid() {
    assertThat(UNDISTURBED.meetsSpec()).isTrue();
    assertThat(UNDISTURBED.candidates()).hasSizeGreaterThanOrEqualTo(5);
    assertThat(UNDISTURBED.effort().searched()).isEqualTo(24 * 8);
    FullWaveModel judge = new FullWaveModel().withMesh(MeshLevel.FINE).withThreads(2);
    for (Candidate candidate : UNDISTURBED.candidates()) {
      Horn horn = candidate.horn();
      Response truth = judge.solve(horn, Sampling.of(horn, 50, BAND.evenly(151)));
      assertThat(candidate.model()).isEqualTo(ModelKind.FULL_WAVE);
      for (Verdict verdict : candidate.verdicts()) {
        double value = verdict.requirement().figure().worst(horn, truth, BAND);
        assertThat(verdict.value()).isCloseTo(value, within(0.15));
        assertThat(verdict.uncertainty()).isPositive();
        assertThat(verdict.isMet() && verdict.requirement().limit().margin(value) < 0).isFalse();
      }
    }
  }

  @Test
  void noHornOfTheFrontBeatsTheWinnerOrLacksItsModel() {
    double shortest = UNDISTURBED.candidates().get(0).design().length();
    assertThat(UNDISTURBED.paretoFront())
        .allMatch(horn -> horn.design().length() >= shortest && horn.meetsSpec())
        .anyMatch(horn -> horn.model() == ModelKind.FULL_WAVE);
    assertThat(UNDISTURBED.sensitivities())
        .hasSize(6)
        .allMatch(s -> s.model() == ModelKind.FULL_WAVE);
  }

  @Test
  void theThreadCountChangesNothing() {
    assertSame(Designer.of(SPEC).threads(5).design(), UNDISTURBED);
  }

  @Test
  void aRunStoppedInEveryStageEndsAsAnUndisturbedOne() {
    Checkpoint checkpoint = new Checkpoint();
    for (double share : List.of(0.0, 0.1, 0.4, 0.6)) {
      String stage = share == 0 ? "Searching" : "Solving";
      AtomicBoolean stop = new AtomicBoolean();
      DesignResult soFar =
          Designer.of(SPEC)
              .checkpoint(checkpoint)
              .onProgress(
                  (now, done, total) ->
                      stop.compareAndSet(false, now.equals(stage) && done > share * total))
              .stopWhen(stop::get)
              .design();
      assertThat(soFar.complete()).isFalse();
      assertThat(soFar.candidates()).isNotEmpty().allMatch(horn -> horn.response().isPresent());
      assertThat(soFar.candidates().get(0).model())
          .isEqualTo(stage.equals("Searching") ? ModelKind.FAST : ModelKind.FULL_WAVE);
    }
    assertSame(Designer.of(SPEC).checkpoint(checkpoint).design(), UNDISTURBED);
  }

  @Test
  void whenEveryHornIsTooLargeTheFiguresAreTheFastModelsAndSaySo() {
    Band wide = new Band(2e9, 18e9);
    Spec spec =
        Spec.forBand(wide)
            .length(new Range(0.2, 0.2))
            .flareAngle(new Range(0.7, 0.8))
            .population(8)
            .generations(2)
            .build();

    DesignResult result = Designer.of(spec).maxUnknowns(60).design();

    assertThat(result.notes()).anyMatch(note -> note.startsWith("No horn could be solved"));
    assertThat(result.candidates()).isNotEmpty();
    for (Candidate candidate : result.candidates()) {
      assertThat(candidate.model()).isEqualTo(ModelKind.FAST);
      assertThat(candidate.unverified()).contains(wide);
      assertThat(candidate.warnings()).anyMatch(each -> each.contains("what fast was fitted on"));
    }
  }

  @Test
  void anImpossibleSpecGivesConfirmedNearestMisses() {
    DesignResult result =
        Designer.of(small().require(Figure.DIRECTIVITY, new Limit.AtLeast(20)).build()).design();
    assertThat(result.meetsSpec()).isFalse();
    assertThat(result.candidates())
        .isNotEmpty()
        .allMatch(horn -> horn.model() == ModelKind.FULL_WAVE);
    assertThat(result.notes())
        .anyMatch(note -> note.matches(".* misses directivity >= 20 dBi by [0-9.]+ dB: .*"));
  }
}
