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
import org.temhorn.physics.geometry.StripLine;

/**
 * Fits a connector to a mirrored horn by fixed proportions. Only the start of the parallel feed
 * changes; a feed that is too short for the connector grows backwards.
 *
 * <p>The proportions are rounded from least-squares fits of the full-wave S11 with an SMA connector
 * to that at an ideal port, over 4 to 12 GHz and for gaps of 1 to 3 mm.
 */
public final class StandardLaunch {
  private static final double SMA_GAP = 1.6e-3;
  private static final double SMA_FEED_LENGTH = 10e-3;
  private static final double N_OVER_SMA = 2.4;
  private static final double SAME_Z = 1e-9;

  // In diameters of the pin, unless the name gives another measure.
  private static final double REACH = 4.5;
  private static final double STUB_WIDTH = 3;
  private static final double STUB_OVER_GAP = 1.8;
  private static final double WIDEST_GAP = 1.4;
  private static final double NARROWED_GAP = 1.1;
  private static final double RAMP_OVER_RISE = 5;
  private static final double SEAT_OVER_BODY = 1.4;
  private static final double HEEL_OVER_BODY = 0.8;
  private static final double BARE_PIN = 0.35;
  private static final double TIP_WIDTH = 5.5;
  private static final double SLOPE_OVER_GAP = 0.8;
  private static final double KNEE_OVER_WIDTH = 0.85;
  private static final double DROP_OVER_DIELECTRIC = 0.54;

  private StandardLaunch() {}

  /** A 50 Ω feed that suits the series. */
  public static Feed feed(ConnectorType type) {
    double scale = type == ConnectorType.N ? N_OVER_SMA : 1;
    return Feed.matched(Connector.IMPEDANCE, scale * SMA_GAP, scale * SMA_FEED_LENGTH);
  }

  /** A through mount at the horn's port, or as near to it as leaves the connector's body room. */
  public static Mount.Through through(Horn horn, Connector connector) {
    return new Mount.Through(
        Math.min(horn.port().z(), feedEnd(horn) - reach(connector) - ramp(horn, connector)));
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

  /** The upper plate narrows toward a stub, whose capacitance offsets the pin's inductance. */
  private static Assembly fitThrough(Horn horn, Connector connector, double z) {
    Station port = horn.port();
    double pin = connector.pinDiameter();
    double body = connector.bodyDiameter();
    double ramp = ramp(horn, connector);
    boolean narrows = ramp > 0 && z + reach(connector) + ramp <= feedEnd(horn) + SAME_Z;
    double gap = narrows ? NARROWED_GAP * pin : port.gap();
    double width = narrows ? gap * StripLine.widthOverGap(Connector.IMPEDANCE) : port.width();
    double full = Math.min(feedEnd(horn), z + reach(connector));
    double behind = Math.min(full, z);
    double stub = Math.max(pin, STUB_OVER_GAP * Math.min(gap, WIDEST_GAP * pin));
    double seat = Math.max(width, SEAT_OVER_BODY * body);
    List<PlateRow> upper = new ArrayList<>();
    List<PlateRow> lower = new ArrayList<>();
    upper.add(new PlateRow(behind - stub, gap / 2, STUB_WIDTH * pin));
    lower.add(new PlateRow(behind - HEEL_OVER_BODY * body, -gap / 2, seat));
    if (seat > width && z + body / 2 < full - SAME_Z) {
      lower.add(new PlateRow(z + body / 2, -gap / 2, seat));
    }
    if (narrows) {
      upper.add(new PlateRow(full, gap / 2, width));
      lower.add(new PlateRow(full, -gap / 2, width));
    }
    return joined(horn, connector, upper, lower, narrows ? full + ramp : full);
  }

  /** The upper plate starts wide and close to the flange, to the same end. */
  private static Assembly fitEnd(Horn horn, Connector connector) {
    Station port = horn.port();
    double y = port.gap() / 2;
    double pin = connector.pinDiameter();
    double slope = SLOPE_OVER_GAP * Math.max(pin, port.gap());
    double length = BARE_PIN * pin + slope + reach(connector);
    double face = Math.min(port.z(), feedEnd(horn) - length);
    double drop =
        Math.min(DROP_OVER_DIELECTRIC * connector.dielectricDiameter(), connector.flange() / 2);
    double tip = face + BARE_PIN * pin;
    List<PlateRow> upper =
        List.of(
            new PlateRow(tip, drop - y, TIP_WIDTH * pin),
            new PlateRow(tip + slope, y, KNEE_OVER_WIDTH * port.width()));
    List<PlateRow> lower = List.of(new PlateRow(face, -y, port.width()));
    return joined(horn, connector, upper, lower, face + length);
  }

  /** The launch's own rows, then the horn's from the joint on. */
  private static Assembly joined(
      Horn horn, Connector connector, List<PlateRow> upper, List<PlateRow> lower, double joint) {
    Station port = horn.port();
    double end = feedEnd(horn);
    List<Station> rest = new ArrayList<>();
    if (joint < end - SAME_Z) {
      rest.add(new Station(joint, port.gap(), port.width()));
    }
    horn.stations().stream().filter(station -> station.z() >= end).forEach(rest::add);
    return new Assembly(plate(upper, rest, 1), plate(lower, rest, -1), Optional.of(connector));
  }

  private static Plate plate(List<PlateRow> launch, List<Station> rest, int side) {
    List<PlateRow> rows = new ArrayList<>(launch);
    rest.forEach(s -> rows.add(new PlateRow(s.z(), side * s.gap() / 2, s.width())));
    return new Plate(rows);
  }

  /** How far the upper plate takes to reach its full width. */
  private static double reach(Connector connector) {
    return Math.max(REACH * connector.pinDiameter(), 0.75 * connector.bodyDiameter());
  }

  /** No stub offsets a long through pin, so a wide gap is reached by a ramp of this length. */
  private static double ramp(Horn horn, Connector connector) {
    double gap = horn.port().gap();
    double pin = connector.pinDiameter();
    return gap > WIDEST_GAP * pin ? RAMP_OVER_RISE * (gap - NARROWED_GAP * pin) : 0;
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
