package org.temhorn.formats.input;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.temhorn.formats.BadInputException;
import org.temhorn.physics.figure.Figure;

/**
 * Where a figure is taken, for the two that need a place.
 *
 * @param distance of {@code field}, beyond the aperture
 * @param beyond of {@code off_axis_level}, the angle from boresight at which it starts
 */
record FigurePlace(OptionalDouble distance, OptionalDouble beyond) {
  private static final QuantityReader SIGNED_LENGTH =
      new QuantityReader(QuantityKind.LENGTH, -1000, 1000);
  private static final QuantityReader OFF_AXIS =
      new QuantityReader(QuantityKind.ANGLE, Math.toRadians(1), Math.PI);

  /** From a limit or an objective. Empty after a mistake. */
  static Optional<FigurePlace> read(Figure figure, YamlSection section) {
    OptionalDouble none = OptionalDouble.empty();
    return switch (figure) {
      case FIELD ->
          section
              .require("distance", "how far beyond the aperture, as in 'distance: 100 mm'")
              .flatMap(entry -> entry.read(FigurePlace::beyondAperture))
              .map(distance -> new FigurePlace(OptionalDouble.of(distance), none));
      case OFF_AXIS_LEVEL ->
          section
              .require(
                  "beyond", "the angle from boresight at which it starts, as in 'beyond: 45 deg'")
              .flatMap(entry -> entry.one(OFF_AXIS))
              .map(angle -> new FigurePlace(none, OptionalDouble.of(Math.min(angle, Math.PI))));
      default -> Optional.of(new FigurePlace(none, none));
    };
  }

  /** Notes a {@code distance} or a {@code beyond} that none of the section's figures takes. */
  static void refuseUnused(List<Figure> figures, YamlSection section) {
    refuseUnless(Figure.FIELD, "distance", figures, section);
    refuseUnless(Figure.OFF_AXIS_LEVEL, "beyond", figures, section);
  }

  private static void refuseUnless(
      Figure owner, String key, List<Figure> figures, YamlSection section) {
    if (!figures.contains(owner)) {
      section.get(key).ifPresent(entry -> entry.complain("expected it only with " + owner.key()));
    }
  }

  private static double beyondAperture(String text) {
    if (SIGNED_LENGTH.one(text) <= 0) {
      throw new BadInputException(
          Words.quoted(text) + " lies inside the horn; expected a distance beyond the aperture");
    }
    return QuantityReader.LENGTH.one(text);
  }
}
