package org.temhorn.formats.input;

import org.temhorn.formats.BadInputException;

/** Distances in front of a horn. */
public final class Distances {
  private static final QuantityReader SIGNED = new QuantityReader(QuantityKind.LENGTH, -1e5, 1e5);

  /** Any nearer, the field follows the plates' edges more closely than their mesh does. */
  private static final double NEAREST = 1e-3;

  private Distances() {}

  /** One distance from the aperture along the boresight. */
  public static double beyondAperture(String text) {
    double distance = SIGNED.one(text);
    if (distance < NEAREST) {
      throw new BadInputException(
          "%s %s; expected a distance beyond the aperture, of %s or more"
              .formatted(
                  Words.quoted(text),
                  distance <= 0 ? "lies inside the horn" : "all but touches the plates",
                  SIGNED.show(NEAREST)));
    }
    return distance;
  }
}
