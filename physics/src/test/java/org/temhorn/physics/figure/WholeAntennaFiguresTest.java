package org.temhorn.physics.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.temhorn.physics.fullwave.FullWaveModel;
import org.temhorn.physics.fullwave.MeshLevel;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.geometry.Connector;
import org.temhorn.physics.geometry.ConnectorType;
import org.temhorn.physics.geometry.Loft;
import org.temhorn.physics.geometry.LoftSection;
import org.temhorn.physics.geometry.Material;
import org.temhorn.physics.geometry.Mount;
import org.temhorn.physics.geometry.Plate;
import org.temhorn.physics.geometry.PlateRow;
import org.temhorn.physics.response.AssemblyBeam;
import org.temhorn.physics.response.AssemblyResponse;
import org.temhorn.physics.response.Band;
import org.temhorn.physics.response.Beam;
import org.temhorn.physics.response.Cut;
import org.temhorn.physics.response.ModelKind;
import org.temhorn.physics.response.Reflection;
import org.temhorn.physics.response.Response;
import org.temhorn.physics.response.Sampling;
import org.temhorn.physics.response.SurfaceCurrents;

/** The overall sizes, the off-axis level and the gain's flatness. */
class WholeAntennaFiguresTest {
  private static final Plate UPPER =
      new Plate(
          List.of(
              new PlateRow(-0.012, 0.001, 0.008),
              new PlateRow(0, 0.001, 0.008),
              new PlateRow(0.05, 0.03, 0.07)));
  private static final Plate GROUND =
      new Plate(List.of(new PlateRow(-0.014, -0.0015, 0.08), new PlateRow(0.05, -0.0015, 0.08)));

  private static double[] box(Assembly horn) {
    return Stream.of(Figure.OVERALL_LENGTH, Figure.OVERALL_WIDTH, Figure.OVERALL_HEIGHT)
        .mapToDouble(figure -> 1e3 * figure.of(horn))
        .toArray();
  }

  @Test
  void aThroughConnectorHangsTenMillimetresBelowItsFaceAndItsFlangeMayOverhang() {
    Assembly horn =
        new Assembly(
            UPPER, GROUND, Optional.of(Connector.of(ConnectorType.SMA, new Mount.Through(-0.010))));
    assertThat(box(horn))
        .containsExactly(new double[] {50 + 10 + 9.5 / 2, 80, 30 + 1.5 + 10}, within(1e-9));
  }

  @Test
  void anEndConnectorReachesTenMillimetresBehindItsFace() {
    Assembly horn =
        new Assembly(UPPER, GROUND, Optional.of(Connector.of(ConnectorType.SMA, new Mount.End())));
    assertThat(box(horn))
        .containsExactly(new double[] {50 + 14 + 10, 80, 30 - 1 + 9.5 / 2}, within(1e-9));
  }

  @Test
  void plasticCountsInTheBox() {
    Loft block =
        Loft.of(
            List.of(
                LoftSection.rectangle(0.06, 0.1, 0, 0.04),
                LoftSection.rectangle(0.07, 0.1, 0, 0.04)),
            Material.named("pla"));
    Assembly horn =
        new Assembly(UPPER, UPPER.mirrored(), Optional.empty()).withDielectrics(List.of(block));
    assertThat(box(horn)).containsExactly(new double[] {70 + 12, 100, 40 + 30}, within(1e-9));
  }

  /** The planes are read against the far field itself, in directions that lie between them. */
  @Test
  void theOffAxisLevelIsTheHighestOverTheWholeSphere() {
    Assembly horn =
        new Assembly(
            UPPER, GROUND, Optional.of(Connector.of(ConnectorType.SMA, new Mount.Through(-0.008))));
    double[] at = {8e9};
    List<SurfaceCurrents> currents = new ArrayList<>();
    Sampling sampling =
        new Sampling(50, at, at, 181).withObliquePlanes(Sampling.obliquePlanesFor(horn, at[0]));
    AssemblyBeam beam =
        new FullWaveModel()
            .withMesh(MeshLevel.COARSE)
            .withCurrents(currents::add)
            .solve(horn, sampling)
            .beams()
            .get(0);
    for (int beyond : List.of(45, 100)) {
      double highest = 0;
      for (int theta = beyond; theta <= 180; theta++) {
        for (int phi = -90; phi <= 90; phi += 3) {
          double ring = Math.sin(Math.toRadians(theta));
          highest =
              Math.max(
                  highest,
                  currents
                      .get(0)
                      .farField(
                          ring * Math.cos(Math.toRadians(phi)),
                          ring * Math.sin(Math.toRadians(phi)),
                          Math.cos(Math.toRadians(theta)))
                      .magnitude());
        }
      }
      assertThat(Figure.OFF_AXIS_LEVEL.of(beam, Math.toRadians(beyond)))
          .isCloseTo(
              20 * Math.log10(highest / currents.get(0).farField(0, 0, 1).magnitude()),
              within(0.1));
    }
  }

  @Test
  void theGainsFlatnessIsItsHighestLessItsLowest() {
    List<Beam> beams = new ArrayList<>();
    for (float directivity : new float[] {2, 8, 4}) {
      Cut cut = new Cut(new float[] {directivity, 1, 1, 1, 1});
      beams.add(
          new Beam(
              1e9 * (beams.size() + 1), beams.isEmpty() ? Math.sqrt(0.5) : 0, cut, cut, 0, true));
    }
    Response response =
        new Response(
            ModelKind.FAST, new Reflection(new double[] {1e9}, new float[1], new float[1]), beams);
    Assembly horn = new Assembly(UPPER, UPPER.mirrored(), Optional.empty());
    assertThat(Figure.GAIN_FLATNESS.worst(horn, AssemblyResponse.of(response), new Band(1e9, 3e9)))
        .isCloseTo(10 * Math.log10(8), within(1e-6));
    assertThat(Figure.GAIN_FLATNESS.worst(horn, AssemblyResponse.of(response), new Band(2e9, 3e9)))
        .isCloseTo(10 * Math.log10(2), within(1e-6));
  }
}
