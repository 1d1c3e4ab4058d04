package org.temhorn.physics.internal.galerkin;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * Integrates rows of kernel values, one row for each node of a patch, against one family of its
 * functions. It sums in t and then in v, so that high orders cost little more than low ones.
 */
final class Projection {
  /** A tangent's component that is this much smaller than the tangent is rounding. */
  private static final double FLAT = 1e-9;

  private final int component;
  private final PatchBasis.Family family;
  private final float[][] weightsT;
  private final float[] weightsV;

  private Projection(int component, PatchBasis.Family family, IntToDoubleFunction factor) {
    this.component = component;
    this.family = family;
    int nodesT = family.inT()[0].length;
    int nodesV = family.inV()[0].length;
    weightsT = new float[nodesV][family.inT().length * nodesT];
    weightsV = new float[family.inV().length * nodesV];
    for (int j = 0; j < nodesV; j++) {
      for (int i = 0; i < nodesT; i++) {
        double atNode = factor.applyAsDouble(j * nodesT + i);
        for (int a = 0; a < family.inT().length; a++) {
          weightsT[j][a * nodesT + i] = (float) (family.inT()[a][i] * atNode);
        }
      }
      for (int b = 0; b < family.inV().length; b++) {
        weightsV[b * nodesV + j] = (float) family.inV()[b][j];
      }
    }
  }

  /** The charge's, and then one for each component of each family of currents that has it. */
  static List<Projection> of(Expansion expansion, int patch) {
    PatchBasis basis = expansion.basis(patch);
    Nodes nodes = expansion.nodes();
    int first = nodes.start(patch);
    List<Projection> projections = new ArrayList<>();
    projections.add(new Projection(NodeValues.SCALAR, basis.charges(), node -> 1));
    for (int axis = 0; axis < 3; axis++) {
      int along = axis;
      boolean inT = false;
      boolean inV = false;
      for (int node = first; node < nodes.start(patch + 1); node++) {
        inT |= Math.abs(nodes.tangentT(node).along(axis)) > FLAT * nodes.tangentT(node).norm();
        inV |= Math.abs(nodes.tangentV(node).along(axis)) > FLAT * nodes.tangentV(node).norm();
      }
      if (inT) {
        projections.add(
            new Projection(
                axis, basis.alongT(), node -> nodes.tangentT(first + node).along(along)));
      }
      if (inV) {
        projections.add(
            new Projection(
                axis, basis.alongV(), node -> nodes.tangentV(first + node).along(along)));
      }
    }
    return projections;
  }

  int component() {
    return component;
  }

  /**
   * Adds to the target's row of each function. Rows follow each other, and all have this length.
   *
   * @param scratch room for as many rows as the patch has nodes
   */
  void add(float[] source, int offset, int length, float[] scratch, float[] target) {
    int functionsT = family.inT().length;
    int nodesT = family.inT()[0].length;
    Rows line = Rows.strided(source, offset, length, nodesT);
    Rows summed = Rows.strided(scratch, 0, length, functionsT);
    int stride = functionsT * length;
    for (int j = 0; j < weightsT.length; j++) {
      MomentKernels.BEST.combine(
          weightsT[j], line.at(offset + j * nodesT * length), summed.at(j * stride), length, false);
    }
    MomentKernels.BEST.combine(
        weightsV,
        Rows.strided(scratch, 0, stride, weightsT.length),
        Rows.strided(target, family.first() * length, stride, family.inV().length),
        stride,
        true);
  }
}
