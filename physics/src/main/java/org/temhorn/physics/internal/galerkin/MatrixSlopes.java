package org.temhorn.physics.internal.galerkin;

import java.util.List;
import org.apache.commons.math3.complex.Complex;

/**
 * The change δM of the moment matrix with a change of shape, to first order, as it acts on one
 * solution x. No matrix is filled: the nodes move and their elements change, through potentials
 * that one pass finds for all changes.
 */
public final class MatrixSlopes {
  private final Expansion base;
  private final double wavenumber;
  private final NodeValues elements;
  private final List<Potentials.Motion> motions;
  private final Potentials potentials;

  /** The potentials with the drop in each node's own material, weighted as M weights them. */
  private final NodeValues field;

  /**
   * @param withProducts whether {@link #product} is wanted, which costs a pass for each change
   */
  public MatrixSlopes(
      Coupling coupling,
      double wavenumber,
      double[] solution,
      List<ShapeChange> changes,
      boolean withProducts) {
    base = coupling.test();
    this.wavenumber = wavenumber;
    elements = base.elements(solution);
    motions =
        changes.stream()
            .map(c -> new Potentials.Motion(c, c.changed().elements(solution).add(-1, elements)))
            .toList();
    potentials = new Potentials(coupling, wavenumber, elements, withProducts ? motions : List.of());
    field = potentials.values();
    base.nodes().addMaterialDrop(1, elements, wavenumber, field);
    weigh(field);
  }

  /** xᵀ δM x. The matrix is symmetric, so the change on the sources' side equals the other. */
  public Complex form(int change) {
    Potentials.Motion motion = motions.get(change);
    NodeValues met = potentials.metBy(motion.shape());
    addMaterialChange(0.5, motion, met);
    return motion.elements().dot(field).add(elements.dot(weigh(met))).multiply(2);
  }

  /** δM x. */
  public double[] product(int change) {
    Potentials.Motion motion = motions.get(change);
    NodeValues met = potentials.metBy(motion.shape());
    potentials.addChange(change, met);
    addMaterialChange(1, motion, met);
    base.nodes().addMaterialDrop(1, motion.elements(), wavenumber, met);
    double[] product = motion.shape().changed().tested(field);
    double[] rest = base.tested(weigh(met).add(-1, field));
    for (int i = 0; i < product.length; i++) {
      product[i] += rest[i];
    }
    return product;
  }

  /** Adds a share of the change in the drop as the material changes, for the same elements. */
  private void addMaterialChange(double share, Potentials.Motion motion, NodeValues sums) {
    motion.shape().changed().nodes().addMaterialDrop(share, elements, wavenumber, sums);
    base.nodes().addMaterialDrop(-share, elements, wavenumber, sums);
  }

  private NodeValues weigh(NodeValues values) {
    return values.scale(wavenumber * wavenumber, -1);
  }
}
