package org.temhorn.optimizer.internal.score;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.temhorn.optimizer.internal.shape.Geometry;
import org.temhorn.optimizer.result.AssemblyCandidate;
import org.temhorn.optimizer.result.BeamFault;
import org.temhorn.optimizer.result.Compliance;
import org.temhorn.optimizer.result.Sensitivity;
import org.temhorn.optimizer.spec.AssemblySpec;
import org.temhorn.optimizer.spec.Limit;
import org.temhorn.optimizer.spec.Requirement;
import org.temhorn.optimizer.spec.Spec;
import org.temhorn.physics.fast.FastModel;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.fullwave.Linearized;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.geometry.Horn;
import org.temhorn.physics.response.AssemblyResponse;
import org.temhorn.physics.response.Band;
import org.temhorn.physics.response.Cut;
import org.temhorn.physics.response.HornModel;
import org.temhorn.physics.response.Response;
import org.temhorn.physics.response.Sampling;
import org.temhorn.physics.taper.HornDesign;
import org.temhorn.physics.taper.LinearTaper;

class ScorerTest {
  private static final HornDesign HORN = Invented.horn(100);
  private static final Limit FORTY_DEGREES = new Limit.Near(Math.toRadians(40), Math.toRadians(4));

  private static Scorer requiring(Figure figure, Limit limit) {
    return new Scorer(Spec.forBand(Invented.BAND).require(figure, limit).buildAssembly());
  }

  private static Assessed withBeam(DoubleUnaryOperator pattern) {
    return Invented.assess(
        requiring(Figure.BEAMWIDTH_H, FORTY_DEGREES), HORN, Invented.response(pattern, 20));
  }

  @Test
  void aRequirementIsJudgedByTheWorstValueInItsOwnBand() {
    AssemblySpec spec =
        Spec.forBand(Invented.BAND)
            .require(Figure.RETURN_LOSS, new Limit.AtLeast(10))
            .require(new Requirement(Figure.RETURN_LOSS, new Limit.AtLeast(10), new Band(3e9, 4e9)))
            .require(new Requirement(Figure.VSWR, new Limit.AtMost(2), Band.at(3e9)))
            .buildAssembly();

    AssemblyCandidate candidate =
        Invented.assess(new Scorer(spec), HORN, Invented.matched(6, 20, 14)).candidate();

    assertThat(candidate.compliance()).map(Compliance::isMet).containsExactly(false, true, true);
    assertThat(candidate.compliance().get(0).verdict().margin()).isCloseTo(-4, within(1e-5));
    assertThat(candidate.compliance().get(1).verdict().value()).isCloseTo(14, within(1e-5));
    assertThat(candidate.compliance().get(2).verdict().value()).isCloseTo(1.1 / 0.9, within(1e-5));
    assertThat(candidate.figures().get(Figure.RETURN_LOSS)).isCloseTo(6, within(1e-5));
  }

  @Test
  void aTargetIsJudgedByWhicheverExtremeLiesFurtherOut() {
    Scorer scorer = requiring(Figure.RETURN_LOSS, new Limit.Near(15, 3));

    assertThat(
            Invented.assess(scorer, HORN, Invented.matched(14, 19))
                .candidate()
                .compliance()
                .get(0)
                .verdict()
                .value())
        .isCloseTo(19, within(1e-5));
    assertThat(
            Invented.assess(scorer, HORN, Invented.matched(11, 16))
                .candidate()
                .compliance()
                .get(0)
                .verdict()
                .value())
        .isCloseTo(11, within(1e-5));
  }

  @Test
  void theSameMissCountsTheSameAsReturnLossOrAsVswr() {
    Response response = Invented.matched(3);
    Scorer byLoss = requiring(Figure.RETURN_LOSS, new Limit.AtLeast(20 * Math.log10(3)));
    Scorer byVswr = requiring(Figure.VSWR, new Limit.AtMost(2));

    assertThat(Invented.assess(byVswr, HORN, response).score().violation())
        .isPositive()
        .isCloseTo(Invented.assess(byLoss, HORN, response).score().violation(), within(1e-9));
  }

