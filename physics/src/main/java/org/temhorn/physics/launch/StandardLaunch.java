package org.temhorn.physics.launch;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.geometry.Connector;
import org.temhorn.physics.geometry.ConnectorType;
import org.temhorn.physics.geometry.Feed;
import org.temhorn.physics.geometry.Horn;
import org.temhorn.physics.geometry.ImpossibleAssemblyException;
import org.temhorn.physics.geometry.Mount;
import org.temhorn.physics.geometry.Plate;
import org.temhorn.physics.geometry.PlateRow;
import org.temhorn.physics.geometry.Station;

/**
 * Fits a connector to a mirrored horn by fixed proportions. Only the start of the parallel feed
 * changes; a feed that is too short for the connector grows backwards.
 */
public final class StandardLaunch {
  private static final double SMA_GAP = 1.6e-3;
  private static final double SMA_FEED_LENGTH = 10e-3;
  private static final double N_OVER_SMA = 2.4;

  private StandardLaunch() {}

  /** A 50 Ω feed that suits the series. */
  public static Feed feed(ConnectorType type) {
    double scale = type == ConnectorType.N ? N_OVER_SMA : 1;
    return Feed.matched(Connector.IMPEDANCE, scale * SMA_GAP, scale * SMA_FEED_LENGTH);
  }

  /** A through mount at the horn's port, or as near to it as leaves the connector's body room. */
  public static Mount.Through through(Horn horn, Connector connector) {
    return new Mount.Through(Math.min(horn.port().z(), feedEnd(horn) - reach(connector)));
  }

  /**
   * The horn with its connector.
   *
   * @throws ImpossibleAssemblyException if the connector does not fit this feed
   */
  public static Assembly fit(Horn horn, Connector connector) {
    return connector.mount() instanceof Mount.Through through
        ? fitThrough(horn, connector, through.z())
        : fitEnd(horn, connector);
  }

  private static Assembly fitThrough(Horn horn, Connector connector, double pin) {
    Station port = horn.port();
    double y = port.gap() / 2;
    double body = connector.bodyDiameter();
    double joint = Math.min(feedEnd(horn), pin + reach(connector));
    double seat = Math.max(port.width(), 1.5 * body);
    double stub = Math.min(joint, pin) - 1.3 * connector.pinDiameter();
    double heel = Math.min(joint, pin) - 0.8 * body;
    List<PlateRow> upper = List.of(new PlateRow(stub, y, port.width()));
    List<PlateRow> lower = new ArrayList<>(List.of(new PlateRow(heel, -y, seat)));
    if (seat > port.width() && pin + body / 2 < joint) {
      lower.add(new PlateRow(pin + body / 2, -y, seat));
    }
    return joined(horn, connector, upper, lower, joint);
  }

  private static Assembly fitEnd(Horn horn, Connector connector) {
    Station port = horn.port();
    double y = port.gap() / 2;
    double pin = connector.pinDiameter();
    double face = Math.min(port.z(), feedEnd(horn) - reach(connector));
    double drop = Math.max(port.gap(), 0.56 * connector.dielectricDiameter());
    double tip = face + 0.5 * pin;
    List<PlateRow> upper = List.of(new PlateRow(tip, drop - y, 2.3 * pin));
    List<PlateRow> lower = List.of(new PlateRow(face, -y, port.width()));
    return joined(horn, connector, upper, lower, tip + 1.6 * pin);
  }

  /** The launch's own rows, then the horn's from the joint on. */
  private static Assembly joined(
      Horn horn, Connector connector, List<PlateRow> upper, List<PlateRow> lower, double joint) {
    Station port = horn.port();
    List<Station> rest = new ArrayList<>(List.of(new Station(joint, port.gap(), port.width())));
    horn.stations().stream()
        .filter(station -> station.z() >= feedEnd(horn) && station.z() > joint + 1e-9)
        .forEach(rest::add);
    return new Assembly(plate(upper, rest, 1), plate(lower, rest, -1), Optional.of(connector));
  }

  private static Plate plate(List<PlateRow> launch, List<Station> rest, int side) {
    List<PlateRow> rows = new ArrayList<>(launch);
    rest.forEach(s -> rows.add(new PlateRow(s.z(), side * s.gap() / 2, s.width())));
    return new Plate(rows);
  }

  /** How far the launch runs ahead of the pin or the face. */
  private static double reach(Connector connector) {
    return connector.bodyDiameter();
  }

  /** The z up to which the plates keep the port's cross-section. */
  private static double feedEnd(Horn horn) {
    Station port = horn.port();
    double end = port.z();
    for (Station station : horn.stations()) {
      if (station.gap() != port.gap() || station.width() != port.width() || station.z() > 0) {
        break;
      }
      end = station.z();
    }
    return end;
  }
}
