package org.temhorn.optimizer.internal.score;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.temhorn.optimizer.result.Candidate;
import org.temhorn.optimizer.result.Sensitivity;
import org.temhorn.optimizer.result.Verdict;
import org.temhorn.optimizer.spec.Limit;
import org.temhorn.optimizer.spec.Requirement;
import org.temhorn.optimizer.spec.Spec;
import org.temhorn.physics.fast.FastModel;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.geometry.Horn;
import org.temhorn.physics.response.Band;
import org.temhorn.physics.response.HornModel;
import org.temhorn.physics.response.ModelKind;
import org.temhorn.physics.response.Response;
import org.temhorn.physics.response.Sampling;
import org.temhorn.physics.taper.HornDesign;
import org.temhorn.physics.taper.LinearTaper;

class ScorerTest {
  private static final HornDesign HORN = Invented.horn(100);
  private static final Limit FORTY_DEGREES = new Limit.Near(Math.toRadians(40), Math.toRadians(4));

  private static Scorer requiring(Figure figure, Limit limit) {
    return new Scorer(Spec.forBand(Invented.BAND).require(figure, limit).build());
  }

  private static Assessed withBeam(DoubleUnaryOperator pattern) {
    return requiring(Figure.BEAMWIDTH_H, FORTY_DEGREES)
        .assess(HORN, Invented.response(pattern, 20));
  }

  @Test
  void aRequirementIsJudgedByTheWorstValueInItsOwnBand() {
    Spec spec =
        Spec.forBand(Invented.BAND)
            .require(Figure.RETURN_LOSS, new Limit.AtLeast(10))
            .require(new Requirement(Figure.RETURN_LOSS, new Limit.AtLeast(10), new Band(3e9, 4e9)))
            .require(new Requirement(Figure.VSWR, new Limit.AtMost(2), Band.at(3e9)))
            .build();

    Candidate candidate = new Scorer(spec).assess(HORN, Invented.matched(6, 20, 14)).candidate();

    assertThat(candidate.verdicts()).map(Verdict::isMet).containsExactly(false, true, true);
    assertThat(candidate.verdicts().get(0).margin()).isCloseTo(-4, within(1e-5));
    assertThat(candidate.verdicts().get(1).value()).isCloseTo(14, within(1e-5));
    assertThat(candidate.verdicts().get(2).value()).isCloseTo(1.1 / 0.9, within(1e-5));
    assertThat(candidate.figures().get(Figure.RETURN_LOSS)).isCloseTo(6, within(1e-5));
  }

  @Test
  void aTargetIsJudgedByWhicheverExtremeLiesFurtherOut() {
    Scorer scorer = requiring(Figure.RETURN_LOSS, new Limit.Near(15, 3));

    assertThat(scorer.assess(HORN, Invented.matched(14, 19)).candidate().verdicts().get(0).value())
        .isCloseTo(19, within(1e-5));
    assertThat(scorer.assess(HORN, Invented.matched(11, 16)).candidate().verdicts().get(0).value())
        .isCloseTo(11, within(1e-5));
  }

  @Test
  void theSameMissCountsTheSameAsReturnLossOrAsVswr() {
    Response response = Invented.matched(3);
    Scorer byLoss = requiring(Figure.RETURN_LOSS, new Limit.AtLeast(20 * Math.log10(3)));
    Scorer byVswr = requiring(Figure.VSWR, new Limit.AtMost(2));

    assertThat(byVswr.assess(HORN, response).score().violation())
        .isPositive()
        .isCloseTo(byLoss.assess(HORN, response).score().violation(), within(1e-9));
  }

  @Test
  void anEstimatedErrorCountsAgainstAPassAndLeavesTheFigureAlone() {
    Scorer scorer = requiring(Figure.RETURN_LOSS, new Limit.AtLeast(10));
    double[] errors = new double[scorer.readings().size()];
    Arrays.fill(errors, 0.3);

    Assessed close = scorer.assess(HORN, Invented.matched(10.2), errors, Optional.empty());

    assertThat(close.candidate().meetsSpec()).isFalse();
    assertThat(close.score().isFeasible()).isFalse();
    assertThat(close.candidate().verdicts().get(0).value()).isCloseTo(10.2, within(1e-5));
  }

  @ParameterizedTest
  @CsvSource({"20, false", "35.9, false", "36.1, true", "43.9, true", "44.1, false", "170, false"})
  void theBeamwidthsStandInPassesExactlyWhenTheBeamwidthDoes(double width, boolean passes) {
    Assessed assessed = withBeam(Invented.gaussian(width));

    assertThat(assessed.candidate().meetsSpec()).isEqualTo(passes);
    assertThat(assessed.score().isFeasible()).isEqualTo(passes);
    assertThat(assessed.candidate().warnings()).isEmpty();
  }

