package org.temhorn.cli.result;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.temhorn.cli.store.CsvTable;
import org.temhorn.optimizer.spec.Spec;
import org.temhorn.physics.figure.Figure;

/** One list of result.json as a table with a horn a row, so that the two cannot disagree. */
final class ResultTable {
  private final Map<String, String> pointers = new LinkedHashMap<>();

  ResultTable(Spec spec, boolean ranked) {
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
    for (int i = 0; i < spec.requirements().size(); i++) {
      Figure figure = spec.requirements().get(i).figure();
      String prefix = "requirement_" + (i + 1) + "_";
      pointers.put(prefix + figure.column(), "/requirements/" + i + "/value");
      pointers.put(
          prefix + "margin" + figure.unit().suffix().replace("_dbi", "_db"),
          "/requirements/" + i + "/margin");
    }
    for (int i = 0; i < spec.objectives().size(); i++) {
      pointers.put(
          "objective_" + (i + 1) + "_" + spec.objectives().get(i).figure().column(),
          "/objectives/" + i + "/value");
    }
    DesignJson.TAPER_KEYS.forEach(key -> copy("/parameters", key));
    pointers.put("unverified_from_ghz", "/unverified_ghz/0");
    pointers.put("unverified_to_ghz", "/unverified_ghz/1");
    copy("", "warnings");
  }

  String text(JsonNode entries) {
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
      value.forEach(item -> items.add(item.asText()));
      return items.toString();
    }
    return value.isNull() ? "" : value.asText();
  }
}
