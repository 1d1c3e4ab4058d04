package org.temhorn.cli.command;

import org.temhorn.cli.terminal.Terminal;
import org.temhorn.formats.result.ExportedHorn;
import org.temhorn.physics.fullwave.FullWaveModel;
import org.temhorn.physics.fullwave.TooLargeException;
import org.temhorn.physics.response.Band;
import org.temhorn.physics.response.Sampling;
import org.temhorn.report.text.TaskProgress;

/**
 * Solves a horn whose S11 or beam is not stored: one from a file, from the front, or an old one.
 */
record ExportSolver(int threads, Terminal terminal) {
  private static final int MATCH_POINTS = 101;
  private static final int BEAM_POINTS = 21;

  /** A horn that is too large to solve still gets its drawings. */
  ExportedHorn completed(ExportedHorn horn) {
    if (horn.match().isPresent() && horn.beam().isPresent()) {
      return horn;
    }
    Band band = horn.band();
    Sampling sampling =
        new Sampling(
            horn.portImpedance(),
            band.evenly(band.isSingle() ? 1 : MATCH_POINTS),
            band.evenly(band.isSingle() ? 1 : BEAM_POINTS),
            Sampling.anglesFor(horn.assembly(), band.high()));
    try (TaskProgress bar = terminal.progress("Solving")) {
      return horn.completedBy(
          new FullWaveModel()
              .withThreads(threads)
              .withProgress(bar::update)
              .solve(horn.assembly(), sampling));
    } catch (TooLargeException refusal) {
      terminal.warn(
          refusal.getMessage()
              + ", so the files lack "
              + (horn.match().isPresent() ? "" : "horn.s1p and ")
              + "the gain and the patterns");
      return horn;
    }
  }
}
