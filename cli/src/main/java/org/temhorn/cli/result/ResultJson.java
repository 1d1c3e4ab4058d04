package org.temhorn.cli.result;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Locale;
import org.temhorn.optimizer.result.Candidate;
import org.temhorn.optimizer.result.DesignResult;
import org.temhorn.optimizer.result.Sensitivity;
import org.temhorn.optimizer.result.Verdict;
import org.temhorn.optimizer.spec.Objective;
import org.temhorn.optimizer.spec.Spec;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.figure.Unit;
import org.temhorn.physics.response.Reflection;

/** Writes result.json. It holds no time, so one seed gives one file. */
final class ResultJson {
  static final String NAME = "result.json";
  static final int VERSION = 1;

  /** Enough to give every single-precision value back. */
  private static final int S11_DIGITS = 9;

  private static final String ASSUMPTIONS =
      "An ideal balanced port and perfect thin plates in free space; no connector or balun.";

  private ResultJson() {}

  static ObjectNode tree(DesignResult result) {
    Spec spec = result.spec();
    ObjectNode node = Json.object().put("format_version", VERSION);
    node.set("spec", SpecJson.tree(spec));
    node.put("seed", result.seed()).put("complete", result.complete());
    node.put("meets_spec", result.meetsSpec()).put("assumptions", ASSUMPTIONS);
    node.set("notes", Json.texts(result.notes()));
    node.putObject("effort")
        .put("searched", result.effort().searched())
        .put("solved_full_wave", result.effort().solved())
        .put("discarded", result.effort().discarded());
    ArrayNode ranked = node.putArray("candidates");
    for (Candidate candidate : result.candidates()) {
      ObjectNode entry =
          Json.object().put("rank", ranked.size() + 1).setAll(entry(spec, candidate));
      ranked.add(entry.<JsonNode>set("s11", s11(candidate.response().orElseThrow().reflection())));
    }
    node.set("sensitivities", Json.array(result.sensitivities(), each -> sensitivity(spec, each)));
    return node.set("pareto_front", Json.array(result.paretoFront(), each -> entry(spec, each)));
  }

  private static ObjectNode entry(Spec spec, Candidate candidate) {
    ObjectNode node =
        Json.object()
            .put("meets_spec", candidate.meetsSpec())
            .put("model", candidate.model().key());
    candidate.unverified().ifPresent(band -> node.set("unverified_ghz", Json.gigahertz(band)));
    node.set("parameters", DesignJson.tree(candidate.design()));
    ObjectNode figures = node.putObject("figures");
    for (Figure figure : Figure.values()) {
      figures.set(
          figure.column(),
          Json.number(figure.unit(), candidate.figures().getOrDefault(figure, Double.NaN)));
    }
    node.set("requirements", Json.array(candidate.verdicts(), ResultJson::verdict));
    ArrayNode objectives = node.putArray("objectives");
    for (int i = 0; i < spec.objectives().size(); i++) {
      Objective objective = spec.objectives().get(i);
      objectives.add(
          SpecJson.objective(objective)
              .<JsonNode>set(
                  "value", Json.number(objective.figure().unit(), candidate.objectives().get(i))));
    }
    node.set("warnings", Json.texts(candidate.warnings()));
    return node.set(
        "stations_mm",
        Json.array(
            candidate.horn().stations(),
            station ->
                Json.array(
                    List.of(station.z(), station.gap(), station.width()), Json::millimetres)));
  }

  private static JsonNode verdict(Verdict verdict) {
    Unit unit = verdict.requirement().figure().unit();
    ObjectNode node = SpecJson.requirement(verdict.requirement());
    node.set("value", Json.number(unit, verdict.value()));
    node.set("margin", Json.number(unit, verdict.margin()));
    node.set("estimated_error", Json.number(unit, verdict.uncertainty()));
    return node.put("met", verdict.isMet());
  }

  private static JsonNode s11(Reflection reflection) {
    ObjectNode node = Json.object();
    ArrayNode frequencies = node.putArray("frequency_ghz");
    ArrayNode real = node.putArray("re");
    ArrayNode imaginary = node.putArray("im");
    for (int i = 0; i < reflection.size(); i++) {
      frequencies.add(Json.number(reflection.frequency(i) / 1e9));
      real.add(Json.number(reflection.s11(i).getReal(), S11_DIGITS));
      imaginary.add(Json.number(reflection.s11(i).getImaginary(), S11_DIGITS));
    }
    return node;
  }

  private static JsonNode sensitivity(Spec spec, Sensitivity sensitivity) {
    ObjectNode node =
        Json.object().put("dimension", sensitivity.dimension().name().toLowerCase(Locale.ROOT));
    node.set("error_mm", Json.millimetres(sensitivity.error()));
    ArrayNode shifts = node.put("model", sensitivity.model().key()).putArray("shifts");
    for (int i = 0; i < sensitivity.shifts().size(); i++) {
      shifts.add(
          Json.number(spec.requirements().get(i).figure().unit(), sensitivity.shifts().get(i)));
    }
    return node;
  }
}
