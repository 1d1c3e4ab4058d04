package org.temhorn.formats.result;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.temhorn.formats.store.Decimals;
import org.temhorn.optimizer.result.Outcome;
import org.temhorn.physics.response.ModelKind;

/**
 * A stored horn against its spec, in the stored units. What an older result lacks is empty.
 *
 * @param model the model behind its figures
 * @param costliest the tolerance that costs the most yield
 * @param faults of the beam, each as a sentence
 * @param ferrite advice, if the cable calls for one
 */
public record Assessment(
    boolean meetsSpec,
    ModelKind model,
    List<Row> requirements,
    OptionalDouble yieldPercent,
    Optional<String> costliest,
    List<String> faults,
    Optional<String> ferrite,
    List<String> warnings) {

  /**
   * One requirement or guard.
   *
   * @param where its frequencies, and any distance or angle; empty for a size
   * @param margin with the worst cable; NaN, like the value, if it could not be computed
   */
  public record Row(
      String figure,
      String where,
      String limit,
      String unit,
      double value,
      double margin,
      Outcome outcome) {}

  static Assessment read(JsonField entry) {
    JsonNode yield = entry.get("figures").get("yield_percent").node();
    return new Assessment(
        entry.get("meets_spec").flag(),
        entry.get("model").oneOf(List.of(ModelKind.values()), ModelKind::key),
        items(entry.get("requirements")).map(Assessment::row).toList(),
        yield.isNumber() ? OptionalDouble.of(yield.doubleValue()) : OptionalDouble.empty(),
        text(entry.get("build").get("costliest_tolerance")),
        items(entry.get("beam_faults")).map(Assessment::fault).toList(),
        text(entry.get("cable").get("ferrite_advice")),
        Stream.concat(items(entry.get("notes")), items(entry.get("warnings")))
            .map(JsonField::text)
            .toList());
  }

  private static String fault(JsonField fault) {
    return fault.get("message").text()
        + (fault.get("fails_spec").node().asBoolean() ? ", which fails the spec" : "");
  }

  private static Row row(JsonField stored) {
    JsonField longer = stored.get("with_longer_cable");
    double margin = number(stored.get("margin"));
    double worst =
        longer.node().isObject() ? Math.min(margin, number(longer.get("margin"))) : margin;
    return new Row(
        stored.get("figure").text() + (stored.get("guard").node().asBoolean() ? " (guard)" : ""),
        where(stored),
        limit(stored),
        stored.get("unit").text(),
        number(stored.get("value")),
        worst,
        stored.node().has("verdict")
            ? stored.get("verdict").oneOf(List.of(Outcome.values()), Outcome::key)
            : olderOutcome(stored.get("met").flag(), margin, worst));
  }

  /** Results before version 3 store only whether a limit is met. */
  private static Outcome olderOutcome(boolean isMet, double margin, double worst) {
    if (isMet) {
      return Outcome.MET;
    }
    if (!(margin >= 0)) {
      return Outcome.MISSED;
    }
    return worst >= 0 ? Outcome.TOO_CLOSE : Outcome.MISSED_WITH_LONGER_CABLE;
  }

  private static String where(JsonField stored) {
    List<String> parts = new ArrayList<>();
    if (stored.node().has("at_ghz")) {
      parts.add(
          String.join(
                  "-",
                  stored.get("at_ghz").items(2).stream().map(Assessment::brief).distinct().toList())
              + " GHz");
    }
    if (stored.node().has("distance_mm")) {
      parts.add(brief(stored.get("distance_mm")) + " mm");
    }
    if (stored.node().has("beyond_deg")) {
      parts.add("beyond " + brief(stored.get("beyond_deg")) + "°");
    }
    return String.join(", ", parts);
  }

  private static String limit(JsonField stored) {
    if (stored.node().has("target")) {
      return brief(stored.get("target")) + " ± " + brief(stored.get("tolerance"));
    }
    return stored.node().has("min")
        ? "min " + brief(stored.get("min"))
        : "max " + brief(stored.get("max"));
  }

  private static String brief(JsonField number) {
    return Decimals.significant(number.number(), 4);
  }

  private static double number(JsonField value) {
    return value.node().isNull() ? Double.NaN : value.number();
  }

  private static Optional<String> text(JsonField value) {
    return Optional.ofNullable(value.node().textValue());
  }

  private static Stream<JsonField> items(JsonField list) {
    return list.node().isMissingNode() ? Stream.empty() : list.items().stream();
  }
}
