package org.temhorn.formats.result;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Locale;
import org.temhorn.optimizer.result.AssemblyCandidate;
import org.temhorn.optimizer.result.AssemblyResult;
import org.temhorn.optimizer.result.Sensitivity;
import org.temhorn.optimizer.spec.AssemblySpec;
import org.temhorn.physics.figure.Unit;

/** Writes result.json. It holds no time, so one seed gives one file. */
public final class ResultJson {
  public static final String NAME = "result.json";
  static final int VERSION = 3;

  private ResultJson() {}

  public static ObjectNode tree(AssemblyResult result) {
    AssemblySpec spec = result.spec();
    ObjectNode node = Json.object().put("format_version", VERSION);
    node.set("spec", SpecJson.tree(spec));
    node.put("seed", result.seed()).put("complete", result.complete());
    node.put("meets_spec", result.meetsSpec()).put("converged", result.report().converged());
    node.put("assumptions", assumptions(spec));
    node.set("notes", Json.texts(result.notes()));
    node.putObject("effort")
        .put("searched", result.effort().searched())
        .put("solved_full_wave", result.effort().solved())
        .put("discarded", result.effort().discarded());
    ArrayNode ranked = node.putArray("candidates");
    for (AssemblyCandidate horn : result.candidates()) {
      ranked.add(
          Json.object()
              .put("rank", ranked.size() + 1)
              .<JsonNode>setAll(CandidateJson.solvedTree(spec, horn)));
    }
    node.set("sensitivities", Json.array(result.sensitivities(), each -> sensitivity(spec, each)));
    node.setAll(SearchReportJson.tree(result));
    return node.set(
        "pareto_front", Json.array(result.paretoFront(), each -> CandidateJson.tree(spec, each)));
  }

  private static String assumptions(AssemblySpec spec) {
    return spec.launch().isPresent()
        ? "Thin plates in free space, with their connector and a straight cable; no solder or support."
        : "An ideal balanced port and thin plates in free space; no connector or balun.";
  }

  private static JsonNode sensitivity(AssemblySpec spec, Sensitivity sensitivity) {
    ObjectNode node =
        Json.object().put("dimension", sensitivity.dimension().name().toLowerCase(Locale.ROOT));
    node.set("error_mm", Json.millimetres(sensitivity.error()));
    ArrayNode shifts = node.put("model", sensitivity.model().key()).putArray("shifts");
    for (int i = 0; i < sensitivity.shifts().size(); i++) {
      Unit unit = spec.conditions().get(i).requirement().figure().unit();
      shifts.add(Json.number(unit, sensitivity.shifts().get(i)));
    }
    return node;
  }
}
