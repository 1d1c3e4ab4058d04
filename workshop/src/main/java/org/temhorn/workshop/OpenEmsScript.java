package org.temhorn.workshop;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.temhorn.formats.result.ExportedHorn;
import org.temhorn.formats.store.Decimals;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.geometry.Loft;
import org.temhorn.physics.geometry.Plate;
import org.temhorn.physics.geometry.PlateSide;
import org.temhorn.workshop.Workpiece.Coax;

/** openems.py: the assembly as solved. Only numbers go in, so no user's text can become code. */
final class OpenEmsScript {
  private OpenEmsScript() {}

  static String text(ExportedHorn exported, Workpiece horn) {
    Assembly solved = exported.assembly();
    Map<String, String> values = Templates.port(exported);
    for (PlateSide side : PlateSide.values()) {
      values.put(side.key(), rows(solved.plate(side)));
      values.put(
          side.key() + "Outer",
          solved.thickness() > 0 ? "\n" + rows(solved.outerFace(side)) + "\n" : "");
    }
    values.put("connector", horn.coax().map(OpenEmsScript::connector).orElse("None"));
    values.put("bodies", bodies(solved.lofts()));
    values.put("mirrored", solved.isMirrored() ? "True" : "False");
    return Templates.fill("openems.py", values);
  }

  private static String rows(Plate plate) {
    return plate.rows().stream()
        .map(row -> "    (" + Tables.cells(row, ", ") + "),")
        .collect(Collectors.joining("\n"));
  }

  private static String connector(Coax coax) {
    return coax.dimensions().entrySet().stream()
        .map(
            entry ->
                "    \"" + entry.getKey() + "\": " + Decimals.places(entry.getValue(), 6) + ",\n")
        .collect(
            Collectors.joining(
                "", "{\n    \"mount\": \"" + coax.connector().mount().key() + "\",\n", "}"));
  }

  private static String bodies(List<Loft> bodies) {
    StringBuilder text = new StringBuilder();
    for (Loft body : bodies) {
      text.append("\n    (")
          .append(Decimals.significant(body.material().permittivity(), 9))
          .append(", ")
          .append(Decimals.significant(body.material().lossTangent(), 9))
          .append(", [\n");
      body.sections()
          .forEach(
              section ->
                  text.append(
                      section.corners().stream()
                          .map(
                              corner ->
                                  "(" + Measures.coordinates(LoftSolid.point(corner), ", ") + ")")
                          .collect(Collectors.joining(", ", "        [", "],\n"))));
      text.append("    ]),");
    }
    return bodies.isEmpty() ? "" : text + "\n";
  }
}
