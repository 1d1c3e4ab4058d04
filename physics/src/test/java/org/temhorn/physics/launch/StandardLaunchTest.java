package org.temhorn.physics.launch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.temhorn.physics.fullwave.FullWaveModel;
import org.temhorn.physics.fullwave.MeshLevel;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.geometry.Connector;
import org.temhorn.physics.geometry.ConnectorType;
import org.temhorn.physics.geometry.Feed;
import org.temhorn.physics.geometry.Horn;
import org.temhorn.physics.geometry.ImpossibleAssemblyException;
import org.temhorn.physics.geometry.Mount;
import org.temhorn.physics.response.Band;
import org.temhorn.physics.response.Reflection;
import org.temhorn.physics.response.Sampling;
import org.temhorn.physics.taper.ExponentialTaper;
import org.temhorn.physics.taper.HornDesign;

class StandardLaunchTest {
  /** A pin soldered to unshaped plates adds 0.05 at the usual gap, and 0.5 at a gap of 4 mm. */
  private static final double MOST_ADDED = 0.02;

  /** In millimetres; a gap of 0 is the series' own feed. An N horn is 2.4 times the size. */
  @ParameterizedTest
  @CsvSource({"SMA, 1, 0, 0", "N, 2.4, 0, 0", "SMA, 1, 4, 24", "SMA, 1, 1, 6", "SMA, 1, 1.6, 7.6"})
  void theConnectorCostsNextToNothingBesideAnIdealPort(
      ConnectorType type, double scale, double gap, double width) {
    Feed feed =
        gap == 0
            ? StandardLaunch.feed(type)
            : new Feed(gap / 1e3, width / 1e3, 0.01, Optional.empty());
    Horn horn =
        new HornDesign(feed, 0.045 * scale, Math.toRadians(50), new ExponentialTaper(2.5, 220))
            .horn();
    Band band = new Band(4e9 / scale, 10.6e9 / scale);
    double ideal = rms(Assembly.of(horn), band);
    for (Assembly launched : bothMounts(horn, type)) {
      assertThat(rms(launched, band))
          .as(launched.connector().orElseThrow().mount().key())
          .isLessThan(ideal + MOST_ADDED);
    }
  }

  @Test
  void anyFeedTakesEitherConnectorAndKeepsItsFlare() {
    for (double gap : List.of(0.2e-3, 0.8e-3, 1.6e-3, 3e-3, 6e-3, 20e-3)) {
      for (double ohms : List.of(25.0, 50.0, 120.0, 250.0)) {
        for (double length : List.of(0.0, 0.002, 0.01, 0.2)) {
          Horn horn = HornDesign.square(Feed.matched(ohms, gap, length), 0.1, 0.6).horn();
          for (ConnectorType type : ConnectorType.values()) {
            for (Assembly launched : bothMounts(horn, type)) {
              assertThat(launched.upper().rows().stream().filter(row -> row.z() >= 0))
                  .containsExactlyElementsOf(
                      Assembly.of(horn).upper().rows().stream().filter(r -> r.z() >= 0).toList());
            }
          }
        }
      }
    }
  }

  @Test
  void aPinInTheFlareIsRefused() {
    Horn horn = HornDesign.square(StandardLaunch.feed(ConnectorType.SMA), 0.1, 0.6).horn();
    Connector connector = Connector.of(ConnectorType.SMA, new Mount.Through(0.02));
    assertThatThrownBy(() -> StandardLaunch.fit(horn, connector))
        .isInstanceOf(ImpossibleAssemblyException.class);
  }

  private static List<Assembly> bothMounts(Horn horn, ConnectorType type) {
    Connector end = Connector.of(type, new Mount.End());
    return List.of(
        StandardLaunch.fit(horn, end),
        StandardLaunch.fit(horn, end.withMount(StandardLaunch.through(horn, end))));
  }

  private static double rms(Assembly horn, Band band) {
    Sampling sampling = new Sampling(50, band.evenly(23), new double[0], Sampling.USUAL_ANGLES);
    Reflection s11 =
        new FullWaveModel().withMesh(MeshLevel.COARSE).solve(horn, sampling).reflection();
    return Math.sqrt(
        IntStream.range(0, s11.size())
            .mapToDouble(i -> Math.pow(s11.magnitude(i), 2))
            .average()
            .orElseThrow());
  }
}
