package org.temhorn.physics.internal.moments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.temhorn.physics.figure.Lobes;
import org.temhorn.physics.geometry.Feed;
import org.temhorn.physics.geometry.Horn;
import org.temhorn.physics.internal.mesh.Mesh;
import org.temhorn.physics.internal.mesh.MeshDensity;
import org.temhorn.physics.internal.mesh.MeshPlan;
import org.temhorn.physics.internal.mesh.Symmetry;
import org.temhorn.physics.reference.ReferenceHorn;
import org.temhorn.physics.response.Band;
import org.temhorn.physics.response.Beam;
import org.temhorn.physics.response.Response;
import org.temhorn.physics.response.Sampling;
import org.temhorn.physics.taper.HornDesign;

class MomentSolverTest {
  private static final Horn HORN = ReferenceHorn.named("shaped-09").horn();
  private static final Sampling ONE = Sampling.of(HORN, 50, 9e9);

  private static Response solve(Symmetry symmetry, DenseSolver solver, Lanes lanes) {
    return new MomentSolver(MeshDensity.COARSE, 2, symmetry, solver, lanes)
        .solve(HORN, ONE, false, done -> {})
        .response();
  }

  private static Response usual() {
    return solve(Symmetry.QUARTER, DenseSolvers.best(), Lanes.BEST);
  }

  private static void assertAlike(Response one, int index, Response other, double tolerance) {
    assertThat(one.reflection().s11(index).subtract(other.reflection().s11(0)).abs())
        .isLessThan(tolerance);
    Beam beam = one.beams().get(index);
    Beam wanted = other.beams().get(0);
    double allowed =
        tolerance * Math.sqrt(wanted.hPlane().directivity(Lobes.peak(wanted.hPlane())));
    for (int i = 0; i < beam.hPlane().size(); i++) {
      assertThat(Math.sqrt(beam.hPlane().directivity(i)))
          .isCloseTo(Math.sqrt(wanted.hPlane().directivity(i)), within(allowed));
      assertThat(Math.sqrt(beam.ePlane().directivity(i)))
          .isCloseTo(Math.sqrt(wanted.ePlane().directivity(i)), within(allowed));
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"HALF", "WHOLE"})
  void theQuarterEqualsTheWhole(Symmetry symmetry) {
    assertAlike(usual(), 0, solve(symmetry, DenseSolvers.best(), Lanes.BEST), 1e-3);
  }

  @Test
  void openBlasEqualsTheJavaSolver() {
    assertAlike(
        solve(Symmetry.QUARTER, new OpenBlasSolver(), Lanes.BEST),
        0,
        solve(Symmetry.QUARTER, new JavaSolver(), Lanes.BEST),
        2e-4);
  }

  @Test
  void fallsBackToJavaAndSaysSo() {
    List<String> warnings = new ArrayList<>();
    DenseSolver solver =
        DenseSolvers.load(
            () -> {
              throw new UnsatisfiedLinkError("no jniopenblas");
            },
            warnings::add);
    assertAlike(usual(), 0, solve(Symmetry.QUARTER, solver, Lanes.BEST), 2e-4);
    assertThat(warnings).singleElement().asString().contains("no jniopenblas", "Java solver");
  }

  @Test
  void vectorAndScalarLoopsFillTheSameMatrix() {
    Mesh mesh = new MeshPlan(HORN, 9e9, MeshDensity.DRAFT).mesh(HORN, Symmetry.QUARTER);
    assertThat(new MatrixFill(VectorLanes.create(), mesh, 1).at(150, 1))
        .isEqualTo(new MatrixFill(new ScalarLanes(), mesh, 1).at(150, 1));
  }

  @ParameterizedTest
  @ValueSource(strings = {"built-l100-a30", "built-l50-a75", "shaped-08"})
  void theFastSweepEqualsTheDirectOne(String name) {
    Horn horn = ReferenceHorn.named(name).horn();
    double[] frequencies = new Band(2e9, 11e9).evenly(101);
    MomentSolver solver = new MomentSolver(MeshDensity.COARSE, 2);
    Response swept =
        solver
            .solve(horn, new Sampling(50, frequencies, frequencies, 91), false, done -> {})
            .response();
    for (int i = 1; i < 100; i += 7) {
      // The top frequency keeps the mesh the same.
      double[] two = {frequencies[i], 11e9};
      assertAlike(
          swept,
          i,
          solver.solve(horn, new Sampling(50, two, two, 91), false, done -> {}).response(),
          3e-3);
    }
  }

  @Test
  void eachSubBandOfALargeHornHasItsOwnMesh() {
    Horn horn = HornDesign.square(Feed.matched(50, 1e-3, 5e-3), 0.3, Math.toRadians(40)).horn();
    double[] frequencies = new Band(1e9, 18e9).evenly(341);
    List<SubBand> bands = SubBand.split(horn, frequencies, MeshDensity.STANDARD);
    assertThat(bands.get(bands.size() - 1).unknowns()).isLessThan(bands.get(0).unknowns() / 5);
    assertThat(bands.stream().flatMap(band -> band.frequencies().stream()).sorted())
        .containsExactlyElementsOf(Arrays.stream(frequencies).boxed().toList());
  }

  @Test
  void aFrozenMeshStretchesWithTheHorn() {
    MomentSolver solver = new MomentSolver(MeshDensity.DRAFT, 1);
    // This horn is so short against both wavelengths that they share one mesh.
    Response stretched = solver.solveLike(HORN, HORN.scaled(1.5), Sampling.of(HORN, 50, 2e9));
    assertAlike(stretched, 0, solver.solveLike(HORN, HORN, Sampling.of(HORN, 50, 3e9)), 1e-4);
  }
}
