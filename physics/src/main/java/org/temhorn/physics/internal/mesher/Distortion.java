package org.temhorn.physics.internal.mesher;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.temhorn.physics.internal.kernel.GaussRule;
import org.temhorn.physics.internal.patch.Cell;
import org.temhorn.physics.internal.patch.CellSide;
import org.temhorn.physics.internal.patch.Legendre;
import org.temhorn.physics.internal.patch.SpaceCurve;
import org.temhorn.physics.internal.patch.Vec3;

/**
 * How many terms a cell needs merely to hold a uniform field. A box needs one in each direction. In
 * a cell that tapers or bends, the flux of that field changes as the areas that it crosses do.
 */
final class Distortion {
  private static final int MOST_TERMS = 6;

  private Distortion() {}

  /**
   * In each direction; a fraction says how nearly fewer terms would do.
   *
   * @param tolerance the share of the field that may be left out
   */
  static double[] terms(List<SpaceCurve> edges, double tolerance) {
    double[] terms = new double[3];
    for (int direction = 0; direction < 3; direction++) {
      double[] energies = energies(edges, direction);
      double allowed = tolerance * tolerance * Arrays.stream(energies).sum();
      int count = MOST_TERMS - 1;
      double left = 0;
      while (count > 0 && left + energies[count] <= allowed) {
        left += energies[count--];
      }
      double step = Math.log((left + energies[count]) / Math.max(left, allowed / 100));
      terms[direction] = count + Math.min(1, Math.log((left + energies[count]) / allowed) / step);
    }
    return terms;
  }

  /** The energy of the uniform field that each further term in one direction brings in. */
  private static double[] energies(List<SpaceCurve> edges, int direction) {
    GaussRule along = GaussRule.of(MOST_TERMS);
    GaussRule across = GaussRule.of(2);
    double[] energies = new double[MOST_TERMS];
    for (int line = 0; line < 4; line++) {
      double[] at =
          new CellSide(direction, false).parameters(across.node(line % 2), across.node(line / 2));
      Vec3[][] fluxes = new Vec3[3][MOST_TERMS];
      Stream.of(fluxes).forEach(flux -> Arrays.fill(flux, new Vec3(0, 0, 0)));
      double[] squares = new double[3];
      for (int i = 0; i < along.size(); i++) {
        at[direction] = along.node(i);
        Vec3[] tangents = Cell.tangents(edges, at[0], at[1], at[2]);
        double[] legendre = Legendre.values(MOST_TERMS, at[direction]);
        for (int family = 0; family < 3; family++) {
          Vec3 area = tangents[(family + 1) % 3].cross(tangents[(family + 2) % 3]);
          squares[family] += along.weight(i) * tangents[family].dot(tangents[family]);
          for (int n = 0; n < MOST_TERMS; n++) {
            fluxes[family][n] = fluxes[family][n].plus(area.times(along.weight(i) * legendre[n]));
          }
        }
      }
      for (int family = 0; family < 3; family++) {
        for (int n = 0; n < MOST_TERMS; n++) {
          // A current has one more term along its own direction.
          int term = family == direction ? Math.max(0, n - 1) : n;
          energies[term] += squares[family] * fluxes[family][n].dot(fluxes[family][n]);
        }
      }
    }
    return energies;
  }
}
