package org.temhorn.formats.result;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.OptionalDouble;
import org.temhorn.optimizer.spec.Aim;
import org.temhorn.optimizer.spec.AssemblySpec;
import org.temhorn.optimizer.spec.Condition;
import org.temhorn.optimizer.spec.Edge;
import org.temhorn.optimizer.spec.LaunchSpace;
import org.temhorn.optimizer.spec.Layout;
import org.temhorn.optimizer.spec.Limit;
import org.temhorn.optimizer.spec.MountKind;
import org.temhorn.optimizer.spec.Objective;
import org.temhorn.optimizer.spec.PlateOptions;
import org.temhorn.optimizer.spec.Requirement;
import org.temhorn.optimizer.spec.SearchSpace;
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
  public static String text(AssemblySpec spec) {
    return Json.text(tree(spec));
  }

  static ObjectNode tree(AssemblySpec spec) {
    ObjectNode node = Json.object().put("name", spec.name());
    node.set("band_ghz", Json.gigahertz(spec.band()));
    ObjectNode feed = node.putObject("feed");
    feed.set("impedance_ohm", Json.number(spec.portImpedance()));
    feed.setAll(
        spec.launch()
            .map(SpecJson::launch)
            .orElseGet(() -> DesignJson.feed(spec.feed()).putNull("connector")));
    node.set("build", BuildJson.tree(spec.build(), spec.fabrication()));
    ArrayNode required = node.putArray("require");
    ArrayNode guards = node.putArray("guards");
    for (Condition condition : spec.conditions()) {
      (condition.isGuard() ? guards : required).add(requirement(condition));
    }
    node.put("guards_shoulders", spec.guardsShoulders()).put("guards_shape", spec.guardsShape());
    ObjectNode search = search(spec.search(), spec.plates());
    search.set("lens", BuildJson.lenses(spec.fabrication()));
    node.set("search", search.set("within_mm", Json.millimetres(spec.within().orElse(Double.NaN))));
    return node.set("objectives", Json.array(spec.aims(), SpecJson::objective));
  }

  static ObjectNode requirement(Condition condition) {
    Requirement requirement = condition.requirement();
    Unit unit = requirement.figure().unit();
    Limit limit = requirement.limit();
    ObjectNode node =
        figure(requirement.figure(), requirement.band(), condition.distance(), condition.beyond());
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

  static ObjectNode objective(Aim aim) {
    Objective objective = aim.objective();
    return figure(objective.figure(), objective.band(), aim.distance(), aim.beyond())
        .put("direction", objective.direction().key());
  }

  private static ObjectNode launch(LaunchSpace launch) {
    ObjectNode node = Json.object();
    node.set("gap_mm", Json.range(Unit.MILLIMETRE, launch.gap()));
    node.set("length_mm", Json.millimetres(launch.longestFeed()));
    node.set("connector", AssemblyJson.connector(launch.connector()));
    return node.set("mount", Json.texts(launch.mounts().stream().map(MountKind::key).toList()));
  }

  private static ObjectNode figure(
      Figure figure, Band band, OptionalDouble distance, OptionalDouble beyond) {
    ObjectNode node = Json.object().put("figure", figure.key()).put("unit", figure.unit().symbol());
    if (figure.source() != Figure.Source.GEOMETRY && figure.source() != Figure.Source.BUILD) {
      node.set("at_ghz", Json.gigahertz(band));
    }
    distance.ifPresent(metres -> node.set("distance_mm", Json.millimetres(metres)));
    beyond.ifPresent(angle -> node.set("beyond_deg", Json.number(Unit.DEGREE, angle)));
    return node;
  }

  private static ObjectNode search(SearchSpace search, PlateOptions plates) {
    ObjectNode node = Json.object();
    node.set("length_mm", Json.range(Unit.MILLIMETRE, search.length()));
    node.set("flare_angle_deg", Json.range(Unit.DEGREE, search.flareAngle()));
    node.set("taper", Json.texts(search.tapers().stream().map(TaperFamily::key).toList()));
    node.set("layout", Json.texts(plates.layouts().stream().map(Layout::key).toList()));
    node.set("edges", Json.texts(plates.edges().stream().map(Edge::key).toList()));
    node.set(
        "loading_ohm",
        Json.array(List.of(plates.loading().low(), plates.loading().high()), Json::number));
    return node.put("model", search.model().key())
        .put("population", search.population())
        .put("generations", search.generations());
  }
}
