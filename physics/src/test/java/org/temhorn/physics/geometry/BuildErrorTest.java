package org.temhorn.physics.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class BuildErrorTest {
  private static final Plate UPPER =
      new Plate(
          List.of(
              new PlateRow(-9e-3, 1.5e-3, 3e-3),
              new PlateRow(-7e-3, 0.8e-3, 9e-3),
              new PlateRow(0, 0.8e-3, 9e-3),
              new PlateRow(40e-3, 30.8e-3, 50e-3)));
  private static final Plate LOWER =
      new Plate(
          List.of(
              new PlateRow(-10e-3, -0.8e-3, 9e-3),
              new PlateRow(0, -0.8e-3, 9e-3),
              new PlateRow(40e-3, -30.8e-3, 50e-3)));
  private static final Assembly END =
      new Assembly(UPPER, LOWER, Optional.of(Connector.of(ConnectorType.SMA, new Mount.End())));

  @Test
  void aGapErrorMovesTheUpperPlateButNotAnEndPin() {
    Assembly built = new BuildError(0.2e-3, 0, 0).applyTo(END);
    assertThat(built.lower()).isEqualTo(LOWER);
    assertThat(built.upper().first()).isEqualTo(UPPER.first());
    assertThat(built.upper().rows().get(1).y()).isCloseTo(1e-3, within(1e-12));
    assertThat(built.upper().last().y()).isCloseTo(31e-3, within(1e-12));
    Assembly ideal = new Assembly(UPPER, LOWER, Optional.empty());
    assertThat(new BuildError(0.2e-3, 0, 0).applyTo(ideal).upper().first().y())
        .isCloseTo(1.7e-3, within(1e-12));
  }

  @Test
  void aBendTurnsEachFlareAboutItsThroat() {
    // The 3-4-5 triangle turns into the 4-3-5 one.
    Assembly built = new BuildError(0, 0, Math.atan2(4, 3) - Math.atan2(3, 4)).applyTo(END);
    assertThat(built.upper().last().z()).isCloseTo(30e-3, within(1e-12));
    assertThat(built.upper().last().y()).isCloseTo(40.8e-3, within(1e-12));
    assertThat(built.lower().last().y()).isCloseTo(-40.8e-3, within(1e-12));
    assertThat(built.upper().rows().subList(0, 3)).isEqualTo(UPPER.rows().subList(0, 3));
  }

  @Test
  void aGroundPlateIsCutButNotBent() {
    Plate ground = new Plate(List.of(new PlateRow(-0.01, 0, 0.06), new PlateRow(0.04, 0, 0.06)));
    Assembly built =
        new BuildError(0, 0.01, 0.1).applyTo(new Assembly(UPPER, ground, Optional.empty()));
    assertThat(built.lower().last().y()).isZero();
    assertThat(built.lower().last().width()).isCloseTo(0.07, within(1e-12));
  }

  @Test
  void refusesAnErrorThatLeavesNoHorn() {
    assertThatThrownBy(() -> new BuildError(0, -3e-3, 0).applyTo(END))
        .isInstanceOf(ImpossibleAssemblyException.class);
    assertThatThrownBy(() -> new BuildError(-2e-3, 0, 0).applyTo(END))
        .isInstanceOf(ImpossibleAssemblyException.class);
  }
}
