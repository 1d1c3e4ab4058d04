package org.temhorn.physics.internal.holder;

import java.util.ArrayList;
import java.util.List;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.geometry.Loft;
import org.temhorn.physics.geometry.Material;
import org.temhorn.physics.geometry.PlateSide;

/**
 * The print that holds a horn: a rib behind each plate, and a yoke that joins the ribs behind the
 * feed. Nothing lies in the gap. Foil also gets a shell between each plate and its rib.
 *
 * <p>The pieces change continuously with the plates' rows. Their number, and each one's number of
 * slices, depend only on the mount and on the number of rows.
 */
public record Frame(List<Piece> pieces, NutSeat nut, boolean carriesFoil) {
  /** The share of the flare that a rib follows. It stops short of the strong field at the end. */
  private static final double REACH_UNDER_SHEET = 0.88;

  /** A shell holds its own shape where it is wide. */
  private static final double REACH_UNDER_SHELL = 0.2;

  /** For plates of sheet, at the thickness that they have. */
  public static Frame forSheet(Assembly plates) {
    Yoke yoke =
        new Yoke(
            plates,
            sheetRib(plates, PlateSide.UPPER),
            sheetRib(plates, PlateSide.LOWER),
            Math.min(plates.upper().first().z(), plates.lower().first().z()),
            false);
    return new Frame(yoke.pieces(), yoke.nut(), false);
  }

  /** For plates of foil. If they have a thickness, the shells are set back by it. */
  public static Frame forFoil(Assembly plates) {
    Shell upper = new Shell(plates, PlateSide.UPPER);
    Shell lower = new Shell(plates, PlateSide.LOWER);
    Yoke yoke =
        new Yoke(
            plates,
            shellRib(plates, PlateSide.UPPER, upper),
            shellRib(plates, PlateSide.LOWER, lower),
            Math.min(upper.rear(), lower.rear()),
            true);
    List<Piece> pieces = new ArrayList<>(yoke.pieces());
    pieces.addAll(upper.pieces());
    pieces.addAll(lower.pieces());
    return new Frame(List.copyOf(pieces), yoke.nut(), true);
  }

  public List<Loft> lofts(Material plastic) {
    return pieces.stream().map(piece -> piece.loft(plastic)).toList();
  }

  private static Rib sheetRib(Assembly plates, PlateSide side) {
    List<SidePoint> face = plates.outerFace(side).rows().stream().map(SidePoint::of).toList();
    return new Rib(side, plates.plate(side).rows(), face, throat(plates, side), REACH_UNDER_SHEET);
  }

  private static Rib shellRib(Assembly plates, PlateSide side, Shell shell) {
    return new Rib(side, shell.rows(), shell.outerFace(), throat(plates, side), REACH_UNDER_SHELL);
  }

  /** Refuses a plate that has no flare. */
  private static double throat(Assembly plates, PlateSide side) {
    return Flare.profile(plates.plate(side).rows(), Flare.throat(plates)).get(0).z();
  }
}
