package org.temhorn.physics.internal.mesher;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.temhorn.physics.internal.patch.Cell;
import org.temhorn.physics.internal.patch.CellSide;
import org.temhorn.physics.internal.patch.SpaceCurve;
import org.temhorn.physics.internal.patch.Vec3;

/**
 * The part of a loft that becomes one cell.
 *
 * @param bands its share of the sections, in each of their two directions
 * @param isDrilled whether a connector passes through its body
 */
record LoftPiece(LoftShape loft, double from, double to, List<Band> bands, boolean isDrilled) {
  /** From one fraction of the way across a section to another. Both may change with the place. */
  record Band(DoubleUnaryOperator start, DoubleUnaryOperator end) {
    static final Band WHOLE = new Band(place -> 0, place -> 1);

    double at(double fraction, double place) {
      return (1 - fraction) * start.applyAsDouble(place) + fraction * end.applyAsDouble(place);
    }

    Band part(double first, double last) {
      return new Band(place -> at(first, place), place -> at(last, place));
    }
  }

  /** On the loft itself, at a cell's three parameters. */
  Vec3 point(double... at) {
    double place = from + at[2] * (to - from);
    return loft.point(bands.get(0).at(at[0], place), bands.get(1).at(at[1], place), place);
  }

  LoftPiece withBand(int direction, Band band) {
    List<Band> others = new ArrayList<>(bands);
    others.set(direction, band);
    return new LoftPiece(loft, from, to, others, isDrilled);
  }

  /** The longest of nine lines through it along a direction. */
  double length(int direction) {
    double longest = 0;
    for (int line = 0; line < 9; line++) {
      double length = 0;
      for (int i = 0; i < 4; i++) {
        length +=
            onLine(direction, line, i / 4.0).distanceTo(onLine(direction, line, (i + 1) / 4.0));
      }
      longest = Math.max(longest, length);
    }
    return longest;
  }

  /** A point on one of those lines, which lie along its edges and through its middles. */
  Vec3 onLine(int direction, int line, double fraction) {
    double[] at =
        new CellSide(direction, false).parameters(line % 3 / 2.0, (line - line % 3) / 6.0);
    at[direction] = fraction;
    return point(at);
  }

  /** The cell's four curves. */
  List<SpaceCurve> edges() {
    List<SpaceCurve> fitted = loft.fit(from, to);
    List<SpaceCurve> edges = new ArrayList<>();
    for (int corner = 0; corner < 4; corner++) {
      int u = corner & 1;
      int v = corner >> 1;
      edges.add(
          SpaceCurve.through(
              fitted.get(0).degree(),
              w -> {
                double place = from + w * (to - from);
                Vec3[] corners = new Vec3[4];
                Arrays.setAll(corners, i -> fitted.get(i).at(w));
                return Cell.between(corners, bands.get(0).at(u, place), bands.get(1).at(v, place));
              }));
    }
    return edges;
  }
}
