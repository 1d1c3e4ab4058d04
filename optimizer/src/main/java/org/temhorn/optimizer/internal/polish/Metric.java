package org.temhorn.optimizer.internal.polish;

import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.util.MathArrays;
import org.temhorn.optimizer.internal.shape.Design;
import org.temhorn.optimizer.internal.shape.PlateRows;
import org.temhorn.optimizer.internal.space.DesignSpace;
import org.temhorn.optimizer.internal.space.Variable;
import org.temhorn.optimizer.spec.AssemblySpec;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.geometry.FreeSpace;
import org.temhorn.physics.geometry.PlateRow;
import org.temhorn.physics.geometry.PlateSide;

/**
 * Measures a step by how far it moves the plates: across the gap against the gap, in width against
 * the width, and at most against a part of the shortest wavelength. So steps do not depend on how a
 * family happens to be parametrized.
 */
final class Metric {
  private static final double DIFFERENCE = 1e-6;

  /** Of the shortest wavelength. */
  private static final double REACH = 0.35;

  private final double reach;

  Metric(AssemblySpec spec) {
    reach = REACH * FreeSpace.wavelength(spec.span().high());
  }

  /** The matrix at a point, whose plates must fit together. */
  RealMatrix at(DesignSpace space, double[] point) {
    Assembly here = space.design(point).plates();
    RealMatrix matrix = MatrixUtils.createRealMatrix(point.length, point.length);
    double[][] moves = new double[point.length][];
    for (int i = 0; i < point.length; i++) {
      Variable variable = space.variables().get(i);
      double step = variable.inward(point[i], DIFFERENCE * variable.scale());
      double[] nudged = point.clone();
      nudged[i] += step;
      Assembly there = step == 0 ? here : space.ifPossible(nudged, Design::plates).orElse(here);
      moves[i] = MathArrays.scale(step == 0 ? 0 : 1 / step, moves(here, there));
      matrix.setEntry(i, i, 1 / (variable.scale() * variable.scale()));
    }
    RealMatrix slopes = MatrixUtils.createRealMatrix(moves);
    return matrix.add(slopes.multiply(slopes.transpose()));
  }

  /** How far one row lies from another: in z, in y and in width. */
  DoubleStream between(PlateRow from, PlateRow to, double gap) {
    return DoubleStream.of(
        (to.z() - from.z()) / reach,
        2 * (to.y() - from.y()) / Math.min(gap, 2 * reach),
        (to.width() - from.width()) / Math.min(from.width(), 2 * reach));
  }

  /** Twice a row's distance from the middle of the throat. */
  static double gapAt(PlateRow row, Assembly assembly) {
    double throat = PlateRows.throatGap(assembly);
    double middle = PlateRows.flare(assembly.upper()).get(0).y() - throat / 2;
    return Math.max(throat, 2 * Math.abs(row.y() - middle));
  }

  /** Each row counts by its share of the rows and of the plate's length. */
  private double[] moves(Assembly from, Assembly to) {
    DoubleStream.Builder moves = DoubleStream.builder();
    for (PlateSide side : PlateSide.values()) {
      List<PlateRow> rows = from.plate(side).rows();
      double[] places = PlateRows.places(rows);
      int last = rows.size() - 1;
      for (int i = 0; i <= last; i++) {
        double share =
            (places[Math.min(i + 1, last)] - places[Math.max(i - 1, 0)]) / (2 * places[last]);
        double weight = Math.sqrt((share + 1.0 / rows.size()) / 4);
        between(rows.get(i), to.plate(side).rows().get(i), gapAt(rows.get(i), from))
            .forEach(move -> moves.add(weight * move));
      }
    }
    return moves.build().toArray();
  }
}
