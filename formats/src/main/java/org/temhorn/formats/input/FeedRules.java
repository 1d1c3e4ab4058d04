package org.temhorn.formats.input;

import java.awt.geom.Line2D;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.temhorn.formats.BadInputException;
import org.temhorn.formats.store.Decimals;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.geometry.Connector;
import org.temhorn.physics.geometry.FreeSpace;
import org.temhorn.physics.geometry.Mount;
import org.temhorn.physics.geometry.Plate;
import org.temhorn.physics.geometry.PlateRow;

/**
 * What a user's connector or ideal port must keep to. These rules hold for files that users write:
 * stored results and the library's constructors accept what they always did.
 */
public final class FeedRules {
  /** A line in air may fall this far short of 50 ohms, by the rounding of its diameters. */
  private static final double LEAST_INDEX = 0.95;

  /** Alumina's, the highest that a connector is sealed with. */
  private static final double MOST_PERMITTIVITY = 10;

  /** In metres: less than the flange of any connector. */
  private static final double SHORTEST_CABLE = 1e-3;

  private FeedRules() {}

  /** A warning if the connector works at this frequency, but is not rated for it. */
  public static Optional<String> aboveRating(Connector connector, double frequency) {
    if (frequency <= connector.type().rating() || frequency > connector.highestFrequency()) {
      return Optional.empty();
    }
    return Optional.of(
        "a standard %s connector is rated to %s, and the band reaches %s; buy one that is rated for it"
            .formatted(
                connector.type(),
                QuantityReader.FREQUENCY.show(connector.type().rating()),
                QuantityReader.FREQUENCY.show(frequency)));
  }

  /**
   * The same connector.
   *
   * @throws IllegalArgumentException if none could be made with these dimensions
   */
  static Connector makeable(Connector connector) {
    double inAir =
        FreeSpace.IMPEDANCE
            / (2 * Math.PI)
            * Math.log(connector.dielectricDiameter() / connector.pinDiameter());
    double index = inAir / Connector.IMPEDANCE;
    if (index < LEAST_INDEX || index * index > MOST_PERMITTIVITY) {
      Connector usual = Connector.of(connector.type(), new Mount.End());
      throw new IllegalArgumentException(
          ("a pin_diameter of %s in a dielectric_diameter of %s cannot be 50 ohm: it gives %s ohm %s."
                  + " With PTFE, that dielectric takes a pin of %s mm")
              .formatted(
                  QuantityReader.LENGTH.show(connector.pinDiameter()),
                  QuantityReader.LENGTH.show(connector.dielectricDiameter()),
                  Decimals.fixed(index < 1 ? inAir : inAir / Math.sqrt(MOST_PERMITTIVITY), 0),
                  index < 1 ? "even in air" : "even in ceramic",
                  Decimals.fixed(
                      1e3
                          * connector.dielectricDiameter()
                          * usual.pinDiameter()
                          / usual.dielectricDiameter(),
                      2)));
    }
    if (connector.cable() < SHORTEST_CABLE) {
      throw new IllegalArgumentException(
          "cable is the length of the connector's body and its cable together; expected at least %s, found %s"
              .formatted(
                  QuantityReader.LENGTH.show(SHORTEST_CABLE),
                  QuantityReader.LENGTH.show(connector.cable())));
    }
    return connector;
  }

  /**
   * An ideal port spans the plates' first rows, so metal between them would short it.
   *
   * @throws BadInputException if the horn has no connector, and a plate passes through its port
   */
  static void requireOpenPort(Path file, Assembly horn) {
    if (horn.connector().isPresent()) {
      return;
    }
    Line2D port = sideView(horn.upper().first(), horn.lower().first());
    for (Plate plate : List.of(horn.upper(), horn.lower())) {
      List<PlateRow> rows = plate.rows();
      for (int i = 2; i < rows.size(); i++) {
        if (port.intersectsLine(sideView(rows.get(i - 1), rows.get(i)))) {
          throw new BadInputException(
              ("%s: between its rows %d and %d, the %s plate passes through the ideal port, which joins the"
                      + " first rows of the two plates; expected each plate's rows from the feed to its end")
                  .formatted(file, i, i + 1, plate.equals(horn.upper()) ? "upper" : "lower"));
        }
      }
    }
  }

  private static Line2D sideView(PlateRow from, PlateRow to) {
    return new Line2D.Double(from.z(), from.y(), to.z(), to.y());
  }
}
