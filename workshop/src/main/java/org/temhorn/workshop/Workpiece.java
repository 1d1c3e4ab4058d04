package org.temhorn.workshop;

import static org.temhorn.workshop.Point.MM;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.geometry.Backing;
import org.temhorn.physics.geometry.Connector;
import org.temhorn.physics.geometry.Dielectric;
import org.temhorn.physics.geometry.Loft;
import org.temhorn.physics.geometry.Mount;
import org.temhorn.physics.geometry.PlateSide;
import org.temhorn.physics.internal.holder.FlangePad;
import org.temhorn.physics.internal.holder.Frame;
import org.temhorn.physics.internal.holder.LensBody;

/**
 * An assembly made of real sheet, in millimetres.
 *
 * @param bodies its plastic, but for the print
 */
record Workpiece(
    BentSheet upper,
    BentSheet lower,
    Optional<Coax> coax,
    double thickness,
    boolean isMirrored,
    Optional<Print> print,
    List<Body> bodies) {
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

    /** By the names that the solvers' scripts give them. */
    Map<String, Double> dimensions() {
      Map<String, Double> sizes = new LinkedHashMap<>();
      sizes.put("face_y", face.y());
      sizes.put("face_z", face.x());
      sizes.put("tip_y", tip.y());
      sizes.put("tip_z", tip.x());
      sizes.put("pin", pin);
      sizes.put("dielectric", dielectric);
      sizes.put("body", body);
      sizes.put("flange", flange);
      sizes.put("cable", cable);
      return sizes;
    }

    /** The place so far ahead of the face and so far beside the axis. */
    Point at(double ahead, double beside) {
      return face.plus(axis().times(ahead)).plus(axis().normal().times(beside));
    }
  }

  /** For sheet of this thickness in metres. */
  static Workpiece of(Assembly assembly, double thickness) {
    BentSheet upper = new BentSheet(assembly.upper(), PlateSide.UPPER, MM * thickness);
    BentSheet lower = new BentSheet(assembly.lower(), PlateSide.LOWER, MM * thickness);
    Optional<Frame> frame = Print.frameOf(assembly);
    return new Workpiece(
        upper,
        lower,
        assembly.connector().map(connector -> place(connector, upper, lower)),
        MM * thickness,
        assembly.upper().mirrored().equals(assembly.lower()),
        frame.map(known -> Print.of(assembly, known.carriesFoil(), thickness)),
        bodies(assembly, frame.map(known -> known.pieces().size()).orElse(0), thickness));
  }

  /** The search gives a horn one body at most besides its print, and that is a lens. */
  private static List<Body> bodies(Assembly assembly, int printed, double thickness) {
    List<Dielectric> others =
        assembly.dielectrics().subList(printed, assembly.dielectrics().size());
    List<Body> bodies = new ArrayList<>();
    for (Dielectric body : others) {
      // A backing moves out with the sheet that is drawn.
      Loft loft =
          Loft.of(
              body.sections(
                  body instanceof Backing ? assembly.bare().withThickness(thickness) : assembly),
              body.material());
      boolean isLens = others.size() == 1 && body instanceof Loft && LensBody.isOne(loft);
      bodies.add(new Body(isLens ? Body.LENS : "body-" + (bodies.size() + 1), loft));
    }
    return bodies;
  }

  /** All of its plastic, in metres. */
  List<Loft> lofts() {
    List<Loft> lofts = new ArrayList<>();
    print.ifPresent(known -> lofts.addAll(known.frame().lofts(known.plastic())));
    bodies.forEach(body -> lofts.add(body.loft()));
    return lofts;
  }

  boolean isFoil() {
    return print.filter(Print::carriesFoil).isPresent();
  }

  /** Whether a through connector's flange lies wholly against the lower plate. */
  boolean coversFlange() {
    return through()
        .filter(
            coax ->
                FlangePad.covers(lower.plate(), coax.connector().flange(), coax.face().x() / MM))
        .isPresent();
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

  /** The sheets that need a flat pattern of their own. */
  List<BentSheet> patterns() {
    return hasOnePattern() ? List.of(upper) : sheets();
  }

  /** Of its pattern. */
  String nameOf(BentSheet sheet) {
    return hasOnePattern() ? "Both plates" : StringUtils.capitalize(sheet.side().key()) + " plate";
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
