package org.temhorn.workshop;

import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SolverFilesTest {
  private static final String READ_TOUCHSTONE =
      """
      import numpy
      vars(numpy).update(float=float, int=int, complex=complex)
      import skrf
      horn = skrf.Network('horn.s1p')
      print('hertz:', *horn.f)
      print('ohms:', *horn.z[:, 0, 0].real, *horn.z[:, 0, 0].imag)
      """;

  /** A dodecagon has 4.5% less area than its circle. */
  private static final double POLYGON_PERCENT = 4.5;

  @TempDir Path folder;

  @Test
  void scikitRfFindsTheLoadThatTheReflectionStandsFor() throws Exception {
    String read =
        Reader.python(Samples.write(folder, Samples.FOLDED), "skrf", "-c", READ_TOUCHSTONE);
    assertThat(Reader.numbers(read, "hertz")).containsExactly(2e9, 6e9);
    // 75 (1 + S11) / (1 - S11), for 0.2 and for -0.5j.
    assertThat(Reader.numbers(read, "ohms"))
        .containsExactly(new double[] {112.5, 45, 0, -60}, within(1e-4));
  }

  @Test
  void gmshJoinsAnIdealPortToBothPlates() throws Exception {
    GmshMesh mesh = new GmshMesh(Samples.write(folder, Samples.FOLDED));
    assertAreas(mesh, 1e-6, Map.of("upper", Samples.AREA, "lower", Samples.AREA, "port", 2.0 * 8));
    assertThat(mesh.joint("upper", "port")).isCloseTo(8, within(1e-6));
    assertThat(mesh.joint("lower", "port")).isCloseTo(8, within(1e-6));
  }

  @Test
  void gmshJoinsAThroughConnectorAndTheFilms() throws Exception {
    GmshMesh mesh = new GmshMesh(Samples.write(folder, Samples.THROUGH));
    assertAreas(
        mesh,
        POLYGON_PERCENT,
        Map.of(
            "upper",
            80.0 + 25 * 24,
            "upper_50_ohm",
            13.0 * 30,
            "upper_200_ohm",
            200.0,
            "lower",
            1500 - disc(4.1),
            "port",
            disc(4.1) - disc(1.27),
            "pin",
            2 * PI * 1.27,
            "connector",
            20 * PI * 6.35 + disc(6.35)));
    assertThat(mesh.joint("upper", "upper_50_ohm")).isCloseTo(40, within(1e-6));
    assertThat(mesh.joint("upper", "pin")).isCloseTo(PI * 1.27, withinPercentage(POLYGON_PERCENT));
    assertThat(mesh.joint("port", "pin")).isCloseTo(PI * 1.27, withinPercentage(POLYGON_PERCENT));
    assertThat(mesh.joint("port", "lower")).isCloseTo(PI * 4.1, withinPercentage(POLYGON_PERCENT));
    assertThat(mesh.joint("connector", "lower"))
        .isCloseTo(PI * 6.35, withinPercentage(POLYGON_PERCENT));
  }

  @Test
  void gmshJoinsAnEndConnector() throws Exception {
    GmshMesh mesh = new GmshMesh(Samples.write(folder, Samples.END));
    assertAreas(
        mesh,
        POLYGON_PERCENT,
        Map.of(
            "upper",
            1.25 * 5 + 64 + 25 * 24,
            "lower",
            100.0 + 25 * 24,
            "port",
            disc(4.1) - disc(1.27),
            "pin",
            PI * 1.27 + disc(1.27),
            "connector",
            30 * PI * 6.35 + disc(6.35) + 9.5 * 9.5 - disc(4.1)));
    assertThat(mesh.joint("upper", "pin")).isCloseTo(1.27, within(1e-6));
    assertThat(mesh.joint("lower", "connector")).isCloseTo(9.5, within(1e-6));
    assertThat(mesh.joint("port", "connector"))
        .isCloseTo(PI * 4.1, withinPercentage(POLYGON_PERCENT));
  }

  private static void assertAreas(GmshMesh mesh, double percent, Map<String, Double> expected) {
    assertThat(mesh.areas()).containsOnlyKeys(expected.keySet());
    expected.forEach(
        (group, area) ->
            assertThat(mesh.areas().get(group))
                .as(group)
                .isCloseTo(area, withinPercentage(percent)));
  }

  private static double disc(double diameter) {
    return PI * diameter * diameter / 4;
  }
}
