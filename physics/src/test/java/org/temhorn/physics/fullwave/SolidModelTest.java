package org.temhorn.physics.fullwave;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.temhorn.physics.reference.Plates.inMillimetres;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.geometry.Backing;
import org.temhorn.physics.geometry.BuildError;
import org.temhorn.physics.geometry.Fill;
import org.temhorn.physics.geometry.FreeSpace;
import org.temhorn.physics.geometry.ImpossibleAssemblyException;
import org.temhorn.physics.geometry.Loft;
import org.temhorn.physics.geometry.LoftSection;
import org.temhorn.physics.geometry.Material;
import org.temhorn.physics.geometry.Plate;
import org.temhorn.physics.geometry.PlateSide;
import org.temhorn.physics.reference.FedHorn;
import org.temhorn.physics.response.AssemblyBeam;
import org.temhorn.physics.response.Band;
import org.temhorn.physics.response.Reflection;
import org.temhorn.physics.response.Sampling;

/** What must hold for thick sheet and plastic whatever their true response is. */
class SolidModelTest {
  private static final double MM = 1e-3;
  private static final FullWaveModel MODEL = new FullWaveModel().withThreads(2);
  private static final FullWaveModel COARSE = MODEL.withMesh(MeshLevel.COARSE);
  private static final Sampling AT_5_GHZ = at(5e9);
  private static final Material PLA = Material.named("pla");
  private static final Plate PLATE = inMillimetres(-10, 0.8, 9, 0, 0.8, 9, 30, 14, 30);
  private static final Assembly IDEAL = new Assembly(PLATE, PLATE.mirrored(), Optional.empty());

  private static Sampling at(double... frequencies) {
    return new Sampling(50, frequencies, frequencies, 91);
  }

  private static Complex s11(FullWaveModel model, Assembly horn) {
    return model.solve(horn, AT_5_GHZ).reflection().s11(0);
  }

  private static Loft block(double from, double to, double side) {
    return Loft.of(
        Stream.of(from, to)
            .map(z -> LoftSection.rectangle(z * MM, side * MM, -side / 2 * MM, side / 2 * MM))
            .toList(),
        PLA);
  }

  @ParameterizedTest
  @ValueSource(strings = {"through", "end", "half", "rolled", "loaded", "unequal"})
  void foilIsNearlyThinAndSheetBalancesItsPower(String name) {
    Assembly thin = new FedHorn(name).assembly();
    Complex bare = s11(COARSE, thin);
    assertThat(s11(COARSE, thin.withThickness(0.005 * MM)).subtract(bare).abs())
        .isBetween(1e-5, 0.006);
    Assembly solid =
        thin.withThickness(0.5 * MM)
            .withDielectrics(List.of(Backing.of(PlateSide.UPPER, 0, MM, PLA).withEnd(20 * MM)));
    CheckedAssembly solved = COARSE.solveChecked(solid, AT_5_GHZ);
    assertThat(solved.powerImbalance()).isLessThan(0.005);
    assertThat(solved.response().reflection().s11(0).subtract(bare).abs()).isBetween(0.01, 0.3);
  }

  @Test
  void aBodyInTwoPiecesOrStoredAsALoftIsTheSameBody() {
    Assembly whole = IDEAL.withDielectrics(List.of(Fill.of(-4 * MM, 20 * MM, PLA)));
    Assembly pieces =
        IDEAL.withDielectrics(
            List.of(Fill.of(-4 * MM, 7 * MM, PLA), Fill.of(7 * MM, 20 * MM, PLA)));
    FullWaveModel fine = MODEL.withMesh(MeshLevel.FINE);
    Complex wanted = s11(fine, whole);
    assertThat(wanted.subtract(s11(fine, IDEAL)).abs()).isGreaterThan(0.2);
    assertThat(s11(fine, pieces).subtract(wanted).abs()).isLessThan(0.002);
    assertThat(s11(fine, whole.withDielectrics(whole.lofts()))).isEqualTo(wanted);
  }

