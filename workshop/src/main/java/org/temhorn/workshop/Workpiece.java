package org.temhorn.workshop;

import static org.temhorn.workshop.Point.MM;

import java.util.List;
import java.util.Optional;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.geometry.Connector;
import org.temhorn.physics.geometry.Mount;

/** An assembly made of real sheet, in millimetres. */
record Workpiece(
    BentSheet upper, BentSheet lower, Optional<Coax> coax, double thickness, boolean isMirrored) {
  /**
   * A connector in its place, from the side.
   *
   * @param face the centre of its face
   * @param tip where its pin meets the upper plate
   * @param pin a diameter, as are {@code dielectric} and {@code body}
   */
  record Coax(
      Connector connector,
      Point face,
      Point tip,
      double pin,
      double dielectric,
      double body,
      double flange,
      double cable) {
    boolean isThrough() {
      return connector.mount() instanceof Mount.Through;
    }

    /** The way that the pin points. */
    Point axis() {
      return isThrough() ? new Point(0, 1) : new Point(1, 0);
    }

    double barePin() {
      return tip.minus(face).length();
    }

    /** The place so far ahead of the face and so far beside the axis. */
    Point at(double ahead, double beside) {
      return face.plus(axis().times(ahead)).plus(axis().normal().times(beside));
    }
  }

  /** For sheet of this thickness in metres. */
  static Workpiece of(Assembly assembly, double thickness) {
    BentSheet upper = new BentSheet(assembly.upper(), Side.UPPER, MM * thickness);
    BentSheet lower = new BentSheet(assembly.lower(), Side.LOWER, MM * thickness);
    return new Workpiece(
        upper,
        lower,
        assembly.connector().map(connector -> place(connector, upper, lower)),
        MM * thickness,
        assembly.upper().mirrored().equals(assembly.lower()));
  }

  List<BentSheet> sheets() {
    return List.of(upper, lower);
  }

  /** The connector, if it passes through the lower plate. */
  Optional<Coax> through() {
    return coax.filter(Coax::isThrough);
  }

  /** Whether one flat pattern serves for both plates. */
  boolean hasOnePattern() {
    return isMirrored && coax.isEmpty();
  }

  /** The least z at which there are two plates. */
  double rear() {
    return Math.max(upper.whole().first().inner().x(), lower.whole().first().inner().x());
  }

  /** The largest z at which there are two plates. */
  double front() {
    return Math.min(upper.front().inner().x(), lower.front().inner().x());
  }

  /** The z at which the flare starts. Plates that do not straddle z = 0 are all flare. */
  double throat() {
    return rear() < 0 && front() > 0 ? 0 : rear();
  }

  private static Coax place(Connector connector, BentSheet upper, BentSheet lower) {
    Point tip = upper.whole().first().inner();
    Point face = new Point(lower.whole().first().inner().x(), tip.y());
    if (connector.mount() instanceof Mount.Through through) {
      double z = MM * through.z();
      tip = new Point(z, upper.at(z).inner().y());
      face = new Point(z, lower.at(z).inner().y());
    }
    return new Coax(
        connector,
        face,
        tip,
        MM * connector.pinDiameter(),
        MM * connector.dielectricDiameter(),
        MM * connector.bodyDiameter(),
        MM * connector.flange(),
        MM * connector.cable());
  }
}
