package org.temhorn.physics.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static org.temhorn.physics.reference.Plates.inMillimetres;

import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.temhorn.physics.fullwave.FullWaveModel;
import org.temhorn.physics.response.Sampling;

class AssemblyRulesTest {
  private static final Plate UPPER = inMillimetres(-12, 0.8, 9.6, 0, 0.8, 9.6, 50, 40, 80);
  private static final Plate LOWER = UPPER.mirrored();
  private static final Optional<Connector> END =
      Optional.of(Connector.of(ConnectorType.SMA, new Mount.End()));

  private static Optional<Connector> through(double millimetres) {
    return Optional.of(Connector.of(ConnectorType.SMA, new Mount.Through(millimetres / 1e3)));
  }

  static Stream<Arguments> impossible() {
    return Stream.of(
        arguments(
            inMillimetres(-12, 0.8, 9.6, 0, 0.8, 9.6, 10, -20, 20),
            LOWER,
            Optional.empty(),
            "upper plate between its rows 2 and 3 touches or crosses the lower plate"),
        arguments(
            inMillimetres(-12, 0.8, 9.6, 0, -0.8, 9.6, 50, 40, 80),
            LOWER,
            Optional.empty(),
            "rows 1 and 2 touches or crosses the lower plate"),
        arguments(
            inMillimetres(0, 1, 9, 50, 40, 80, 40, 50, 80, 40, 20, 80),
            LOWER,
            Optional.empty(),
            "crosses the upper plate between its rows 3 and 4"),
        arguments(LOWER, UPPER, Optional.empty(), "must lie above row 1 of the lower plate"),
        arguments(
            UPPER,
            LOWER,
            through(-15),
            "pin (1.27 mm across, at z = -15 mm) misses the upper plate"),
        arguments(
            UPPER,
            inMillimetres(-12, -0.8, 4, 0, -0.8, 4, 50, -40, 80),
            through(-6),
            "hole (4.1 mm across) is wider than the lower plate between its rows 1 and 2"),
        arguments(UPPER, LOWER, through(10), "slopes between its rows 2 and 3"),
        arguments(
            UPPER,
            inMillimetres(-12, -0.8, 9.6, 0, -0.8, 9.6, 10, -15, 30, -20, -20, 30),
            through(-6),
            "touches the cable between its rows 3 and 4"),
        arguments(UPPER, LOWER, END, "the flange shorts it"),
        arguments(
            inMillimetres(-11, 0.8, 9.6, 50, 40, 80),
            LOWER,
            END,
            "crosses the dielectric; it must be at least 2.05 mm below"),
        arguments(
            inMillimetres(-11, 5, 9.6, 50, 40, 80),
            LOWER,
            END,
            "misses the flange, which reaches 4.75 mm"));
  }

  @ParameterizedTest(name = "{3}")
  @MethodSource("impossible")
  void namesWhatDoesNotFit(
      Plate upper, Plate lower, Optional<Connector> connector, String message) {
    assertThatThrownBy(() -> new Assembly(upper, lower, connector))
        .isInstanceOf(ImpossibleAssemblyException.class)
        .hasMessageContaining(message);
  }

  /** An SMA connector carries its second mode from about 25 GHz. */
  @Test
  void aConnectorIsRefusedAboveItsCutOff() {
    Assembly horn = new Assembly(UPPER, LOWER, through(-6));
    assertThat(horn.connector().orElseThrow().cutOff()).isCloseTo(25e9, withinPercentage(3));
    Sampling sampling = new Sampling(50, new double[] {30e9}, new double[0], 5);
    assertThatThrownBy(() -> new FullWaveModel().solve(horn, sampling))
        .isInstanceOf(ImpossibleAssemblyException.class)
        .hasMessageContaining("30 GHz is above the cut-off");
  }
}
