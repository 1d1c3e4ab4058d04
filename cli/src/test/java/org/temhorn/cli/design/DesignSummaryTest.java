package org.temhorn.cli.design;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.temhorn.cli.CommandRun;
import org.temhorn.cli.terminal.Terminal;
import org.temhorn.formats.result.BuiltResults;
import org.temhorn.formats.result.MadeUpHorn;
import org.temhorn.optimizer.result.AssemblyCandidate;
import org.temhorn.optimizer.result.AssemblyResult;
import org.temhorn.optimizer.result.BeamFault;
import org.temhorn.optimizer.result.BuildYield;
import org.temhorn.optimizer.result.Effort;
import org.temhorn.optimizer.result.Price;
import org.temhorn.optimizer.result.SearchReport;
import org.temhorn.optimizer.spec.AssemblySpec;
import org.temhorn.optimizer.spec.Limit;
import org.temhorn.optimizer.spec.Spec;
import org.temhorn.optimizer.spec.Tolerances;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.geometry.Plate;
import org.temhorn.physics.geometry.PlateRow;
import org.temhorn.physics.response.Band;
import org.temhorn.physics.response.ModelKind;
import org.temhorn.physics.taper.ExponentialTaper;
import org.temhorn.physics.taper.HornDesign;
import org.temhorn.physics.taper.LinearTaper;
import org.temhorn.physics.taper.Taper;

class DesignSummaryTest {
  private static final Band BAND = new Band(1e9, 18e9);
  private static final AssemblySpec SPEC =
      Spec.forBand(BAND)
          .name("Red\u001b[31m")
          .require(Figure.RETURN_LOSS, new Limit.AtLeast(10))
          .buildAssembly();

  private static MadeUpHorn horn(double returnLoss, ModelKind model) {
    return new MadeUpHorn(SPEC, HornDesign.square(SPEC.feed(), 0.3, 0.5), model)
        .verdict(returnLoss, 0.2);
  }

  private static CommandRun printed(MadeUpHorn... horns) {
    List<AssemblyCandidate> ranked = Stream.of(horns).map(MadeUpHorn::build).toList();
    return printed(
        new AssemblyResult(
            SPEC, 1, ranked, List.of(), List.of(), List.of(), new Effort(1, 1, 0), true));
  }

