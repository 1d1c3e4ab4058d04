package org.temhorn.workshop;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.temhorn.formats.result.ExportedHorn;
import org.temhorn.formats.store.Decimals;
import org.temhorn.workshop.BentSheet.Line;
import org.temhorn.workshop.BentSheet.Stretch;
import org.temhorn.workshop.Workpiece.Coax;

/**
 * The assembly for other solvers. Only numbers go in, so nothing that a user wrote can become code.
 */
final class SolverScripts {
  private SolverScripts() {}

  static String openEms(ExportedHorn exported, Workpiece horn) {
    Map<String, String> values = port(exported);
    for (Side side : Side.values()) {
      values.put(
          side.key(),
          side.of(exported.assembly()).rows().stream()
              .map(row -> "    (" + Tables.cells(row, ", ") + "),")
              .collect(Collectors.joining("\n")));
    }
    values.put(
        "connector",
        horn.coax()
            .map(
                coax ->
                    dimensions(coax).entrySet().stream()
                        .map(
                            entry ->
                                "    \""
                                    + entry.getKey()
                                    + "\": "
                                    + number(entry.getValue())
                                    + ",\n")
                        .collect(
                            Collectors.joining(
                                "",
                                "{\n    \"mount\": \"" + coax.connector().mount().key() + "\",\n",
                                "}")))
            .orElse("None"));
    return Templates.fill("openems.py", values);
  }

  static String gmsh(ExportedHorn exported, Workpiece horn) {
    Map<String, String> values = port(exported);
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
              .append(sheet.side() == Side.UPPER ? "pin" : "body")
              .append(" / 2; ");
          sheets
              .append("level = ")
              .append(sheet.side() == Side.UPPER ? "tip_y" : "face_y")
              .append("; Call Pierce;\n");
        }
        sheets.append(list).append(" = sheet[];\n\n");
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
                    dimensions(coax).entrySet().stream()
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

  private static Map<String, Double> dimensions(Coax coax) {
    Map<String, Double> sizes = new LinkedHashMap<>();
    sizes.put("face_y", coax.face().y());
    sizes.put("face_z", coax.face().x());
    sizes.put("tip_y", coax.tip().y());
    sizes.put("tip_z", coax.tip().x());
    sizes.put("pin", coax.pin());
    sizes.put("dielectric", coax.dielectric());
    sizes.put("body", coax.body());
    sizes.put("flange", coax.flange());
    sizes.put("cable", coax.cable());
    return sizes;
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

  private static Map<String, String> port(ExportedHorn exported) {
    return new HashMap<>(
        Map.of(
            "low", Decimals.gigahertz(exported.band().low()),
            "high", Decimals.gigahertz(exported.band().high()),
            "impedance", Decimals.significant(exported.portImpedance(), 9)));
  }

  private static String number(double millimetres) {
    return Decimals.places(millimetres, 6);
  }
}
