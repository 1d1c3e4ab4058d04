package org.temhorn.physics.internal.holder;

import java.util.List;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.geometry.Loft;
import org.temhorn.physics.geometry.LoftSection;
import org.temhorn.physics.geometry.Material;

/**
 * A lens between the flares. It sits on both along a short seat, and narrows from there to a rear
 * face and to a nose. It has the same few slices whatever the plates' rows.
 */
public final class LensBody {
  /** Of the flare's length. */
  private static final double SEAT_LENGTH = 0.08;

  /** The rear face's size over the seat's. */
  private static final double REAR_FACE = 0.35;

  /** The shoulder lies at this share of the way to the nose. */
  private static final double SHOULDER = 0.55;

  private final List<SidePoint> upper;
  private final List<SidePoint> lower;

  /** The y toward which it narrows: the axis of a full horn, and the ground plate of a half. */
  private final double centre;

  public LensBody(Assembly plates) {
    double throat = Flare.throat(plates);
    upper = Flare.profile(plates.upper().rows(), throat);
    lower = Flare.profile(plates.lower().rows(), throat);
    double up = Math.abs(last(upper).y() - upper.get(0).y()) + Flare.SAME;
    double down = Math.abs(last(lower).y() - lower.get(0).y()) + Flare.SAME;
    centre = (down * upper.get(0).y() + up * lower.get(0).y()) / (up + down);
  }

  /** Whether a stored body has this form: five upright rectangles that are widest at the seat. */
  public static boolean isOne(Loft body) {
    List<LoftSection> sections = body.sections();
    return sections.size() == 5
        && sections.get(1).corners().get(1).x() == sections.get(2).corners().get(1).x()
        && sections.stream()
            .map(LoftSection::corners)
            .allMatch(
                corners ->
                    corners.get(0).x() == 0
                        && corners.get(3).x() == 0
                        && corners.get(0).z() == corners.get(3).z());
  }

  /**
   * The lens of one shape.
   *
   * @param place of the seat's front, as a share of the flare's length
   * @param rear its depth behind the seat, as a share of what the plates leave room for
   * @param front its depth ahead of the seat, as a share of its height
   * @param nose the nose's size over the seat's
   */
  public Loft loft(
      Material material, double place, double rear, double front, double width, double nose) {
    double throat = upper.get(0).z();
    double length = Math.min(last(upper).z(), last(lower).z()) - throat;
    double ahead = throat + place * length;
    double behind = ahead - SEAT_LENGTH * length;
    Slice seatRear = seat(behind, behind, ahead, width);
    Slice seatFront = seat(ahead, behind, ahead, width);
    double room = Math.min(room(upper, seatRear.to()), room(lower, seatRear.from()));
    double depth = front * seatFront.from().distanceTo(seatFront.to());
    // The front is a parabola in section, cut off at the nose.
    double shoulder = Math.sqrt(1 - SHOULDER * (1 - nose * nose));
    return Slice.loft(
        List.of(
            scaled(seatRear, behind - rear * room, REAR_FACE),
            seatRear,
            seatFront,
            scaled(seatFront, ahead + SHOULDER * depth, shoulder),
            scaled(seatFront, ahead + depth, nose)),
        material);
  }

  private Slice seat(double z, double from, double to, double width) {
    return Slice.upright(
        z,
        resting(lower, -1, z, from, to),
        resting(upper, 1, z, from, to),
        Soft.max(width / 2, FrameSizes.WALL));
  }

  /** The chord of a flare between two z, moved into the gap until it clears every row. */
  private static double resting(
      List<SidePoint> flare, int outward, double z, double from, double to) {
    List<SidePoint> chord = List.of(Flare.at(flare, from), Flare.at(flare, to));
    double sag = 0;
    for (SidePoint row : flare) {
      if (row.z() > from && row.z() < to) {
        sag = Math.max(sag, outward * (Flare.at(chord, row.z()).y() - row.y()));
      }
    }
    return Flare.at(chord, z).y() - outward * sag;
  }

  /** How far behind a corner of the seat the rear face may lie, before the lens meets the flare. */
  private double room(List<SidePoint> flare, SidePoint corner) {
    double room = corner.z() - flare.get(0).z();
    double height = Math.abs(corner.y() - centre);
    double face = REAR_FACE * height;
    for (int i = 0; i + 1 < flare.size() && flare.get(i).z() < corner.z(); i++) {
      SidePoint row = flare.get(i);
      double here = Math.abs(row.y() - centre);
      double next = Math.abs(flare.get(i + 1).y() - centre);
      if (here < face && next >= face) {
        room =
            Math.min(
                room, corner.z() - row.toward(flare.get(i + 1), (face - here) / (next - here)).z());
      } else if (here >= face && here < height) {
        room = Math.min(room, (corner.z() - row.z()) * (height - face) / (height - here));
      }
    }
    return room;
  }

  private Slice scaled(Slice seat, double z, double scale) {
    return Slice.upright(
        z,
        centre + scale * (seat.from().y() - centre),
        centre + scale * (seat.to().y() - centre),
        Soft.max(scale * seat.far(), FrameSizes.WALL));
  }

  private static SidePoint last(List<SidePoint> line) {
    return line.get(line.size() - 1);
  }
}
