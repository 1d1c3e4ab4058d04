package org.temhorn.formats.input;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.temhorn.physics.taper.TaperFamily;

/** The numbers in a horn file, any of which a sweep may vary. */
@SuppressWarnings("ImmutableEnumChecker") // A quantity never changes.
public enum HornParameter {
  LENGTH("length", QuantityReader.LENGTH),
  FLARE_ANGLE("flare_angle", QuantityReader.FLARE_ANGLE),
  APERTURE_HEIGHT("aperture_height", QuantityReader.LENGTH),
  APERTURE_WIDTH("aperture_width", QuantityReader.LENGTH),
  GAP_RATE("gap_rate", new QuantityReader(QuantityKind.NUMBER, -20, 20)),
  END_IMPEDANCE("end_impedance", QuantityReader.IMPEDANCE),
  SHAPE("shape", new QuantityReader(QuantityKind.NUMBER, 0, 20)),
  FEED_IMPEDANCE("feed.impedance", QuantityReader.IMPEDANCE),
  FEED_GAP("feed.gap", QuantityReader.LENGTH),
  FEED_WIDTH("feed.width", QuantityReader.LENGTH),
  FEED_LENGTH("feed.length", QuantityReader.LENGTH_OR_ZERO),
  TRANSITION_LENGTH("feed.transition.length", QuantityReader.LENGTH),
  TRANSITION_GAP("feed.transition.gap", QuantityReader.LENGTH),
  TRANSITION_WIDTH("feed.transition.width", QuantityReader.LENGTH),
  CONNECTOR_Z("connector.z", new QuantityReader(QuantityKind.LENGTH, -1000, 1000)),
  PIN_DIAMETER("connector.pin_diameter", QuantityReader.LENGTH),
  DIELECTRIC_DIAMETER("connector.dielectric_diameter", QuantityReader.LENGTH),
  BODY_DIAMETER("connector.body_diameter", QuantityReader.LENGTH),
  FLANGE("connector.flange", QuantityReader.LENGTH),
  CABLE("connector.cable", QuantityReader.LENGTH),
  THICKNESS("thickness", QuantityReader.LENGTH_OR_ZERO);

  /** Any two of these fix the flare. */
  static final List<HornParameter> FLARE = List.of(LENGTH, FLARE_ANGLE, APERTURE_HEIGHT);

  private final String key;
  private final QuantityReader quantity;

  HornParameter(String key, QuantityReader quantity) {
    this.key = key;
    this.quantity = quantity;
  }

  /** Its keys in a horn file, joined by dots. */
  public String key() {
    return key;
  }

  public QuantityReader quantity() {
    return quantity;
  }

  /** The name with its unit, as in {@code feed_gap_mm}. */
  public String column() {
    return key.replace('.', '_') + (quantity.symbol().isEmpty() ? "" : "_" + quantity.symbol());
  }

  boolean isOfConnector() {
    return key.startsWith("connector.");
  }

  /** Why such plates do not have it, if they do not. */
  Optional<String> misfit(PlateSource source) {
    if (source instanceof PlateSource.Tapered tapered) {
      return suits(tapered.family()) ? Optional.empty() : Optional.of(misfit(tapered.family()));
    }
    return isOfConnector() || this == FEED_IMPEDANCE || this == THICKNESS
        ? Optional.empty()
        : Optional.of("a table gives this horn's plates, so it has no " + key);
  }

  private boolean suits(TaperFamily family) {
    return switch (this) {
      case APERTURE_WIDTH -> family == TaperFamily.LINEAR;
      case GAP_RATE, END_IMPEDANCE -> family != TaperFamily.LINEAR && family != TaperFamily.SPLINE;
      case SHAPE -> family == TaperFamily.KLOPFENSTEIN || family == TaperFamily.HECKEN;
      default -> true;
    };
  }

  private String misfit(TaperFamily family) {
    List<String> suited =
        Arrays.stream(TaperFamily.values()).filter(this::suits).map(TaperFamily::key).toList();
    return "the %s taper has no %s; expected it only with the taper %s"
        .formatted(family.key(), key, Words.either(suited));
  }
}
