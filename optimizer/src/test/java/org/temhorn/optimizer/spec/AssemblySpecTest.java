package org.temhorn.optimizer.spec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.geometry.ConnectorType;
import org.temhorn.physics.response.Band;

class AssemblySpecTest {

  private static final Band BAND = new Band(3e9, 10e9);

  private static SpecBuilder withSma() {
    return Spec.forBand(BAND).connector(ConnectorType.SMA);
  }

  private static List<Requirement> guards(AssemblySpec spec) {
    return spec.conditions().stream()
        .filter(Condition::isGuard)
        .map(Condition::requirement)
        .toList();
  }

  @Test
  void aConnectorBringsTheGuardsAndTradesGainAgainstLength() {
    AssemblySpec spec = withSma().buildAssembly();

    assertThat(guards(spec))
        .containsExactly(
            new Requirement(Figure.BORESIGHT_DIP, new Limit.AtMost(1), BAND),
            new Requirement(Figure.YIELD, new Limit.AtLeast(0.8), BAND));
    assertThat(spec.guardsShoulders()).isTrue();
    assertThat(spec.aims())
        .map(aim -> aim.objective().figure())
        .containsExactly(Figure.REALIZED_GAIN, Figure.LENGTH);
  }

  @Test
  void aSpecWithNoConnectorKeepsItsMeaning() {
    AssemblySpec spec = Spec.forBand(BAND).buildAssembly();

    assertThat(guards(spec)).isEmpty();
    assertThat(spec.guardsShoulders()).isFalse();
    assertThat(spec.aims()).isEmpty();
  }

  @Test
  void aGuardCanBeSetLiftedOrReplaced() {
    Limit ninety = new Limit.AtLeast(0.9);

    assertThat(
            guards(
                withSma()
                    .liftGuard(Figure.BORESIGHT_DIP)
                    .guard(Figure.YIELD, ninety)
                    .buildAssembly()))
        .containsExactly(new Requirement(Figure.YIELD, ninety, BAND));
    assertThat(guards(withSma().require(Figure.YIELD, ninety).buildAssembly()))
        .map(Requirement::figure)
        .containsExactly(Figure.BORESIGHT_DIP);
  }

  @Test
  void aConnectorThatDoesNotSuitIsRefusedWithTheCause() {
    assertThatThrownBy(Spec.forBand(new Band(2e9, 18e9)).connector(ConnectorType.N)::buildAssembly)
        .hasMessageContaining("above the n connector's cut-off");
    assertThatThrownBy(withSma().mount(MountKind.THROUGH).feedLength(8e-3)::buildAssembly)
        .hasMessageContaining("feed.length must be at least 9.6 mm");
    assertThatThrownBy(withSma()::build).hasMessageContaining("needs buildAssembly()");
  }
}