  @Test
  void anEstimatedErrorCountsAgainstAPassAndLeavesTheFigureAlone() {
    Scorer scorer = requiring(Figure.RETURN_LOSS, new Limit.AtLeast(10));

    Assessed close = Invented.assess(scorer, HORN, Invented.matched(10.2), 0.3);

    assertThat(close.candidate().meetsSpec()).isFalse();
    assertThat(close.score().isFeasible()).isFalse();
    assertThat(close.candidate().compliance().get(0).verdict().value())
        .isCloseTo(10.2, within(1e-5));
  }

  @ParameterizedTest
  @CsvSource({"20, false", "35.9, false", "36.1, true", "43.9, true", "44.1, false", "170, false"})
  void theBeamwidthsStandInPassesExactlyWhenTheBeamwidthDoes(double width, boolean passes) {
    Assessed assessed = withBeam(Invented.gaussian(width));

    assertThat(assessed.candidate().meetsSpec()).isEqualTo(passes);
    assertThat(assessed.score().isFeasible()).isEqualTo(passes);
    assertThat(assessed.candidate().beamFaults())
        .noneMatch(fault -> fault.kind() == BeamFault.Kind.SHOULDER);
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

    assertThat(Math.toDegrees(below.candidate().compliance().get(0).verdict().value()))
        .isCloseTo(40, within(1.0));
    assertThat(Math.toDegrees(above.candidate().compliance().get(0).verdict().value()))
        .isCloseTo(89, within(1.0));
    assertThat(above.score().violation()).isPositive().isLessThan(0.05);
    assertThat(below.candidate().meetsSpec()).isTrue();
    assertThat(below.candidate().beamFaults())
        .map(BeamFault::message)
        .anyMatch(message -> message.contains("beamwidth_h rests on a shoulder at 2 GHz"));
  }

  @ParameterizedTest
  @CsvSource({"0.3, true", "0.44, true", "0.46, false", "0.499, false"})
  void theGuardFailsABeamwidthWhoseShoulderComesWithinHalfADecibel(double level, boolean passes) {
    AssemblySpec guarded =
        Spec.forBand(Invented.BAND)
            .require(Figure.BEAMWIDTH_H, FORTY_DEGREES)
            .guardShoulders(true)
            .buildAssembly();
    Response response =
        Invented.response(
            angle -> Math.max(Invented.gaussian(40).applyAsDouble(angle), angle < 45 ? level : 0),
            20);

    Assessed assessed = Invented.assess(new Scorer(guarded), HORN, response);

    assertThat(assessed.candidate().compliance()).allMatch(Compliance::isMet);
    assertThat(assessed.candidate().meetsSpec()).isEqualTo(passes);
    assertThat(assessed.score().isFeasible()).isEqualTo(passes);
  }

  @Test
  void aSplitBeamAndALargeBackLobeComeWithTheLinesThatForbidThem() {
    DoubleUnaryOperator split =
        angle -> Math.max(Invented.gaussian(40).applyAsDouble(angle - 17), angle > 170 ? 0.2 : 0);

    AssemblyCandidate candidate =
        Invented.assess(
                requiring(Figure.VSWR, new Limit.AtMost(2)), HORN, Invented.response(split, 20))
            .candidate();

    // A Gaussian is 3.01 (17 / 20)² = 2.17 dB down at 17° from its peak.
    assertThat(candidate.beamFaults())
        .map(fault -> fault.message() + "; " + fault.specLine())
        .containsExactly(
            "boresight lies 2.17 dB below the peak at 2 GHz; boresight_dip: {max: 1 dB}",
            "the back lobe is -4.81 dB at 2 GHz; back_lobe: {max: -10 dB}");
  }

  @ParameterizedTest
  @CsvSource({"30, 1.318", "40, 0", "60, -3.763"})
  void aSquintedBeamsStandInIsTheLevelAtWhichItIsThatWide(double width, double level) {
    float[] toward = new float[361];
    float[] away = new float[361];
    for (int i = 0; i < toward.length; i++) {
      toward[i] = (float) Invented.gaussian(40).applyAsDouble(i / 2.0 - 8);
      away[i] = (float) Invented.gaussian(40).applyAsDouble(i / 2.0 + 8);
    }

    assertThat(Beamwidths.levelAboveHalfPower(new Cut(toward, away), Math.toRadians(width)))
        .isCloseTo(level, within(0.005));
  }

