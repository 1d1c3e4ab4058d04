package org.temhorn.physics.internal.holder;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.geometry.Connector;
import org.temhorn.physics.geometry.Mount;
import org.temhorn.physics.geometry.PlateSide;
import org.temhorn.physics.internal.holder.Piece.Role;

/**
 * Joins the two ribs round the back of the feed: an arm from each, a post between the arms, a
 * collar behind the connector's flange, and the tripod's nut, whose screw runs square to the cable.
 */
final class Yoke {
  /** From the plates' rear edges to the post. An ideal port needs room for its wires. */
  private static final double BEHIND_PLATES = 1e-3;

  private static final double BEHIND_PORT = 3e-3;

  /** How far before the throat an arm comes down on its plate, where the feed is long enough. */
  private static final double LANDING = 4e-3;

  private static final double SHORTEST_FEED_TO_LAND_ON = 0.5e-3;

  /** An arm rises at least this steeply off its plate. */
  private static final double LEAST_RISE = 0.2;

  /** Over a through pin: for the solder on sheet, and for the iron over a shell. */
  private static final double OVER_SOLDER = 1.5e-3;

  private static final double OVER_SHELL = 3e-3;
  private static final double ROUND_FLANGE = 0.5e-3;

  /** Between a flange and its collar. */
  private static final double GLUE = 0.15e-3;

  private final Assembly plates;
  private final Rib upper;
  private final Rib lower;
  private final FrameSizes sizes;
  private final List<Piece> pieces = new ArrayList<>();
  private final NutSeat nut;

  /**
   * @param rear the least z of the plates and their shells
   */
  Yoke(Assembly plates, Rib upper, Rib lower, double rear, boolean carriesFoil) {
    this.plates = plates;
    this.upper = upper;
    this.lower = lower;
    Optional<Connector> connector = plates.connector();
    sizes =
        new FrameSizes(
            (flareLength(PlateSide.UPPER) + flareLength(PlateSide.LOWER)) / 2,
            connector.map(c -> 2 * (FrameSizes.flangeThickness(c) - FrameSizes.WALL)).orElse(0.0));
    if (connector.isEmpty()) {
      nut = behindPort(rear - BEHIND_PORT);
    } else if (connector.get().mount() instanceof Mount.Through through) {
      nut = roundThrough(connector.get(), through.z(), rear, carriesFoil);
    } else {
      nut = roundEnd(connector.get());
    }
    pieces.add(nut.piece());
  }

  List<Piece> pieces() {
    return List.copyOf(pieces);
  }

  NutSeat nut() {
    return nut;
  }

  /** The nut lies on the axis, so that a mirrored horn stays mirrored. */
  private NutSeat behindPort(double post) {
    double top =
        addArm(PlateSide.UPPER, post, landing(upper, plates.upper().first().z()), List.of());
    double foot =
        addArm(PlateSide.LOWER, post, landing(lower, plates.lower().first().z()), List.of());
    pieces.add(new Piece(Role.POST, List.of(postSlice(post, foot, 0), postSlice(post, top, 0))));
    SidePoint mouth =
        new SidePoint(post - sizes.postDepth() - NutSeat.LEAST_DEPTH, (top + foot) / 2);
    return new NutSeat(mouth, true, NutSeat.LEAST_DEPTH);
  }

  /** The post is the collar: the flange lies against it, and the plug passes through it. */
  private NutSeat roundEnd(Connector connector) {
    double face = plates.lower().first().z();
    double axis = plates.upper().first().y();
    double post = face - FrameSizes.flangeThickness(connector) - GLUE;
    double reach = FrameSizes.collarReach(connector);
    double flange = connector.flange() / 2 + ROUND_FLANGE;
    double solid = reach + FrameSizes.WALL;
    double lowerLanding = landing(lower, face);
    double top =
        addArm(
            PlateSide.UPPER,
            post,
            landing(upper, plates.upper().first().z()),
            List.of(new SidePoint(face, axis + flange), new SidePoint(post, axis + solid)));
    double foot =
        addArm(
            PlateSide.LOWER,
            post,
            lowerLanding,
            List.of(new SidePoint(face, axis - flange), new SidePoint(post, axis - solid)));
    pieces.add(
        new Piece(
            Role.POST,
            List.of(
                postSlice(post, foot, 0),
                postSlice(post, axis - reach, 0),
                postSlice(post, axis, reach),
                postSlice(post, axis + reach, 0),
                postSlice(post, top, 0))));
    double front = Soft.min(post + NutSeat.SIDE / 2 - FrameSizes.WALL, lowerLanding - ROUND_FLANGE);
    double mouth = foot - sizes.ribDepth(0) - NutSeat.LEAST_DEPTH;
    return new NutSeat(new SidePoint(front - NutSeat.SIDE / 2, mouth), false, NutSeat.LEAST_DEPTH);
  }

