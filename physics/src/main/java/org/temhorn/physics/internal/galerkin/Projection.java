package org.temhorn.physics.internal.galerkin;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.temhorn.physics.internal.patch.Vec3;

/**
 * Integrates rows of kernel values, one row for each node of a subdomain, against one family of its
 * functions. It sums one direction at a time, so that high orders cost little more than low ones.
 */
final class Projection {
  /** A tangent's component that is this much smaller than the tangent is rounding. */
  private static final double FLAT = 1e-9;

  private final int component;
  private final Family family;

  /** For each line of nodes along t. */
  private final float[][] weightsT;

  private final float[] weightsV;
  private final float[] weightsW;

  private Projection(int component, Family family, IntToDoubleFunction factor) {
    this.component = component;
    this.family = family;
    int nodesT = family.inT()[0].length;
    int lines = family.inV()[0].length * family.inW()[0].length;
    weightsT = new float[lines][family.inT().length * nodesT];
    for (int line = 0; line < lines; line++) {
      for (int i = 0; i < nodesT; i++) {
        double atNode = factor.applyAsDouble(line * nodesT + i);
        for (int a = 0; a < family.inT().length; a++) {
          weightsT[line][a * nodesT + i] = (float) (family.inT()[a][i] * atNode);
        }
      }
    }
    weightsV = flattened(family.inV());
    weightsW = flattened(family.inW());
  }

  /** The charge's if there is one, and then one for each component of each family of currents. */
  static List<Projection> of(Expansion expansion, int domain) {
    LocalBasis basis = expansion.basis(domain);
    Nodes nodes = expansion.nodes();
    int first = nodes.start(domain);
    List<Projection> projections = new ArrayList<>();
    basis
        .charges()
        .ifPresent(f -> projections.add(new Projection(NodeValues.SCALAR, f, node -> 1)));
    for (int axis = 0; axis < 3; axis++) {
      for (int index = 0; index < basis.currents().size(); index++) {
        boolean isPresent = false;
        for (int node = first; node < nodes.start(domain + 1) && !isPresent; node++) {
          Vec3 tangent = nodes.tangent(node, index);
          isPresent = Math.abs(tangent.along(axis)) > FLAT * tangent.norm();
        }
        int along = axis;
        int family = index;
        if (isPresent) {
          projections.add(
              new Projection(
                  axis,
                  basis.currents().get(family),
                  node -> nodes.tangent(first + node, family).along(along)));
        }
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
   * @param scratch room for twice as many rows as the subdomain has nodes
   */
  void add(float[] source, int offset, int length, float[] scratch, float[] target) {
    MomentKernels kernels = MomentKernels.BEST;
    int nodesT = family.inT()[0].length;
    Rows line = Rows.strided(source, offset, length, nodesT);
    Rows summed = Rows.strided(scratch, 0, length, family.inT().length);
    int stride = family.inT().length * length;
    for (int j = 0; j < weightsT.length; j++) {
      kernels.combine(
          weightsT[j], line.at(offset + j * nodesT * length), summed.at(j * stride), length, false);
    }
    int nodesV = family.inV()[0].length;
    Rows lines = Rows.strided(scratch, 0, stride, nodesV);
    int first = family.first() * length;
    if (family.isOnSurface()) {
      kernels.combine(
          weightsV, lines, Rows.strided(target, first, stride, family.inV().length), stride, true);
      return;
    }
    int nodesW = family.inW()[0].length;
    int planes = weightsT.length * stride;
    int plane = family.inV().length * stride;
    Rows inPlane = Rows.strided(scratch, planes, stride, family.inV().length);
    for (int l = 0; l < nodesW; l++) {
      kernels.combine(
          weightsV, lines.at(l * nodesV * stride), inPlane.at(planes + l * plane), stride, false);
    }
    kernels.combine(
        weightsW,
        Rows.strided(scratch, planes, plane, nodesW),
        Rows.strided(target, first, plane, family.inW().length),
        plane,
        true);
  }

  private static float[] flattened(double[][] table) {
    int nodes = table[0].length;
    float[] flat = new float[table.length * nodes];
    for (int i = 0; i < flat.length; i++) {
      flat[i] = (float) table[i / nodes][i % nodes];
    }
    return flat;
  }
}
