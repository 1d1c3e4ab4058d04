package org.temhorn.formats.result;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import org.temhorn.optimizer.result.Parameter;
import org.temhorn.physics.figure.Unit;
import org.temhorn.physics.geometry.Feed;
import org.temhorn.physics.taper.ExponentialTaper;
import org.temhorn.physics.taper.HeckenTaper;
import org.temhorn.physics.taper.HornDesign;
import org.temhorn.physics.taper.KlopfensteinTaper;
import org.temhorn.physics.taper.LinearTaper;
import org.temhorn.physics.taper.SplineTaper;
import org.temhorn.physics.taper.Taper;
import org.temhorn.physics.taper.TaperFamily;

/** A horn's {@code parameters} in result.json, both ways. */
final class DesignJson {
  private static final String LENGTH = "length_mm";
  private static final String GAP = "gap_mm";
  private static final String WIDTH = "width_mm";
  private static final String FLARE_ANGLE = "flare_angle_deg";
  private static final String APERTURE_WIDTH = "aperture_width_mm";
  private static final String GAP_RATE = "gap_rate";
  private static final String END_IMPEDANCE = "end_impedance_ohm";
  private static final String SHAPE = "shape";
  private static final String GAP_SLOPES = "gap_slopes";
  private static final String IMPEDANCES = "impedances_ohm";

  /** The parameters of all the tapers together. */
  static final List<String> TAPER_KEYS =
      List.of(APERTURE_WIDTH, GAP_RATE, END_IMPEDANCE, SHAPE, GAP_SLOPES, IMPEDANCES);

  private DesignJson() {}

  static ObjectNode tree(HornDesign design) {
    Taper taper = design.taper();
    ObjectNode node = Json.object();
    node.set(LENGTH, Json.millimetres(design.length()));
    node.set(FLARE_ANGLE, Json.number(Unit.DEGREE, design.flareAngle()));
    node.put("taper", taper.family().key());
    for (TaperParameter parameter : TaperParameter.of(taper)) {
      ArrayNode values = Json.array(parameter.values(), Json::number);
      node.set(parameter.column(), parameter.isList() ? values : values.get(0));
    }
    return node.set("feed", feed(design.feed()));
  }

  /** What the search chose for a horn that no {@link HornDesign} describes. */
  static ObjectNode tree(List<Parameter> parameters) {
    ObjectNode node = Json.object();
    for (Parameter parameter : parameters) {
      if (parameter instanceof Parameter.Choice choice) {
        node.put(choice.key(), choice.value());
      } else if (parameter instanceof Parameter.Quantity one) {
        node.set(one.key() + suffix(one.dimension()), number(one.dimension(), one.value()));
      } else if (parameter instanceof Parameter.Series series) {
        node.set(
            series.key() + suffix(series.dimension()),
            Json.array(series.values(), value -> number(series.dimension(), value)));
      }
    }
    return node;
  }

  static ObjectNode feed(Feed feed) {
    ObjectNode node = section(feed.gap(), feed.width(), feed.length());
    feed.transition()
        .ifPresent(end -> node.set("transition", section(end.gap(), end.width(), end.length())));
    return node;
  }

  static HornDesign read(JsonField design) {
    return design.build(
        () ->
            new HornDesign(
                readFeed(design.get("feed")),
                design.get(LENGTH).metres(),
                Unit.DEGREE.toSi(design.get(FLARE_ANGLE).number()),
                readTaper(design)));
  }

  private static String suffix(Parameter.Dimension dimension) {
    return dimension == Parameter.Dimension.OHMS ? "_ohm" : unit(dimension).suffix();
  }

  private static JsonNode number(Parameter.Dimension dimension, double si) {
    return Json.number(unit(dimension), si);
  }

  private static Unit unit(Parameter.Dimension dimension) {
    return switch (dimension) {
      case LENGTH -> Unit.MILLIMETRE;
      case ANGLE -> Unit.DEGREE;
      case OHMS, RATIO -> Unit.RATIO;
    };
  }

  private static ObjectNode section(double gap, double width, double length) {
    ObjectNode node = Json.object();
    node.set(GAP, Json.millimetres(gap));
    node.set(WIDTH, Json.millimetres(width));
    return node.set(LENGTH, Json.millimetres(length));
  }

  private static Feed readFeed(JsonField feed) {
    Optional<Feed.Transition> transition =
        Optional.of(feed.get("transition"))
            .filter(end -> !end.node().isMissingNode())
            .map(
                end ->
                    new Feed.Transition(
                        end.get(LENGTH).metres(), end.get(GAP).metres(), end.get(WIDTH).metres()));
    return new Feed(
        feed.get(GAP).metres(), feed.get(WIDTH).metres(), feed.get(LENGTH).metres(), transition);
  }

  private static Taper readTaper(JsonField design) {
    JsonField rate = design.get(GAP_RATE);
    JsonField end = design.get(END_IMPEDANCE);
    JsonField shape = design.get(SHAPE);
    return switch (design.get("taper").oneOf(List.of(TaperFamily.values()), TaperFamily::key)) {
      case LINEAR -> new LinearTaper(design.get(APERTURE_WIDTH).metres());
      case EXPONENTIAL -> new ExponentialTaper(rate.number(), end.positive());
      case KLOPFENSTEIN -> new KlopfensteinTaper(rate.number(), end.positive(), shape.number());
      case HECKEN -> new HeckenTaper(rate.number(), end.positive(), shape.number());
      case SPLINE ->
          new SplineTaper(design.get(GAP_SLOPES).positives(), design.get(IMPEDANCES).positives());
    };
  }
}