  /** The lower arm is the collar: the flange lies on it, and the plug passes through it. */
  private NutSeat roundThrough(Connector connector, double axis, double rear, boolean carriesFoil) {
    FlangePad.require(plates, connector, axis);
    double reach = FrameSizes.collarReach(connector);
    double post = Soft.min(rear, axis - reach - ROUND_FLANGE) - BEHIND_PLATES;
    double front = axis + connector.pinDiameter();
    SidePoint overPin = upper.at(front).plus(0, carriesFoil ? OVER_SHELL : OVER_SOLDER);
    double top = addArm(PlateSide.UPPER, post, landing(upper, front), List.of(overPin));

    SidePoint root = lower.at(axis + reach);
    double flange = FrameSizes.flangeThickness(connector);
    double seat = root.y() - (carriesFoil ? flange - FrameSizes.WALL : flange + GLUE);
    double bottom = root.y() - sizes.ribDepth(0);
    double half = sizes.postHalfWidth();
    pieces.add(new Piece(Role.LOWER_RIB, lower.slices(root.z(), sizes)));
    pieces.add(
        new Piece(
            Role.COLLAR,
            List.of(
                Slice.upright(post - sizes.postDepth(), seat, bottom, half),
                Slice.upright(axis - reach, seat, bottom, half),
                Slice.upright(axis, seat, bottom, half).across(reach, reach + half),
                Slice.upright(root.z(), seat, bottom, half))));
    pieces.add(new Piece(Role.POST, List.of(postSlice(post, seat, 0), postSlice(post, top, 0))));
    double nearest = post + FrameSizes.WALL;
    double mouth = Soft.min(nearest - NutSeat.LEAST_DEPTH, post - sizes.postDepth());
    return new NutSeat(new SidePoint(mouth, bottom - NutSeat.SIDE / 2), true, nearest - mouth);
  }

  /** The z at which an arm meets its plate, ahead of the z where the plate is first free. */
  private static double landing(Rib rib, double free) {
    double room = rib.throat().z() - free;
    return rib.throat().z()
        - (room < SHORTEST_FEED_TO_LAND_ON ? 0 : LANDING * Math.tanh(0.45 * room / LANDING));
  }

  /**
   * Adds a rib, with an arm that rises from its landing to the post, clear of the feed and of these
   * corners.
   *
   * @return the y at which the arm sits on the post
   */
  private double addArm(PlateSide side, double post, double landing, List<SidePoint> corners) {
    Rib rib = side == PlateSide.UPPER ? upper : lower;
    int outward = side.outward();
    List<Slice> beam = rib.slices(landing, sizes);
    SidePoint foot = beam.get(0).from();
    double run = foot.z() - post;
    double steepest = 0;
    for (SidePoint row : rib.feed()) {
      if (row.z() < foot.z() - Flare.SAME) {
        steepest = Math.max(steepest, outward * (row.y() - foot.y()) / (foot.z() - row.z()));
      }
    }
    double rise = run * (steepest + LEAST_RISE);
    for (SidePoint corner : corners) {
      rise = Soft.max(rise, run * outward * (corner.y() - foot.y()) / (foot.z() - corner.z()));
    }
    double level = foot.y() + outward * rise;
    double back = level + outward * sizes.ribDepth(0);
    List<Slice> slices = new ArrayList<>();
    // The lower arm carries the horn on its tripod. The upper one stands in a stronger field.
    double half =
        side == PlateSide.LOWER || plates.connector().isEmpty()
            ? sizes.postHalfWidth()
            : sizes.ribHalfWidth(0);
    slices.add(Slice.upright(post - sizes.postDepth(), level, back, half));
    slices.add(Slice.upright(post, level, back, half));
    slices.addAll(beam);
    pieces.add(new Piece(side == PlateSide.UPPER ? Role.UPPER_RIB : Role.LOWER_RIB, slices));
    return level;
  }

  private Slice postSlice(double front, double y, double opening) {
    return new Slice(
        new SidePoint(front - sizes.postDepth(), y),
        new SidePoint(front, y),
        opening,
        opening + sizes.postHalfWidth());
  }

  private double flareLength(PlateSide side) {
    return Flare.length(Flare.profile(plates.plate(side).rows(), Flare.throat(plates)));
  }
}