  @Test
  void aShoulderMakesTheBeamwidthJumpButNotTheViolation() {
    DoubleFunction<Assessed> shoulderAt =
        level ->
            withBeam(
                angle ->
                    Math.max(Invented.gaussian(40).applyAsDouble(angle), angle < 45 ? level : 0));
    Assessed below = shoulderAt.apply(0.499);
    Assessed above = shoulderAt.apply(0.501);

    assertThat(Math.toDegrees(below.candidate().verdicts().get(0).value()))
        .isCloseTo(40, within(1.0));
    assertThat(Math.toDegrees(above.candidate().verdicts().get(0).value()))
        .isCloseTo(89, within(1.0));
    assertThat(above.score().violation()).isPositive().isLessThan(0.05);
    assertThat(below.candidate().meetsSpec()).isTrue();
    assertThat(below.candidate().warnings())
        .singleElement()
        .asString()
        .contains("beamwidth_h rests on a shoulder at 2 GHz");
  }

  @Test
  void anUnbuildableHornIsWorseThanAnyMiss() {
    Scorer scorer = requiring(Figure.RETURN_LOSS, new Limit.AtLeast(40));
    HornDesign pointed = new HornDesign(Invented.FEED, 0.1, 1, new LinearTaper(1e-3));

    assertThat(scorer.assess(pointed, Invented.matched(50)).score())
        .isGreaterThan(scorer.assess(HORN, Invented.matched(0.1)).score());
  }

  @Test
  void theSearchSamplesEveryEdgeAndOnlyTheBeamsThatItNeeds() {
    Spec spec =
        Spec.forBand(Invented.BAND)
            .require(
                new Requirement(
                    Figure.RETURN_LOSS, new Limit.AtLeast(10), new Band(2.13e9, 2.77e9)))
            .require(new Requirement(Figure.BEAMWIDTH_E, FORTY_DEGREES, Band.at(3.21e9)))
            .build();
    Samplings samplings = new Samplings(new Scorer(spec));

    assertThat(samplings.search().beamFrequencies()).containsExactly(3.21e9);
    assertThat(samplings.search().matchFrequencies()).startsWith(2.13e9).endsWith(2.77e9);
    assertThat(samplings.fine(HORN.horn()).matchFrequencies()).contains(2e9, 2.13e9, 2.77e9, 4e9);
    assertThat(samplings.fine(HORN.horn()).beamFrequencies()).contains(2e9, 3.21e9, 4e9);
    assertThat(
            new Samplings(requiring(Figure.VSWR, new Limit.AtMost(2))).search().beamFrequencies())
        .isEmpty();
  }

  @ParameterizedTest
  @ValueSource(doubles = {40, 150, 500})
  void theFineGridMissesNoWorstValue(double millimetres) {
    Band band = new Band(2e9, 12e9);
    Scorer scorer = new Scorer(Spec.forBand(band).build());
    HornDesign design = Invented.horn(millimetres);
    Horn horn = design.horn();
    HornModel model = new FastModel();

    Response fine = model.solve(horn, new Samplings(scorer).fine(horn));
    Response dense = model.solve(horn, Sampling.of(horn, 50, band.evenly(1501)));

    for (Figure figure : List.of(Figure.RETURN_LOSS, Figure.REALIZED_GAIN, Figure.BACK_LOBE)) {
      assertThat(scorer.assess(design, fine).candidate().figures().get(figure))
          .isCloseTo(figure.worst(horn, dense, band), within(0.1));
    }
  }

  @Test
  void sensitivitiesMoveTheDimensionThatTheyName() {
    Spec spec =
        Spec.forBand(Invented.BAND)
            .require(Figure.HEIGHT, new Limit.AtMost(1))
            .require(Figure.WIDTH, new Limit.AtMost(1))
            .require(Figure.RETURN_LOSS, new Limit.AtLeast(1))
            .build();
    HornModel returnLossOfTenTimesTheGap =
        new HornModel() {
          @Override
          public ModelKind kind() {
            return ModelKind.FULL_WAVE;
          }

          @Override
          public Response solve(Horn horn, Sampling sampling) {
            return Invented.matched(10_000 * horn.port().gap());
          }
        };
    Sampling sampling = Sampling.of(HORN.horn(), 50, 2e9);

    List<Sensitivity> found =
        Sensitivities.of(HORN.horn(), new Scorer(spec), returnLossOfTenTimesTheGap, sampling, 2);

    assertThat(found)
        .map(Sensitivity::error)
        .containsExactly(-1e-4, 1e-4, -1e-3, 1e-3, -1e-3, 1e-3);
    double[] shifts =
        found.stream().flatMap(s -> s.shifts().stream()).mapToDouble(x -> x).toArray();
    double[] expected = {0, 0, -1, 0, 0, 1, -1e-3, 0, 0, 1e-3, 0, 0, 0, -1e-3, 0, 0, 1e-3, 0};
    assertThat(shifts).containsExactly(expected, within(1e-5));
  }
}
