package org.temhorn.cli.result;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.temhorn.optimizer.spec.Limit;
import org.temhorn.optimizer.spec.Objective;
import org.temhorn.optimizer.spec.Range;
import org.temhorn.optimizer.spec.Requirement;
import org.temhorn.optimizer.spec.SearchSpace;
import org.temhorn.optimizer.spec.Spec;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.figure.Unit;
import org.temhorn.physics.response.Band;
import org.temhorn.physics.taper.TaperFamily;

/** A spec with every value that was used, in the form that result.json records. */
public final class SpecJson {
  private SpecJson() {}

  /**
   * Specs that state the same problem give the same text, whatever their units. Numbers keep twelve
   * digits.
   */
  public static String text(Spec spec) {
    return Json.text(tree(spec));
  }

  static ObjectNode tree(Spec spec) {
    ObjectNode node = Json.object().put("name", spec.name());
    node.set("band_ghz", Json.gigahertz(spec.band()));
    ObjectNode feed = node.putObject("feed");
    feed.set("impedance_ohm", Json.number(spec.portImpedance()));
    feed.setAll(DesignJson.feed(spec.feed()));
    node.set("require", Json.array(spec.requirements(), SpecJson::requirement));
    node.set("search", search(spec.search()));
    node.set("objectives", Json.array(spec.objectives(), SpecJson::objective));
    return node;
  }

  static ObjectNode requirement(Requirement requirement) {
    Unit unit = requirement.figure().unit();
    Limit limit = requirement.limit();
    ObjectNode node = figure(requirement.figure(), requirement.band());
    if (limit instanceof Limit.Near near) {
      node.set("target", Json.number(unit, near.target()));
      node.set("tolerance", Json.number(unit, near.tolerance()));
    } else if (limit instanceof Limit.AtLeast) {
      node.set("min", Json.number(unit, limit.low()));
    } else {
      node.set("max", Json.number(unit, limit.high()));
    }
    return node;
  }

  static ObjectNode objective(Objective objective) {
    return figure(objective.figure(), objective.band())
        .put("direction", objective.direction().key());
  }

  private static ObjectNode figure(Figure figure, Band band) {
    ObjectNode node = Json.object().put("figure", figure.key()).put("unit", figure.unit().symbol());
    if (figure.source() != Figure.Source.GEOMETRY) {
      node.set("at_ghz", Json.gigahertz(band));
    }
    return node;
  }

  private static ObjectNode search(SearchSpace search) {
    ObjectNode node = Json.object();
    node.set("length_mm", range(Unit.MILLIMETRE, search.length()));
    node.set("flare_angle_deg", range(Unit.DEGREE, search.flareAngle()));
    node.set("taper", Json.texts(search.tapers().stream().map(TaperFamily::key).toList()));
    return node.put("model", search.model().key())
        .put("population", search.population())
        .put("generations", search.generations());
  }

  private static JsonNode range(Unit unit, Range range) {
    return Json.array(List.of(range.low(), range.high()), end -> Json.number(unit, end));
  }
}
