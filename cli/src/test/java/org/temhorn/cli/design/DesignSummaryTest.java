package org.temhorn.cli.design;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.temhorn.cli.CommandRun;
import org.temhorn.cli.terminal.Terminal;
import org.temhorn.formats.result.BuiltResults;
import org.temhorn.formats.result.MadeUpHorn;
import org.temhorn.optimizer.result.AssemblyCandidate;
import org.temhorn.optimizer.result.AssemblyResult;
import org.temhorn.optimizer.result.BuildYield;
import org.temhorn.optimizer.result.Effort;
import org.temhorn.optimizer.spec.AssemblySpec;
import org.temhorn.optimizer.spec.Limit;
import org.temhorn.optimizer.spec.Spec;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.response.Band;
import org.temhorn.physics.response.ModelKind;
import org.temhorn.physics.taper.HornDesign;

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
        .containsPattern("10.10 +\\+0.10 +0.20 +dB +TOO CLOSE +full-wave")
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
        .containsPattern("return_loss >= 10 dB +12.00 +\\+2.00 +0.10 +11.00 +dB +met +full-wave")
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
