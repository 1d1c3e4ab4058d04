package org.temhorn.physics.fullwave;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.geometry.Connector;
import org.temhorn.physics.geometry.ConnectorType;
import org.temhorn.physics.geometry.Horn;
import org.temhorn.physics.geometry.Mount;
import org.temhorn.physics.geometry.Station;
import org.temhorn.physics.launch.StandardLaunch;
import org.temhorn.physics.response.LinkPoint;
import org.temhorn.physics.response.Sampling;

/** A link between two different horns, each taking its turn as the first. */
class ReciprocityTest {
  private static final Sampling SAMPLING =
      new Sampling(50, new double[] {3e9, 6e9}, new double[0], Sampling.USUAL_ANGLES);

  @Test
  void transmissionIsTheSameBothWays() {
    Assembly small = Assembly.of(horn(0.04, 0.03));
    Assembly fed =
        StandardLaunch.fit(horn(0.06, 0.05), Connector.of(ConnectorType.SMA, new Mount.End()));
    List<LinkPoint> forth = new FullWaveModel().solveLink(small, fed, 0.08, SAMPLING);
    List<LinkPoint> back = new FullWaveModel().solveLink(fed, small, 0.08, SAMPLING);
    assertThat(forth).hasSize(2);
    for (int i = 0; i < 2; i++) {
      LinkPoint point = forth.get(i);
      // A complex ratio within 0.011 of 1 is within 0.1 dB.
      assertThat(point.s21().divide(point.s12()).subtract(1).abs()).isLessThan(0.011);
      assertThat(point.s21().divide(back.get(i).s21()).subtract(1).abs()).isLessThan(0.011);
      assertThat(point.s11().subtract(back.get(i).s22()).abs()).isLessThan(0.002);
      assertThat(point.s11().subtract(point.s22()).abs()).isGreaterThan(0.02);
    }
  }

  private static Horn horn(double length, double side) {
    return new Horn(
        List.of(
            new Station(-0.012, 0.0016, 0.0096),
            new Station(0, 0.0016, 0.0096),
            new Station(length, side, side)));
  }
}
