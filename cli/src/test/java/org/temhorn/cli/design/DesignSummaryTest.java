package org.temhorn.cli.design;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.temhorn.cli.CommandRun;
import org.temhorn.cli.terminal.Terminal;
import org.temhorn.optimizer.result.Candidate;
import org.temhorn.optimizer.result.DesignResult;
import org.temhorn.optimizer.result.Effort;
import org.temhorn.optimizer.result.Verdict;
import org.temhorn.optimizer.spec.Limit;
import org.temhorn.optimizer.spec.Spec;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.response.Band;
import org.temhorn.physics.response.ModelKind;
import org.temhorn.physics.taper.HornDesign;

class DesignSummaryTest {
  private static final Band BAND = new Band(1e9, 18e9);
  private static final Spec SPEC =
      Spec.forBand(BAND)
          .name("Red\u001b[31m")
          .require(Figure.RETURN_LOSS, new Limit.AtLeast(10))
          .build();

  private static Candidate horn(double returnLoss, Optional<Band> unverified, String... warnings) {
    return new Candidate(
        HornDesign.square(SPEC.feed(), 0.3, 0.5),
        unverified.isPresent() ? ModelKind.FAST : ModelKind.FULL_WAVE,
        Map.of(Figure.LENGTH, 0.3),
        List.of(new Verdict(SPEC.requirements().get(0), returnLoss, 0.2)),
        List.of(),
        unverified,
        List.of(warnings),
        Optional.empty());
  }

  private static CommandRun printed(Candidate... horns) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    DesignSummary.print(
        new DesignResult(
            SPEC, 1, List.of(horns), List.of(), List.of(), List.of(), new Effort(1, 1, 0), true),
        new Terminal(new PrintWriter(out), new PrintWriter(err)));
    return new CommandRun(0, out.toString(), err.toString());
  }

  @Test
  void theRowOfAPartlyVerifiedHornNamesTheBandLeftOut() {
    CommandRun run = printed(horn(12, Optional.of(new Band(9.5e9, 18e9))));

    assertThat(run.out())
        .containsPattern("1 +yes +fast .* not verified at 9.5-18 GHz")
        .contains("--max-unknowns");
  }

  @Test
  void aMissAndAMarginWithinTheErrorLookDifferent() {
    CommandRun run = printed(horn(10.1, Optional.empty()), horn(9.999, Optional.empty()));

    assertThat(run.out())
        .containsPattern("1 +NO +full-wave .* 10.10 \\(\\+0.10\\?\\)")
        .containsPattern("2 +NO +full-wave .* 10.00 \\(-0.00!\\)")
        .containsPattern("10.10 +\\+0.10 +0.20 +dB +TOO CLOSE +full-wave")
        .doesNotContain("NOT VERIFIED", "\u001b");
  }

  @Test
  void aWarningNamesItsRank() {
    CommandRun run = printed(horn(12, Optional.empty()), horn(13, Optional.empty(), "a shoulder"));

    assertThat(run.out()).containsPattern("2 +yes .* see warning");
    assertThat(run.err()).isEqualToIgnoringNewLines("warning: rank 2: a shoulder");
  }
}