  private static CommandRun printed(AssemblyResult result) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    DesignSummary.print(result, new Terminal(new PrintWriter(out), new PrintWriter(err)));
    return new CommandRun(0, out.toString(), err.toString());
  }

  @Test
  void theRowOfAnUnverifiedHornNamesItsBand() {
    assertThat(printed(horn(12, ModelKind.FAST).unverified(BAND)).out())
        .containsPattern("1 +yes +fast .* not verified at 1-18 GHz")
        .contains("--max-unknowns");
  }

  @Test
  void aMissAndAMarginWithinTheErrorLookDifferent() {
    CommandRun run = printed(horn(10.1, ModelKind.FULL_WAVE), horn(9.999, ModelKind.FULL_WAVE));

    assertThat(run.out())
        .containsPattern("1 +NO +full-wave .* 10.10 \\(\\+0.10\\?\\)")
        .containsPattern("2 +NO +full-wave .* 10.00 \\(-0.00!\\)")
        .containsPattern("10.10 +- +\\+0.10 +0.20 +dB +TOO CLOSE TO CALL +full-wave")
        .doesNotContain("NOT VERIFIED", "\u001b");
  }

  @Test
  void aWarningNamesItsRank() {
    CommandRun run =
        printed(horn(12, ModelKind.FULL_WAVE), horn(13, ModelKind.FULL_WAVE).warnings("a doubt"));

    assertThat(run.out()).containsPattern("2 +yes .* see warning");
    assertThat(run.err()).isEqualToIgnoringNewLines("warning: rank 2: a doubt");
  }

  @Test
  void ranksWithTheSameWarningShareIt() {
    MadeUpHorn[] horns =
        Stream.of("this", "this", "that", "other", "that")
            .map(warning -> horn(12, ModelKind.FAST).warnings(warning))
            .toArray(MadeUpHorn[]::new);

    assertThat(printed(horns).err().lines())
        .containsExactly(
            "warning: ranks 1-2: this", "warning: ranks 3, 5: that", "warning: rank 4: other");
  }

  @Test
  void theGainTheBackLobeAndTheYieldAreShownUnaskedAndAnIdealPortGetsOneHint() {
    MadeUpHorn horn =
        horn(12, ModelKind.FULL_WAVE)
            .figure(Figure.REALIZED_GAIN, 1.25)
            .figure(Figure.BACK_LOBE, -3.5)
            .buildYield(new BuildYield(0.4, ModelKind.FULL_WAVE, Map.of(), Optional.empty()));

    assertThat(printed(horn).out())
        .containsPattern("realized_gain +back_lobe +yield")
        .containsPattern("1.25 +-3.50 +40.0")
        .containsOnlyOnce("connector: sma");
  }

  @Test
  void aHornAsBuiltShowsItsGuardsYieldCableAndFaults() {
    assertThat(printed(BuiltResults.of("Fed")).out())
        .containsPattern(
            "1 +yes +full-wave +spline, through, loaded .* 85.0 \\[fast] .* squint, ferrite")
        .containsPattern("2 +NO +full-wave +spline, end .* 12.00 \\(\\+2.00c\\)")
        .containsPattern(
            "return_loss >= 10 dB +12.00 +2 GHz +\\+2.00 +0.10 +11.00 +dB +met +full-wave")
        .containsPattern("yield >= 80 % \\(guard\\) +85.0 .* met +fast")
        .contains(
            "field >= 50 V/m, 100 mm away",
            "Guards: boresight_dip <= 1 dB, yield >= 80 %, no required beamwidth on a shoulder",
            "gap +/- 0.05 mm, cut +/- 0.3 mm, bend +/- 2 deg. The gap costs most: made exact, it gives 97.0%",
            "return_loss by 0.5 dB, back_lobe by 4 dB",
            "Fit a ferrite sleeve.",
            "SQUINT: The beam points 20 deg off axis",
            "squint: {max: 5 deg}")
        .doesNotContain("ideal");
  }

  @Test
  void theOverallSizeTakesInTheFeedAndTheConnector() {
    // From the lower plate's rear edge at -15 mm to 60 mm, and from y = -31 mm to 41 mm.
    assertThat(printed(BuiltResults.of("Fed")).out())
        .containsPattern("1 +yes .* 60.0 +60.0 +70.0 +72.0 +75.0 x 70.0 x 72.0")
        .contains("75.0 x 70.0 x 72.0 mm overall");
  }

  @Test
  void aToleranceThatCostsNothingIsNotNamed() {
    for (double share : new double[] {0, 1}) {
      BuildYield build =
          new BuildYield(
              share, ModelKind.FULL_WAVE, Map.of(Tolerances.Kind.BEND, share), Optional.empty());

      assertThat(printed(horn(12, ModelKind.FULL_WAVE).buildYield(build)).out())
          .contains("Yield: " + 100 * share + "% (full-wave)")
          .doesNotContain("costs most");
    }
  }

  @Test
  void aMissLeadsWithTheNotesAndAsksForNoMoreLimits() {
    BeamFault squint =
        new BeamFault(BeamFault.Kind.SQUINT, 6e9, "it squints", "squint: {max: 10 deg}", false);
    List<AssemblyCandidate> missed = List.of(horn(9, ModelKind.FULL_WAVE).fault(squint).build());

    assertThat(
            printed(
                    new AssemblyResult(
                        SPEC,
                        1,
                        missed,
                        List.of(),
                        List.of(),
                        List.of("Ease it."),
                        new Effort(1, 1, 0),
                        true))
                .out())
        .containsSubsequence(
            "No horn meets the spec.", "Ease it.", "rank  meets", "SQUINT: it squints")
        .doesNotContain("add under", "converge");
  }

  @Test
  void theSearchReportGivesPricesTapersAndTheGainOverTheStart() {
    AssemblySpec spec =
        Spec.forBand(BAND)
            .require(Figure.BACK_LOBE, new Limit.AtMost(-10))
            .require(Figure.BEAMWIDTH_H, new Limit.Near(Math.toRadians(50), Math.toRadians(10)))
            .minimize(Figure.LENGTH)
            .within(0.002)
            .buildAssembly();
    AssemblyCandidate best = sized(spec, 0.05, new ExponentialTaper(0, 250), -10.5);
    AssemblyCandidate linear = sized(spec, 0.0625, new LinearTaper(0.04), -9);
    SearchReport report =
        SearchReport.NONE
            .withPrices(List.of(new Price(spec.conditions().get(0), -0.00213)))
            .withByTaper(List.of(best, linear))
            .withStart(linear);
    Function<SearchReport, String> printed =
        each ->
            printed(
                    new AssemblyResult(
                        spec,
                        1,
                        List.of(best),
                        List.of(),
                        List.of(),
                        List.of(),
                        new Effort(1, 1, 0),
                        true,
                        each))
                .out();

    assertThat(printed.apply(report.withConverged(true)))
        .contains(
            "The search converged",
            "easing back_lobe by 1 dB would save 2.1 mm",
            "The starting horn: back_lobe missed.",
            "all that search.within allows")
        .containsPattern("linear +62.5 +\\+12.5 .* back_lobe missed")
        .containsPattern("length +62.5 +50.0 +-12.5 +mm")
        .containsPattern("back_lobe +-9.00 +-10.50 +-1.50 +dB")
        .containsPattern("1 +yes .* 42.0 to 55.0 \\(\\+2.0\\)")
        .containsPattern("beamwidth_h 50 deg .* 42.0 to 55.0 +7 GHz");
    assertThat(printed.apply(report)).contains("did NOT converge");
  }

  private static AssemblyCandidate sized(
      AssemblySpec spec, double length, Taper taper, double backLobe) {
    return new MadeUpHorn(spec, new HornDesign(spec.feed(), length, 1, taper), ModelKind.FULL_WAVE)
        .verdict(backLobe, 0.1)
        .verdict(Math.toRadians(42), 0)
        .range(Math.toRadians(42), Math.toRadians(55), 7e9)
        .build();
  }

  @Test
  void aPlatesMovesAreFoundWhateverItsRows() {
    PlateRow throat = new PlateRow(0, 0.001, 0.01);
    PlateRow end = new PlateRow(0.04, 0.021, 0.05);
    Plate straight = new Plate(List.of(throat, end));

    assertThat(
            PlateMoves.between(straight, new Plate(List.of(throat, throat.toward(end, 0.3), end)))
                .words())
        .isEqualTo("did not move");
    assertThat(
            PlateMoves.between(
                    straight, new Plate(List.of(throat, new PlateRow(0.02, 0.009, 0.033), end)))
                .words())
        .isEqualTo(
            "moved by up to 2.0 mm downward (z = 20.0 mm), 1.5 mm outward at each edge (z = 20.0 mm)");
  }

  @Test
  void aLongStageIsAnnouncedAndItsTimeLeftFollowsItsPace() {
    StringWriter err = new StringWriter();
    AtomicLong clock = new AtomicLong();
    Terminal terminal = new Terminal(new PrintWriter(new StringWriter()), new PrintWriter(err));
    try (StageProgress progress = new StageProgress(terminal, 2, clock::get)) {
      progress.advanced("Solving", 0, 480_000);
      assertThat(err.toString()).contains("will take about 4 min");
      clock.set(20_000_000_000L);
      assertThat(progress.timeLeft(120_000, 480_000)).isEqualTo("about 60 s left");
    }
  }
}
