package org.temhorn.report.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.geometry.Connector;
import org.temhorn.physics.geometry.ConnectorType;
import org.temhorn.physics.geometry.Mount;
import org.temhorn.physics.geometry.Plate;
import org.temhorn.physics.geometry.PlateRow;

/** Plates with 12 mm of feed and a flare of 3-4-5 triangles, 100 mm along the metal. */
class EchoPathTest {
  private static final double RESOLUTION = 0.02;
  private static final Plate PLATE =
      new Plate(
          List.of(
              new PlateRow(-0.012, 0.0008, 0.01),
              new PlateRow(0, 0.0008, 0.01),
              new PlateRow(0.04, 0.0308, 0.03, 100),
              new PlateRow(0.08, 0.0608, 0.05)));

  @Test
  void distancesRunAlongThePlateFromTheFirstRow() {
    EchoPath path = new EchoPath(new Assembly(PLATE, PLATE.mirrored(), Optional.empty()));
    assertThat(path.length()).isCloseTo(0.112, within(1e-9));
    assertThat(path.z(0.037)).isCloseTo(0.02, within(1e-9));
    assertThat(path.z(0.113)).isNaN();
    assertThat(
            DoubleStream.of(-0.008, 0.013, 0.037, 0.06, 0.12)
                .mapToObj(at -> path.place(at, RESOLUTION)))
        .containsExactly(
            "the port", "the throat", "the flare", "the loading's start", "the aperture");
    assertThat(path.place(0.2, RESOLUTION)).startsWith("beyond the end");
  }

  @Test
  void aThroughConnectorStartsThePathAtItsPin() {
    Connector sma = Connector.of(ConnectorType.SMA, new Mount.Through(-0.007));
    EchoPath path = new EchoPath(new Assembly(PLATE, PLATE.mirrored(), Optional.of(sma)));
    assertThat(path.length()).isCloseTo(0.107, within(1e-9));
    assertThat(path.z(0)).isCloseTo(-0.007, within(1e-9));
    assertThat(path.place(0, RESOLUTION)).isEqualTo("the connector");
    assertThat(path.place(0.003, RESOLUTION)).isEqualTo("the connector or the throat");
  }
}
