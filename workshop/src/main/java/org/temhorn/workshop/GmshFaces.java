package org.temhorn.workshop;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.temhorn.workshop.Solid.Edge;

/** A surface of flat faces in Gmsh's language. */
final class GmshFaces {
  private GmshFaces() {}

  /** Makes the surfaces, and lists them in {@code sheet[]}. */
  static String text(Solid solid) {
    StringBuilder text = new StringBuilder("p = newp; c = newc; sheet[] = {};\n");
    for (int i = 0; i < solid.vertices().size(); i++) {
      text.append("Point(p + ")
          .append(i)
          .append(") = {")
          .append(Measures.coordinates(solid.vertices().get(i), ", "))
          .append("};\n");
    }
    Map<Edge, Integer> lines = new LinkedHashMap<>();
    for (List<Integer> face : solid.faces()) {
      Solid.edges(face).stream()
          .filter(edge -> !lines.containsKey(edge.reversed()))
          .forEach(edge -> lines.putIfAbsent(edge, lines.size()));
    }
    lines.forEach(
        (edge, index) ->
            text.append(
                "Line(c + " + index + ") = {p + " + edge.from() + ", p + " + edge.to() + "};\n"));
    for (List<Integer> face : solid.faces()) {
      text.append(
          Solid.edges(face).stream()
              .map(
                  edge ->
                      lines.containsKey(edge)
                          ? "c + " + lines.get(edge)
                          : "-c - " + lines.get(edge.reversed()))
              .collect(Collectors.joining(", ", "border[] = {", "}; Call Facet;\n")));
    }
    return text.toString();
  }
}
