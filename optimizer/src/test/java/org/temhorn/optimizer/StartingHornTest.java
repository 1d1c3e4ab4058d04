package org.temhorn.optimizer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.temhorn.optimizer.result.AssemblyCandidate;
import org.temhorn.optimizer.result.AssemblyResult;
import org.temhorn.optimizer.spec.AssemblySpec;
import org.temhorn.optimizer.spec.Spec;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.fullwave.FullWaveModel;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.geometry.Feed;
import org.temhorn.physics.geometry.Horn;
import org.temhorn.physics.geometry.PlateRow;
import org.temhorn.physics.geometry.Station;
import org.temhorn.physics.response.Band;
import org.temhorn.physics.response.Sampling;
import org.temhorn.physics.taper.HornDesign;

/** Designs that improve a horn of the user's own. */
class StartingHornTest {
  private static final Band BAND = new Band(3e9, 5e9);
  private static final Horn FLAT =
      HornDesign.square(Feed.matched(50, 2e-3, 0.01), 0.04, Math.toRadians(50)).horn();

  @Test
  void theMatchImprovesWhileEveryRowStaysNear() {
    double within = 2e-3;
    AssemblySpec spec =
        Spec.forBand(BAND)
            .maximize(Figure.RETURN_LOSS)
            .within(within)
            .population(16)
            .generations(10)
            .buildAssembly();

    AssemblyResult result = Designer.of(spec).startFrom(Assembly.of(FLAT)).designAssembly();

    double before =
        Figure.RETURN_LOSS.worst(
            FLAT, new FullWaveModel().solve(FLAT, Sampling.of(FLAT, 50, BAND.evenly(41))), BAND);
    assertThat(result.report().start().orElseThrow().objectives().get(0))
        .isCloseTo(before, within(0.1));
    assertThat(result.candidates().get(0).objectives().get(0)).isGreaterThan(before + 1);
    Station throat = FLAT.stations().get(1);
    for (AssemblyCandidate horn : result.paretoFront()) {
      for (PlateRow row : horn.assembly().upper().rows()) {
        Station given = throat.toward(FLAT.aperture(), Math.max(0, Math.min(row.z() / 0.04, 1)));
        assertThat(row.y()).isCloseTo(given.gap() / 2, within(within));
        assertThat(row.width() / 2).isCloseTo(given.width() / 2, within(within));
      }
    }
  }
}
