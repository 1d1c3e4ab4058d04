package org.temhorn.cli.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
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
  void gmshMeshesBothPlatesAndThePortAsOneSurface() throws Exception {
    String log =
        Reader.run(
            Samples.write(folder, Samples.FOLDED), "gmsh", "-2", "horn.geo", "-format", "msh2");
    assertThat(log).doesNotContain("Error", "Warning");
    List<String> mesh = Files.readAllLines(folder.resolve("horn.msh"));
    assertThat(mesh).contains("2 1 \"upper\"", "2 2 \"lower\"", "2 3 \"port\"");
    Map<String, Vector3D> nodes = new HashMap<>();
    for (String[] node : section(mesh, "Nodes")) {
      nodes.put(
          node[0],
          new Vector3D(Stream.of(node).skip(1).mapToDouble(Double::parseDouble).toArray()));
    }
    double[] areas = new double[3];
    Set<Set<String>> edges = new HashSet<>();
    List<String[]> triangles = section(mesh, "Elements");
    for (String[] triangle : triangles) {
      Vector3D corner = nodes.get(triangle[5]);
      int group = Integer.parseInt(triangle[3]) - 1;
      areas[group] +=
          nodes
                  .get(triangle[6])
                  .subtract(corner)
                  .crossProduct(nodes.get(triangle[7]).subtract(corner))
                  .getNorm()
              / 2;
      assertThat(corner.getY())
          .isBetween(new double[] {1, -20, -1}[group], new double[] {20, -1, 1}[group]);
      for (int k = 0; k < 3; k++) {
        edges.add(Set.of(triangle[5 + k], triangle[5 + (k + 1) % 3]));
      }
    }
    assertThat(areas)
        .containsExactly(new double[] {Samples.AREA, Samples.AREA, 2 * 8}, within(1e-6));
    assertThat(nodes.size() - edges.size() + triangles.size())
        .as("the Euler characteristic of one sheet without holes")
        .isOne();
  }

  private static List<String[]> section(List<String> mesh, String name) {
    return mesh.subList(mesh.indexOf("$" + name) + 2, mesh.indexOf("$End" + name)).stream()
        .map(line -> line.split(" "))
        .toList();
  }
}
