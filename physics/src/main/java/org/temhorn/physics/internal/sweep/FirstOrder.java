package org.temhorn.physics.internal.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.temhorn.physics.internal.algebra.DenseAlgebra;
import org.temhorn.physics.internal.galerkin.Coupling;
import org.temhorn.physics.internal.galerkin.Expansion;
import org.temhorn.physics.internal.galerkin.MatrixSlopes;
import org.temhorn.physics.internal.galerkin.ShapeChange;

/** Carries a solution over to slightly changed horns, to first order in each change. */
final class FirstOrder {
  private FirstOrder() {}

  /**
   * The reactions alone. The matrix is symmetric, so the solution is its own adjoint: δ(Vᵀx) = 2
   * δVᵀx − xᵀ δM x, and nothing is solved.
   */
  static List<PortSolution> reactions(
      Coupling coupling, PortSolution base, List<ShapeChange> changes) {
    MatrixSlopes slopes =
        new MatrixSlopes(coupling, base.solvedAt(), base.unknowns(), changes, false);
    List<PortSolution> changed = new ArrayList<>();
    for (int i = 0; i < changes.size(); i++) {
      changed.add(moved(base, changes.get(i).changed(), slopes.form(i), base.unknowns()));
    }
    return changed;
  }

  /** The currents too, each by one back-substitution: M δx = δV − δM x. */
  static List<PortSolution> currents(
      Coupling coupling,
      DenseAlgebra.Factors factors,
      PortSolution base,
      List<ShapeChange> changes) {
    double[] solution = base.unknowns();
    MatrixSlopes slopes = new MatrixSlopes(coupling, base.solvedAt(), solution, changes, true);
    double[] excitation = base.expansion().excitation();
    double[] residuals = new double[changes.size() * solution.length];
    for (int i = 0; i < changes.size(); i++) {
      double[] product = slopes.product(i);
      double[] other = changes.get(i).changed().excitation();
      for (int row = 0; row < solution.length; row++) {
        residuals[i * solution.length + row] = other[row] - excitation[row] - product[row];
      }
    }
    double[] steps = factors.solveRoughly(residuals);
    List<PortSolution> changed = new ArrayList<>();
    for (int i = 0; i < changes.size(); i++) {
      int start = i * solution.length;
      double[] unknowns = new double[solution.length];
      Arrays.setAll(unknowns, row -> solution[row] + steps[start + row]);
      changed.add(moved(base, changes.get(i).changed(), slopes.form(i), unknowns));
    }
    return changed;
  }

  private static PortSolution moved(
      PortSolution base, Expansion changed, Complex form, double[] unknowns) {
    Complex driven = Terminals.reaction(changed.excitation(), base.unknowns(), 0);
    Complex reaction = driven.multiply(2).subtract(base.reaction()).subtract(form);
    return new PortSolution(changed, base.frequency(), base.solvedAt(), unknowns, reaction);
  }
}
