package org.temhorn.workshop;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.temhorn.formats.result.ExportedHorn;
import org.temhorn.formats.store.Decimals;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.geometry.Loft;
import org.temhorn.physics.geometry.Material;
import org.temhorn.physics.geometry.PlateSide;
import org.temhorn.workshop.BentSheet.Line;
import org.temhorn.workshop.BentSheet.Stretch;

/** horn.geo: the assembly as solved. Only numbers go in, so no user's text can become code. */
final class GmshScript {
  /** The number of the first body's physical groups, above those of any film. */
  private static final int FIRST_BODY = 10_000;

  private GmshScript() {}

  static String text(ExportedHorn exported, Workpiece drawn) {
    Assembly solved = exported.assembly();
    Workpiece horn =
        solved.thickness() > 0 ? Workpiece.of(solved.bare(), solved.thickness()) : drawn;
    Map<String, String> values = Templates.port(exported);
    StringBuilder sheets = new StringBuilder();
    Map<String, List<String>> groups = new LinkedHashMap<>();
    horn.sheets().forEach(sheet -> groups.put(sheet.side().key(), new ArrayList<>()));
    for (BentSheet sheet : horn.sheets()) {
      int count = 0;
      for (Stretch stretch : sheet.stretches()) {
        String plate = sheet.side().key();
        String list = plate + ++count + "[]";
        sheets.append(rows(stretch.lines())).append("Call Sheet;\n");
        if (horn.through().isPresent()) {
          sheets
              .append("radius = ")
              .append(sheet.side() == PlateSide.UPPER ? "pin" : "body")
              .append(" / 2; ");
          sheets
              .append("level = ")
              .append(sheet.side() == PlateSide.UPPER ? "tip_y" : "face_y")
              .append("; Call Pierce;\n");
        }
        sheets.append(list).append(" = sheet[];\n\n");
        if (solved.thickness() > 0 && stretch.ohms() == 0) {
          sheets.append(skinText(horn, sheet, stretch, list));
        }
        String group =
            stretch.ohms() > 0 ? plate + "_" + Measures.ohms(stretch.ohms()) + "_ohm" : plate;
        groups.computeIfAbsent(group, name -> new ArrayList<>()).add(list);
      }
    }
    values.put("sheets", sheets.toString());
    values.put(
        "dimensions",
        horn.coax()
            .map(
                coax ->
                    coax.dimensions().entrySet().stream()
                        .map(entry -> entry.getKey() + " = " + number(entry.getValue()) + ";\n")
                        .collect(Collectors.joining()))
            .orElse(""));
    String feed = horn.coax().map(coax -> coax.connector().mount().key()).orElse("ideal");
    values.put(
        "feed",
        Templates.fill(
            feed + "-feed.geo",
            Map.of(
                "rows",
                rows(List.of(horn.lower().whole().first(), horn.upper().whole().first())))));
    StringBuilder named = new StringBuilder();
    groups.forEach((group, lists) -> named.append(group(group, lists)));
    values.put("groups", named.toString());
    values.put("bodies", bodies(solved.lofts()));
    return Templates.fill("horn.geo", values);
  }

  /** The plates' metal is gathered first, because a through connector adds to it. */
  private static String group(String name, List<String> lists) {
    String members = "{" + String.join(", ", lists) + "}";
    if (!name.endsWith("_ohm")) {
      return lists.isEmpty() ? "" : name + "[] += " + members + ";\n";
    }
    return "films[] += "
        + members
        + "; Physical Surface(\""
        + name
        + "\", 10 + #films[]) = "
        + members
        + ";\n";
  }

  /** A thick stretch's outer face and rim. An end connector's joints close its rear edge. */
  private static Solid skin(Stretch stretch, boolean isJoinedAtRear) {
    Solid skin = new Solid();
    List<Line> lines = stretch.lines();
    for (int i = 1; i < lines.size(); i++) {
      List<Vector3D> from = section(lines.get(i - 1));
      List<Vector3D> to = section(lines.get(i));
      for (int k = 0; k < 3; k++) {
        skin.face(from.get(k), from.get(k + 1), to.get(k + 1), to.get(k));
      }
    }
    if (!isJoinedAtRear || stretch.first().flat() > 0) {
      skin.face(section(stretch.first()));
    }
    skin.face(section(stretch.last()));
    return skin;
  }

  private static List<Vector3D> section(Line line) {
    double x = line.halfWidth();
    return List.of(
        Solid.vertex(x, line.inner()),
        Solid.vertex(x, line.outer()),
        Solid.vertex(-x, line.outer()),
        Solid.vertex(-x, line.inner()));
  }

  private static String skinText(Workpiece horn, BentSheet sheet, Stretch stretch, String list) {
    boolean isEnd = horn.coax().isPresent() && horn.through().isEmpty();
    String pierced =
        horn.through()
            .filter(coax -> sheet.side() == PlateSide.LOWER)
            .map(
                coax ->
                    "radius = body / 2; level = face_y - "
                        + number(horn.thickness())
                        + "; Call Pierce;\n")
            .orElse("");
    return GmshFaces.text(skin(stretch, isEnd)) + pierced + list + " += sheet[];\n\n";
  }

  private static String bodies(List<Loft> bodies) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < bodies.size(); i++) {
      Material material = bodies.get(i).material();
      text.append("// Permittivity ")
          .append(Decimals.significant(material.permittivity(), 6))
          .append(", loss tangent ")
          .append(Decimals.significant(material.lossTangent(), 6))
          .append("\nfaces[] = {}; volumes[] = {};\n");
      LoftSolid.whole(bodies.get(i))
          .forEach(part -> text.append(GmshFaces.text(part)).append("Call Enclose;\n"));
      String name = "\"dielectric_" + (i + 1) + "\"";
      text.append("Physical Surface(" + name + ", " + (FIRST_BODY + i) + ") = {faces[]};\n")
          .append("Physical Volume(" + name + ", " + (FIRST_BODY + i) + ") = {volumes[]};\n\n");
    }
    return text.toString();
  }

  private static String rows(List<Line> lines) {
    return lines.stream()
        .map(
            line ->
                String.join(
                    ", ",
                    number(line.inner().x()),
                    number(line.inner().y()),
                    number(2 * line.halfWidth())))
        .collect(Collectors.joining(",\n  ", "rows[] = {\n  ", "\n};\n"));
  }

  private static String number(double millimetres) {
    return Decimals.places(millimetres, 6);
  }
}
