package org.temhorn.formats.result;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.temhorn.optimizer.result.AssemblyCandidate;
import org.temhorn.optimizer.result.BeamFault;
import org.temhorn.optimizer.result.BuildYield;
import org.temhorn.optimizer.result.CableSpread;
import org.temhorn.optimizer.result.Compliance;
import org.temhorn.optimizer.result.SpecEdit;
import org.temhorn.optimizer.result.Verdict;
import org.temhorn.optimizer.spec.Aim;
import org.temhorn.optimizer.spec.AssemblySpec;
import org.temhorn.optimizer.spec.Tolerances;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.figure.Unit;
import org.temhorn.physics.response.AssemblyResponse;
import org.temhorn.physics.response.Reflection;

/** One horn against a spec, as result.json and figures.json both state it. */
final class CandidateJson {
  /** Enough to give every single-precision value back. */
  private static final int S11_DIGITS = 9;

  private CandidateJson() {}

  static ObjectNode tree(AssemblySpec spec, AssemblyCandidate horn) {
    ObjectNode node =
        Json.object().put("meets_spec", horn.meetsSpec()).put("model", horn.model().key());
    horn.unverified().ifPresent(band -> node.set("unverified_ghz", Json.gigahertz(band)));
    node.set(
        "parameters",
        horn.design().map(DesignJson::tree).orElseGet(() -> DesignJson.tree(horn.parameters())));
    ObjectNode figures = node.putObject("figures");
    ObjectNode models = node.putObject("figure_models");
    for (Figure figure : Figure.values()) {
      double value = horn.figures().getOrDefault(figure, Double.NaN);
      figures.set(figure.column(), Json.number(figure.unit(), value));
      if (Double.isFinite(value) && figure.source() != Figure.Source.GEOMETRY) {
        models.put(figure.column(), horn.modelOf(figure).key());
      }
    }
    node.set("requirements", Json.array(horn.compliance(), CandidateJson::requirement));
    ArrayNode objectives = node.putArray("objectives");
    for (int i = 0; i < spec.aims().size(); i++) {
      Aim aim = spec.aims().get(i);
      JsonNode value = Json.number(aim.objective().figure().unit(), horn.objectives().get(i));
      objectives.add(SpecJson.objective(aim).<JsonNode>set("value", value));
    }
    node.set("build", build(horn.buildYield()));
    node.set("cable", horn.cable().map(CandidateJson::cable).orElse(null));
    node.set("beam_faults", Json.array(horn.beamFaults(), CandidateJson::fault));
    node.set("warnings", Json.texts(horn.warnings()));
    return node.setAll(AssemblyJson.tree(horn.assembly()));
  }

  /** With the S11 and the beam behind its figures. */
  static ObjectNode solvedTree(AssemblySpec spec, AssemblyCandidate horn) {
    AssemblyResponse response = horn.response().orElseThrow();
    ObjectNode node = tree(spec, horn).set("s11", s11(response.reflection()));
    BeamSummary.of(response).ifPresent(beam -> node.set("beam", beam.tree()));
    return node;
  }

  private static JsonNode requirement(Compliance compliance) {
    ObjectNode node = SpecJson.requirement(compliance.condition());
    node.setAll(verdict(compliance.verdict()));
    node.put("met", compliance.isMet()).put("verdict", compliance.outcome().key());
    node.put("guard", compliance.condition().isGuard());
    Unit unit = compliance.condition().requirement().figure().unit();
    compliance.frequency().ifPresent(hertz -> node.set("worst_at_ghz", Json.number(hertz / 1e9)));
    compliance.range().ifPresent(range -> node.set("range", Json.range(unit, range)));
    compliance
        .withLongerCable()
        .ifPresent(longer -> node.set("with_longer_cable", verdict(longer)));
    return node;
  }

  private static ObjectNode verdict(Verdict verdict) {
    Unit unit = verdict.requirement().figure().unit();
    ObjectNode node = Json.object();
    node.set("value", Json.number(unit, verdict.value()));
    node.set("margin", Json.number(unit, verdict.margin()));
    node.set("estimated_error", Json.number(unit, verdict.uncertainty()));
    return node.put("met", verdict.isMet());
  }

  private static JsonNode build(BuildYield build) {
    ObjectNode node =
        Json.object()
            .put("costliest_tolerance", build.costliest().map(Tolerances.Kind::key).orElse(null));
    ObjectNode without = node.putObject("yield_percent_without");
    build
        .shareWithout()
        .forEach((kind, share) -> without.set(kind.key(), Json.number(Unit.PERCENT, share)));
    return node;
  }

  private static JsonNode cable(CableSpread cable) {
    ObjectNode node = Json.object();
    ObjectNode spread = node.putObject("spread");
    cable
        .spread()
        .forEach((figure, range) -> spread.set(figure.column(), Json.number(figure.unit(), range)));
    return node.put("ferrite_advice", cable.ferriteAdvice().orElse(null));
  }

  private static JsonNode fault(BeamFault fault) {
    ObjectNode node = Json.object().put("kind", fault.kind().key());
    node.set("at_ghz", Json.number(fault.frequency() / 1e9));
    return node.put("message", fault.message())
        .put("add_to_require", fault.specLine())
        .put("fails_spec", fault.failsSpec())
        .set("edits", Json.array(fault.edits(), CandidateJson::edit));
  }

  private static JsonNode edit(SpecEdit edit) {
    return Json.object()
        .put("section", edit.section())
        .put("line", edit.line())
        .put("replaces", edit.replaces());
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
}