  @Test
  void anUnbuildableHornIsWorseThanAnyMiss() {
    Scorer scorer = requiring(Figure.RETURN_LOSS, new Limit.AtLeast(40));
    HornDesign pointed = new HornDesign(Invented.FEED, 0.1, 1, new LinearTaper(1e-3));

    assertThat(Invented.assess(scorer, pointed, Invented.matched(50)).score())
        .isGreaterThan(Invented.assess(scorer, HORN, Invented.matched(0.1)).score());
  }

  @Test
  void theSearchSamplesEveryEdgeAndOnlyTheBeamsThatItNeeds() {
    AssemblySpec spec =
        Spec.forBand(Invented.BAND)
            .require(
                new Requirement(
                    Figure.RETURN_LOSS, new Limit.AtLeast(10), new Band(2.13e9, 2.77e9)))
            .require(new Requirement(Figure.BEAMWIDTH_E, FORTY_DEGREES, Band.at(3.21e9)))
            .buildAssembly();
    Samplings samplings = new Samplings(new Scorer(spec));

    assertThat(samplings.search().beamFrequencies()).containsExactly(3.21e9);
    assertThat(samplings.search().matchFrequencies()).startsWith(2.13e9).endsWith(2.77e9);
    assertThat(samplings.of(new Geometry.Ideal(HORN.horn())).fine().matchFrequencies())
        .contains(2e9, 2.13e9, 2.77e9, 4e9);
    assertThat(samplings.of(new Geometry.Ideal(HORN.horn())).fine().beamFrequencies())
        .contains(2e9, 3.21e9, 4e9);
    assertThat(
            new Samplings(requiring(Figure.VSWR, new Limit.AtMost(2))).search().beamFrequencies())
        .isEmpty();
  }

  @ParameterizedTest
  @ValueSource(doubles = {40, 150, 500})
  void theFineGridMissesNoWorstValue(double millimetres) {
    Band band = new Band(2e9, 12e9);
    Scorer scorer = new Scorer(Spec.forBand(band).buildAssembly());
    HornDesign design = Invented.horn(millimetres);
    Horn horn = design.horn();
    HornModel model = new FastModel();

    Response fine = model.solve(horn, new Samplings(scorer).of(new Geometry.Ideal(horn)).fine());
    Response dense = model.solve(horn, Sampling.of(horn, 50, band.evenly(1501)));

    for (Figure figure : List.of(Figure.RETURN_LOSS, Figure.REALIZED_GAIN, Figure.BACK_LOBE)) {
      assertThat(Invented.assess(scorer, design, fine).candidate().figures().get(figure))
          .isCloseTo(figure.worst(horn, dense, band), within(0.1));
    }
  }

  @Test
  void sensitivitiesMoveTheDimensionThatTheyName() {
    AssemblySpec spec =
        Spec.forBand(Invented.BAND)
            .require(Figure.HEIGHT, new Limit.AtMost(1))
            .require(Figure.WIDTH, new Limit.AtMost(1))
            .require(Figure.RETURN_LOSS, new Limit.AtLeast(1))
            .buildAssembly();
    Function<Assembly, AssemblyResponse> returnLossOfTenTimesTheGap =
        horn -> AssemblyResponse.of(Invented.matched(20_000 * horn.upper().first().y()));
    Assembly drawn = Assembly.of(HORN.horn());

    List<Sensitivity> found =
        Sensitivities.of(
            drawn,
            new Scorer(spec),
            copies ->
                new Linearized(
                    returnLossOfTenTimesTheGap.apply(drawn),
                    copies.stream().map(returnLossOfTenTimesTheGap).toList()));

    assertThat(found)
        .map(Sensitivity::error)
        .containsExactly(-1e-4, 1e-4, -1e-3, 1e-3, -1e-3, 1e-3);
    double[] shifts =
        found.stream().flatMap(s -> s.shifts().stream()).mapToDouble(x -> x).toArray();
    double[] expected = {0, 0, -1, 0, 0, 1, -1e-3, 0, 0, 1e-3, 0, 0, 0, -1e-3, 0, 0, 1e-3, 0};
    assertThat(shifts).containsExactly(expected, within(1e-5));
  }
}
