package org.temhorn.workshop;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** What Gmsh makes of horn.geo, by physical group. */
final class GmshMesh {
  private final Map<String, Double> areas = new HashMap<>();
  private final Map<String, Set<Set<String>>> edges = new HashMap<>();
  private final Map<String, Vector3D> nodes = new HashMap<>();

  GmshMesh(Path folder) throws Exception {
    assertThat(Reader.run(folder, "gmsh", "-2", "horn.geo", "-format", "msh2"))
        .doesNotContain("Error", "Warning");
    List<String> mesh = Files.readAllLines(folder.resolve("horn.msh"));
    Map<String, String> names = new HashMap<>();
    section(mesh, "PhysicalNames")
        .forEach(group -> names.put(group[1], group[2].replace("\"", "")));
    for (String[] node : section(mesh, "Nodes")) {
      nodes.put(
          node[0],
          new Vector3D(Stream.of(node).skip(1).mapToDouble(Double::parseDouble).toArray()));
    }
    for (String[] triangle : section(mesh, "Elements")) {
      Vector3D corner = nodes.get(triangle[5]);
      Vector3D normal =
          nodes
              .get(triangle[6])
              .subtract(corner)
              .crossProduct(nodes.get(triangle[7]).subtract(corner));
      String group = names.get(triangle[3]);
      areas.merge(group, normal.getNorm() / 2, Double::sum);
      for (int k = 0; k < 3; k++) {
        edges
            .computeIfAbsent(group, name -> new HashSet<>())
            .add(Set.of(triangle[5 + k], triangle[5 + (k + 1) % 3]));
      }
    }
  }

  Map<String, Double> areas() {
    return areas;
  }

  /** The length of the edges that two groups share, across which current can flow. */
  double joint(String one, String other) {
    return edges.get(one).stream()
        .filter(edges.get(other)::contains)
        .map(List::copyOf)
        .mapToDouble(ends -> nodes.get(ends.get(0)).distance(nodes.get(ends.get(1))))
        .sum();
  }

  private static List<String[]> section(List<String> mesh, String name) {
    return mesh.subList(mesh.indexOf("$" + name) + 2, mesh.indexOf("$End" + name)).stream()
        .map(line -> line.split(" "))
        .toList();
  }
}
