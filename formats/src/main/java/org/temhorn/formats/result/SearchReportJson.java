package org.temhorn.formats.result;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Optional;
import org.temhorn.optimizer.result.AssemblyCandidate;
import org.temhorn.optimizer.result.AssemblyResult;
import org.temhorn.optimizer.result.Conflict;
import org.temhorn.optimizer.result.Price;
import org.temhorn.optimizer.result.SearchReport;
import org.temhorn.optimizer.spec.AssemblySpec;
import org.temhorn.optimizer.spec.Condition;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.figure.Unit;

/** The keys of result.json that say what holds the winner back, and what other horns reach. */
final class SearchReportJson {
  private SearchReportJson() {}

  static ObjectNode tree(AssemblyResult result) {
    AssemblySpec spec = result.spec();
    SearchReport report = result.report();
    ObjectNode node = Json.object();
    node.set("prices", Json.array(report.prices(), price -> price(spec, price)));
    node.set("conflicts", Json.array(report.conflicts(), conflict -> conflict(spec, conflict)));
    node.set("start", report.start().map(horn -> horn(spec, horn)).orElse(null));
    return node.set("by_taper", Json.array(report.byTaper(), horn -> ofTaper(spec, horn)));
  }

  private static JsonNode price(AssemblySpec spec, Price price) {
    Figure figure = price.condition().requirement().figure();
    Optional<Figure> objective =
        spec.aims().stream().findFirst().map(aim -> aim.objective().figure());
    Unit unit = objective.map(Figure::unit).orElse(Unit.RATIO);
    ObjectNode node = limit(spec, price.condition());
    node.set("eased_by", Json.number(figure.unit(), Price.easing(figure)));
    node.set("change", Json.number(unit, price.change()));
    return node.put("objective", objective.map(Figure::key).orElse(null))
        .put("change_unit", unit.symbol());
  }

  private static JsonNode conflict(AssemblySpec spec, Conflict conflict) {
    Unit unit = conflict.condition().requirement().figure().unit();
    ObjectNode node = limit(spec, conflict.condition()).put("missed", conflict.isMissed());
    return node.set("ease_by", Json.number(unit, conflict.easing()));
  }

  /** With its place in each horn's {@code requirements}. */
  private static ObjectNode limit(AssemblySpec spec, Condition condition) {
    return SpecJson.requirement(condition).put("index", spec.conditions().indexOf(condition));
  }

  private static JsonNode ofTaper(AssemblySpec spec, AssemblyCandidate horn) {
    ObjectNode entry = horn(spec, horn);
    return Json.object()
        .<ObjectNode>set("taper", entry.path("parameters").get("taper"))
        .setAll(entry);
  }

  private static ObjectNode horn(AssemblySpec spec, AssemblyCandidate horn) {
    return horn.response().isPresent()
        ? CandidateJson.solvedTree(spec, horn)
        : CandidateJson.tree(spec, horn);
  }
}
