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
  void aProfileErrorBowsTheFlareAlongItsNormalAndLeavesItsEnds() {
    Assembly drawn = BuildError.withRowsToBow(END);
    BuildError.Bow bow = new BuildError.Bow(0.2e-3, 0.1e-3);
    Assembly built = BuildError.NONE.withProfile(bow, BuildError.Bow.NONE).applyTo(drawn);
    // A quarter of the way along the 3-4-5 flare, whose normal is (-0.6, 0.8).
    double offset = 0.2e-3 * Math.sqrt(0.5) + 0.1e-3;
    assertThat(built.upper().rows()).hasSize(11);
    assertThat(built.upper().rows().get(4).z()).isCloseTo(10e-3 - 0.6 * offset, within(1e-12));
    assertThat(built.upper().rows().get(4).y()).isCloseTo(8.3e-3 + 0.8 * offset, within(1e-12));
    assertThat(built.upper().rows().get(2)).isEqualTo(UPPER.rows().get(2));
    assertThat(built.upper().last()).isEqualTo(UPPER.last());
    assertThat(built.lower()).isEqualTo(drawn.lower());
    Assembly below = BuildError.NONE.withProfile(BuildError.Bow.NONE, bow).applyTo(drawn);
    assertThat(below.lower().rows().get(3).y()).isCloseTo(-8.3e-3 - 0.8 * offset, within(1e-12));
  }

  @Test
  void materialErrorsScaleTheSusceptibilityAndTheFilm() {
    Plate loaded =
        new Plate(
            List.of(
                new PlateRow(0, 1e-3, 9e-3),
                new PlateRow(20e-3, 9e-3, 20e-3, 100),
                new PlateRow(40e-3, 20e-3, 40e-3)));
    Assembly drawn =
        new Assembly(loaded, loaded.mirrored(), Optional.empty())
            .withDielectrics(List.of(Fill.of(0, 5e-3, Material.of(3, 0.01))));
    Assembly built = BuildError.NONE.withPermittivity(0.05).withFilm(-0.1).applyTo(drawn);
    assertThat(built.dielectrics().get(0).material().permittivity()).isCloseTo(3.1, within(1e-12));
    assertThat(built.lower().rows().get(1).sheetResistance()).isCloseTo(90, within(1e-9));
    assertThat(built.lower().first().sheetResistance()).isZero();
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
