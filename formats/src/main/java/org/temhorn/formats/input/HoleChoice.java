package org.temhorn.formats.input;

import java.util.List;
import java.util.Optional;
import org.temhorn.physics.geometry.Connector;
import org.temhorn.physics.geometry.FlangeHoles;
import org.temhorn.physics.geometry.Mount;

/** What a file says of a flange's screw holes. The rest follows from the flange's size. */
record HoleChoice(Optional<Integer> count, Optional<Double> spacing, Optional<Double> diameter) {
  static final HoleChoice USUAL =
      new HoleChoice(Optional.empty(), Optional.empty(), Optional.empty());

  /** The length of a two-hole flange, which gives an SMA connector's 15.9 mm. */
  private static final double TWO_HOLES_OVER_BODY = 2.5;

  static HoleChoice read(YamlSection connector) {
    return new HoleChoice(
        connector.get("holes").flatMap(entry -> entry.read(HoleChoice::countNamed)),
        connector.one("hole_spacing", QuantityReader.LENGTH),
        connector.one("hole_diameter", QuantityReader.LENGTH));
  }

  /** The flange of a series, where the file gives no size. */
  double flangeOf(Connector usual) {
    return hasTwo() ? TWO_HOLES_OVER_BODY * usual.bodyDiameter() : usual.flange();
  }

  boolean hasTwo() {
    return count.equals(Optional.of(2));
  }

  /**
   * @throws IllegalArgumentException if the holes do not suit the flange or the mount
   */
  Connector drilled(Connector connector) {
    if (equals(USUAL)) {
      return connector;
    }
    if (hasTwo() && connector.mount() instanceof Mount.End) {
      throw new IllegalArgumentException(
          "an end mount needs a square flange; expected holes: 4, or mount: through");
    }
    FlangeHoles usual = FlangeHoles.usual(count.orElse(4), connector.flange());
    return connector.withHoles(
        new FlangeHoles(
            usual.count(), spacing.orElse(usual.spacing()), diameter.orElse(usual.diameter())));
  }

  private static int countNamed(String text) {
    boolean isWord = text.chars().anyMatch(Character::isLetter);
    return Words.choose(
        text, List.of(2, 4), holes -> isWord ? (holes == 2 ? "two" : "four") : holes.toString());
  }
}
