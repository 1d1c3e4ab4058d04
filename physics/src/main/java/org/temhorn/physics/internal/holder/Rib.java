package org.temhorn.physics.internal.holder;

import java.util.ArrayList;
import java.util.List;
import org.temhorn.physics.geometry.PlateRow;
import org.temhorn.physics.geometry.PlateSide;

/**
 * The beam that runs along the middle of a plate's outer face. The field is weakest there: the
 * plate screens it from the gap, and it is far from the edges.
 */
final class Rib {
  /** Of the turn that would bring two neighbouring slices' outer ends together. */
  private static final double SAFE_TURN = 0.7;

  private final int outward;
  private final List<SidePoint> feed = new ArrayList<>();

  /** From the throat to the rib's end. */
  private final List<SidePoint> flare = new ArrayList<>();

  /**
   * @param rows the plate's, from where the face begins
   * @param face what the rib lies on, row for row
   * @param reach the share of the flare's pieces that it follows
   */
  Rib(PlateSide side, List<PlateRow> rows, List<SidePoint> face, double throat, double reach) {
    outward = side.outward();
    int row = 0;
    while (rows.get(row).z() < throat - Flare.SAME) {
      feed.add(face.get(row++));
    }
    if (rows.get(row).z() > throat + Flare.SAME) {
      flare.add(Flare.at(face, throat));
    }
    flare.addAll(face.subList(row, Flare.lastRow(rows) + 1));
    int pieces = flare.size() - 1;
    double left = (1 - reach) * pieces;
    if (left < 1) {
      flare.set(pieces, flare.get(pieces).toward(flare.get(pieces - 1), 1 - reach));
    } else {
      flare.subList(pieces + 1 - (int) Math.round(left), pieces + 1).clear();
    }
  }

  /** The face's corners behind the throat. */
  List<SidePoint> feed() {
    return feed;
  }

  SidePoint throat() {
    return flare.get(0);
  }

  /** The face at a z behind the throat. */
  SidePoint at(double z) {
    List<SidePoint> line = new ArrayList<>(feed);
    line.add(throat());
    return Flare.at(line, z);
  }

  /**
   * From an upright slice at this z to the end, ever shallower and wider. The slices lean toward
   * the face's normal, but only as fast as keeps them from crossing inside a fold.
   */
  List<Slice> slices(double start, FrameSizes sizes) {
    List<SidePoint> line = line(start);
    double length = Flare.length(line);
    List<Slice> slices = new ArrayList<>();
    double along = 0;
    double lean = 0;
    for (int i = 0; i < line.size(); i++) {
      SidePoint foot = line.get(i);
      if (i > 0) {
        double step = line.get(i - 1).distanceTo(foot);
        double slope = slope(line, i - 1);
        double wanted = (slope + slope(line, Math.min(i, line.size() - 2))) / 2 - lean;
        double allowed = SAFE_TURN * step * Math.cos(slope - lean) / sizes.ribDepth(along / length);
        lean += wanted * allowed / Math.hypot(wanted, allowed);
        along += step;
      }
      double depth = sizes.ribDepth(along / length);
      SidePoint top = foot.plus(-depth * Math.sin(lean), outward * depth * Math.cos(lean));
      slices.add(new Slice(foot, top, 0, sizes.ribHalfWidth(along / length)));
    }
    return slices;
  }

  /** In the feed, only a row at which the plate bends needs a slice. */
  private List<SidePoint> line(double start) {
    List<SidePoint> line = new ArrayList<>();
    if (start < throat().z() - Flare.SAME) {
      line.add(at(start));
      for (int i = 1; i < feed.size(); i++) {
        SidePoint row = feed.get(i);
        SidePoint next = i + 1 < feed.size() ? feed.get(i + 1) : throat();
        double straight = Flare.at(List.of(feed.get(i - 1), next), row.z()).y();
        if (row.z() > start + Flare.SAME && Math.abs(row.y() - straight) > Flare.SAME) {
          line.add(row);
        }
      }
    }
    line.addAll(flare);
    return line;
  }

  private double slope(List<SidePoint> line, int piece) {
    SidePoint from = line.get(piece);
    SidePoint to = line.get(piece + 1);
    return Math.atan2(outward * (to.y() - from.y()), to.z() - from.z());
  }
}
