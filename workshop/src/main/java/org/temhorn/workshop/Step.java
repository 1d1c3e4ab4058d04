package org.temhorn.workshop;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.temhorn.workshop.Solid.Edge;

/** Writes solids as STEP (ISO 10303, AP214): boundary representations of flat faces, in mm. */
final class Step {
  /** Above every number in the template. */
  private static final int FIRST_ENTITY = 100;

  private static final int DIRECTION_PLACES = 10;

  private final StringBuilder entities = new StringBuilder();
  private final Map<String, String> shared = new HashMap<>();
  private int next = FIRST_ENTITY;

  private Step() {}

  /** By their names, which must be our own words. */
  static String text(Map<String, Solid> solids) {
    Step file = new Step();
    List<String> bodies = new ArrayList<>();
    solids.forEach(
        (name, solid) -> {
          for (List<List<Integer>> shell : solid.shells()) {
            bodies.add(
                file.add("MANIFOLD_SOLID_BREP('" + name + "'," + file.shell(solid, shell) + ")"));
          }
        });
    return Templates.fill(
        "horn.step",
        Map.of("solids", String.join(",", bodies), "entities", file.entities.toString()));
  }

  private String shell(Solid solid, List<List<Integer>> faces) {
    Map<Integer, String> vertices = new HashMap<>();
    Map<Edge, String> curves = new HashMap<>();
    List<String> written = new ArrayList<>();
    for (List<Integer> face : faces) {
      List<String> loop = new ArrayList<>();
      for (Edge edge : Solid.edges(face)) {
        boolean isRising = edge.from() < edge.to();
        String curve =
            curves.computeIfAbsent(
                isRising ? edge : edge.reversed(), own -> curve(solid, own, vertices));
        loop.add(add("ORIENTED_EDGE('',*,*," + curve + (isRising ? ",.T.)" : ",.F.)")));
      }
      String bound =
          add("FACE_OUTER_BOUND(''," + add("EDGE_LOOP(''," + list(loop) + ")") + ",.T.)");
      written.add(add("ADVANCED_FACE('',(" + bound + ")," + plane(solid.corners(face)) + ",.T.)"));
    }
    return add("CLOSED_SHELL(''," + list(written) + ")");
  }

  private String curve(Solid solid, Edge edge, Map<Integer, String> vertices) {
    Vector3D from = solid.vertices().get(edge.from());
    Vector3D to = solid.vertices().get(edge.to());
    String along = share("VECTOR(''," + direction(to.subtract(from)) + ",1.)");
    String line = add("LINE(''," + point(from) + "," + along + ")");
    String start =
        vertices.computeIfAbsent(edge.from(), index -> add("VERTEX_POINT(''," + point(from) + ")"));
    String end =
        vertices.computeIfAbsent(edge.to(), index -> add("VERTEX_POINT(''," + point(to) + ")"));
    return add("EDGE_CURVE(''," + start + "," + end + "," + line + ",.T.)");
  }

  private String plane(List<Vector3D> corners) {
    String origin = point(corners.get(0));
    String axes =
        direction(Solid.area(corners)) + "," + direction(corners.get(1).subtract(corners.get(0)));
    return add("PLANE(''," + add("AXIS2_PLACEMENT_3D(''," + origin + "," + axes + ")") + ")");
  }

  private String point(Vector3D at) {
    return share("CARTESIAN_POINT(''," + reals(at, 6) + ")");
  }

  private String direction(Vector3D along) {
    return share("DIRECTION(''," + reals(along.normalize(), DIRECTION_PLACES) + ")");
  }

  /** A real needs its decimal point. */
  private static String reals(Vector3D vector, int places) {
    StringBuilder text = new StringBuilder();
    for (double value : vector.toArray()) {
      String number = Measures.places(value, places);
      text.append(text.isEmpty() ? '(' : ',')
          .append(number)
          .append(number.contains(".") ? "" : ".");
    }
    return text.append(')').toString();
  }

  /** Some readers limit a line's length. */
  private static String list(List<String> references) {
    return references.stream()
        .collect(Collectors.joining(references.size() > 8 ? ",\n" : ",", "(", ")"));
  }

  private String share(String entity) {
    return shared.computeIfAbsent(entity, this::add);
  }

  private String add(String entity) {
    String reference = "#" + next++;
    entities.append(reference).append('=').append(entity).append(";\n");
    return reference;
  }
}