  @Test
  void theQuarterEqualsTheHalf() {
    Assembly mirrored =
        IDEAL
            .withThickness(0.4 * MM)
            .withDielectrics(List.of(Fill.of(-10 * MM, -6 * MM, PLA), block(31, 40, 20)));
    Assembly nearly = new BuildError(0, 0, 1e-6, 0).applyTo(mirrored);
    assertThat(mirrored.isMirrored()).isTrue();
    assertThat(nearly.isMirrored()).isFalse();
    assertThat(s11(MODEL, mirrored).subtract(s11(MODEL, nearly)).abs()).isLessThan(0.004);
  }

  @Test
  void aBodyOfAirChangesNothing() {
    Assembly airy = IDEAL.withDielectrics(List.of(Fill.of(0, 1, Material.of(1, 0))));
    assertThat(s11(COARSE, airy)).isEqualTo(s11(COARSE, IDEAL));
  }

  /** A dense ceramic resonates sharply within the band. */
  @Test
  void theReducedSweepEqualsTheDirectOne() {
    Assembly horn =
        IDEAL.withDielectrics(List.of(block(22, 36, 16).withMaterial(Material.of(10, 1e-4))));
    double[] frequencies = new Band(3e9, 8e9).evenly(101);
    Reflection swept = COARSE.solve(horn, at(frequencies)).reflection();
    for (int i = 3; i < 100; i += 8) {
      // The top frequency keeps the mesh the same.
      Complex direct = COARSE.solve(horn, at(frequencies[i], 8e9)).reflection().s11(0);
      assertThat(swept.s11(i).subtract(direct).abs()).isLessThan(1e-3);
    }
  }

  /** Friis's formula, and the field that the realized gain gives far off. */
  @Test
  void theLinkAndTheNearFieldAgreeWithTheGain() {
    Assembly horn =
        IDEAL.withThickness(0.3 * MM).withDielectrics(List.of(Fill.of(10 * MM, 1, PLA)));
    double distance = 10;
    AssemblyBeam beam =
        COARSE.withFieldDistances(List.of(distance)).solve(horn, AT_5_GHZ).beams().get(0);
    double field = Math.sqrt(FreeSpace.IMPEDANCE * beam.realizedGain() / (4 * Math.PI)) / distance;
    assertThat(Figure.FIELD.of(beam, distance)).isCloseTo(field, withinPercentage(1));
    double friis = beam.realizedGain() * FreeSpace.wavelength(5e9) / (4 * Math.PI * distance);
    assertThat(COARSE.solveLink(horn, horn, distance, AT_5_GHZ).get(0).s21().abs())
        .isCloseTo(friis, withinPercentage(1));
  }

  @Test
  void aFieldPointOrASecondHornWithinALensIsRefused() {
    Assembly horn = IDEAL.withDielectrics(List.of(block(31, 50, 20)));
    assertThatThrownBy(() -> MODEL.withFieldDistances(List.of(15 * MM)).solve(horn, AT_5_GHZ))
        .isInstanceOf(ImpossibleAssemblyException.class)
        .hasMessageContaining("plastic takes up 20.00 mm");
    assertThatThrownBy(() -> MODEL.solveLink(horn, horn, 30 * MM, AT_5_GHZ))
        .hasMessageContaining("plastic takes up 40.00 mm");
  }

  @Test
  void aBodyThatIsTooLargeIsNamed() {
    Assembly horn = IDEAL.withDielectrics(List.of(Fill.of(-3 * MM, 0, PLA), block(31, 2000, 2000)));
    assertThatThrownBy(() -> MODEL.cost(horn, AT_5_GHZ))
        .isInstanceOf(TooLargeException.class)
        .hasMessageContainingAll("dielectric 2 (loft)", "the highest frequency that fits");
  }
}
