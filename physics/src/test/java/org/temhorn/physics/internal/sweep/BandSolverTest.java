package org.temhorn.physics.internal.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.temhorn.physics.reference.Plates.inMillimetres;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.geometry.BuildError;
import org.temhorn.physics.geometry.Plate;
import org.temhorn.physics.internal.mesher.MeshPlan;
import org.temhorn.physics.internal.mesher.Resolution;
import org.temhorn.physics.internal.patch.Symmetry;
import org.temhorn.physics.reference.FedHorn;
import org.temhorn.physics.reference.ReferenceHorn;
import org.temhorn.physics.response.AssemblyResponse;
import org.temhorn.physics.response.Band;
import org.temhorn.physics.response.Beam;
import org.temhorn.physics.response.Sampling;

class BandSolverTest {
  private static final SolverSettings COARSE = SolverSettings.of(Resolution.COARSE, 2);

  private static AssemblyResponse solve(Assembly horn, double... frequencies) {
    return BandSolver.solve(
            COARSE, horn, horn, List.of(), new Sampling(50, frequencies, frequencies, 91))
        .response();
  }

  /** The patterns are compared in field, beside the boresight's. */
  private static void assertAlike(
      AssemblyResponse one, int index, AssemblyResponse other, double inMatch, double inPattern) {
    assertThat(one.reflection().s11(index).subtract(other.reflection().s11(0)).abs())
        .isLessThan(inMatch);
    Beam beam = one.beams().get(index).beam();
    Beam wanted = other.beams().get(0).beam();
    double allowed = inPattern * Math.sqrt(wanted.directivity());
    for (int degrees = -178; degrees <= 180; degrees += 2) {
      double angle = Math.toRadians(degrees);
      assertThat(Math.sqrt(beam.hPlane().directivityAt(angle)))
          .isCloseTo(Math.sqrt(wanted.hPlane().directivityAt(angle)), within(allowed));
      assertThat(Math.sqrt(beam.ePlane().directivityAt(angle)))
          .isCloseTo(Math.sqrt(wanted.ePlane().directivityAt(angle)), within(allowed));
    }
  }

  @Test
  void theQuarterEqualsTheHalf() {
    Assembly mirrored = Assembly.of(ReferenceHorn.named("shaped-09").horn());
    Assembly nearly = new BuildError(0, 0, 1e-7, 0).applyTo(mirrored);
    assertThat(MeshPlan.symmetry(Stream.of(mirrored))).isEqualTo(Symmetry.QUARTER);
    assertThat(MeshPlan.symmetry(Stream.of(nearly))).isEqualTo(Symmetry.HALF);
    // The port's strip is cut in two in the quarter, so their meshes differ a little.
    Sampling one = new Sampling(50, new double[] {9e9}, new double[] {9e9}, 91);
    SolverSettings fine = SolverSettings.of(Resolution.FINE, 2);
    assertAlike(
        BandSolver.solve(fine, mirrored, mirrored, List.of(), one).response(),
        0,
        BandSolver.solve(fine, nearly, nearly, List.of(), one).response(),
        1e-3,
        1e-3);
  }

  static Stream<Assembly> swept() {
    return Stream.of(
        Assembly.of(ReferenceHorn.named("shaped-08").horn()),
        new FedHorn("balun").assembly().withCableTimes(4),
        new FedHorn("loaded").assembly(),
        new FedHorn("rolled").assembly());
  }

  @ParameterizedTest
  @MethodSource("swept")
  void theReducedSweepEqualsTheDirectOne(Assembly horn) {
    double[] frequencies = new Band(2e9, 11e9).evenly(101);
    AssemblyResponse swept = solve(horn, frequencies);
    for (int i = 3; i < 100; i += 11) {
      // The top frequency keeps the mesh the same.
      assertAlike(swept, i, solve(horn, frequencies[i], 11e9), 5e-4, 5e-3);
    }
  }

  /** Its back lobe is an echo from the aperture, which changes fastest of all with frequency. */
  @Test
  void theReducedSweepFollowsALargeHorn() {
    double[] frequencies = new Band(6e9, 8.5e9).evenly(51);
    AssemblyResponse swept = solve(large(), frequencies);
    for (int i = 8; i < 50; i += 7) {
      assertAlike(swept, i, solve(large(), frequencies[i], 8.5e9), 5e-4, 0.01);
    }
  }

  @Test
  void eachSubBandOfALargeHornHasItsOwnMesh() {
    double[] frequencies = new Band(1e9, 18e9).evenly(171);
    List<SubBand> bands =
        new BandSplitter(large(), Symmetry.QUARTER, Resolution.STANDARD)
            .split(new Sampling(50, frequencies, frequencies, 91));
    assertThat(bands.get(bands.size() - 1).unknowns()).isLessThan(bands.get(0).unknowns() / 5);
    assertThat(bands.stream().flatMap(band -> band.frequencies().stream()).sorted())
        .containsExactlyElementsOf(Arrays.stream(frequencies).boxed().toList());
  }

  private static Assembly large() {
    Plate plate = inMillimetres(-10, 0.8, 9.6, 0, 0.8, 9.6, 300, 140.7, 281.4);
    return new Assembly(plate, plate.mirrored(), Optional.empty());
  }
}
