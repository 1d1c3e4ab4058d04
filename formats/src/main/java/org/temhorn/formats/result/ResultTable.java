package org.temhorn.formats.result;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.temhorn.formats.store.CsvTable;
import org.temhorn.optimizer.spec.AssemblySpec;
import org.temhorn.optimizer.spec.Limit;
import org.temhorn.physics.figure.Figure;

/** One list of result.json as a table with a horn a row, so that the two cannot disagree. */
public final class ResultTable {
  private final Map<String, String> pointers = new LinkedHashMap<>();

  private final JsonNode entries;

  public ResultTable(AssemblySpec spec, JsonNode entries, boolean ranked) {
    this.entries = entries;
    if (ranked) {
      copy("", "rank");
    }
    copy("", "meets_spec");
    copy("", "model");
    copy("/parameters", "taper");
    copy("/parameters", "flare_angle_deg");
    Stream.of(Figure.values())
        .sorted(Comparator.comparing(figure -> figure.source() != Figure.Source.GEOMETRY))
        .forEach(figure -> copy("/figures", figure.column()));
    for (int i = 0; i < spec.conditions().size(); i++) {
      Figure figure = spec.conditions().get(i).requirement().figure();
      String prefix = "requirement_" + (i + 1) + "_";
      pointers.put(prefix + figure.column(), "/requirements/" + i + "/value");
      pointers.put(
          prefix + "margin" + figure.unit().suffix().replace("_dbi", "_db"),
          "/requirements/" + i + "/margin");
      pointers.put(prefix + "verdict", "/requirements/" + i + "/verdict");
      if (spec.conditions().get(i).requirement().limit() instanceof Limit.Near) {
        pointers.put(prefix + "least" + figure.unit().suffix(), "/requirements/" + i + "/range/0");
        pointers.put(
            prefix + "greatest" + figure.unit().suffix(), "/requirements/" + i + "/range/1");
      }
    }
    for (int i = 0; i < spec.aims().size(); i++) {
      pointers.put(
          "objective_" + (i + 1) + "_" + spec.aims().get(i).objective().figure().column(),
          "/objectives/" + i + "/value");
    }
    DesignJson.TAPER_KEYS.forEach(key -> copy("/parameters", key));
    for (JsonNode entry : entries) {
      entry.path("parameters").properties().stream()
          .filter(parameter -> !parameter.getValue().isObject())
          .forEach(
              parameter ->
                  pointers.putIfAbsent(parameter.getKey(), "/parameters/" + parameter.getKey()));
    }
    pointers.put("connector", "/connector/type");
    pointers.put("mount", "/connector/mount");
    pointers.put("connector_z_mm", "/connector/z_mm");
    pointers.put("yield_model", "/figure_models/" + Figure.YIELD.column());
    copy("/build", "costliest_tolerance");
    for (Figure figure : List.of(Figure.RETURN_LOSS, Figure.BACK_LOBE)) {
      pointers.put("cable_spread_" + figure.column(), "/cable/spread/" + figure.column());
    }
    copy("/cable", "ferrite_advice");
    copy("", "beam_faults");
    pointers.put("unverified_from_ghz", "/unverified_ghz/0");
    pointers.put("unverified_to_ghz", "/unverified_ghz/1");
    copy("", "warnings");
  }

  public String text() {
    CsvTable table = new CsvTable(List.copyOf(pointers.keySet()));
    for (JsonNode entry : entries) {
      table.row(pointers.values().stream().map(pointer -> cell(entry.at(pointer))).toList());
    }
    return table.text();
  }

  private void copy(String parent, String key) {
    pointers.put(key, parent + "/" + key);
  }

  private static Object cell(JsonNode value) {
    if (value.isNumber()) {
      return value.doubleValue();
    }
    if (value.isArray()) {
      StringJoiner items = new StringJoiner(value.path(0).isNumber() ? " " : " | ");
      value.forEach(item -> items.add((item.isObject() ? item.path("kind") : item).asText()));
      return items.toString();
    }
    return value.isNull() ? "" : value.asText();
  }
}
