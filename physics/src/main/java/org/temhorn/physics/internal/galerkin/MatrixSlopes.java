package org.temhorn.physics.internal.galerkin;

import java.util.List;
import org.apache.commons.math3.complex.Complex;

/**
 * The change δM of the moment matrix with a change of shape, to first order, as it acts on one
 * solution x. No matrix is filled: a function's charge does not depend on the shape, so only the
 * nodes and the current elements move, through potentials that one pass finds for all changes.
 */
public final class MatrixSlopes {
  private final Expansion base;
  private final double wavenumber;
  private final NodeValues elements;
  private final List<Potentials.Motion> motions;
  private final Potentials potentials;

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
            .map(c -> new Potentials.Motion(c, c.changed().elements(solution).minus(elements)))
            .toList();
    potentials = new Potentials(coupling, wavenumber, elements, withProducts ? motions : List.of());
  }

  /** xᵀ δM x. The matrix is symmetric, so the change on the sources' side equals the other. */
  public Complex form(int change) {
    Potentials.Motion motion = motions.get(change);
    double real = 0;
    double imaginary = 0;
    for (int component = 0; component < NodeValues.COMPONENTS; component++) {
      double weight = 2 * weight(component);
      for (int node = 0; node < base.nodes().count(); node++) {
        double re = elements.real(component)[node];
        double im = elements.imaginary(component)[node];
        double changeRe = motion.elements().real(component)[node];
        double changeIm = motion.elements().imaginary(component)[node];
        double fieldRe = field(component, 0, node);
        double fieldIm = field(component, 1, node);
        double movedRe =
            moved(motion, component, 0, node) + dropChange(motion, component, 0, node) / 2;
        double movedIm =
            moved(motion, component, 1, node) + dropChange(motion, component, 1, node) / 2;
        real += weight * (changeRe * fieldRe - changeIm * fieldIm + re * movedRe - im * movedIm);
        imaginary +=
            weight * (changeRe * fieldIm + changeIm * fieldRe + re * movedIm + im * movedRe);
      }
    }
    return new Complex(real, imaginary);
  }

  /** δM x. */
  public double[] product(int change) {
    Potentials.Motion motion = motions.get(change);
    NodeValues before = new NodeValues(base.nodes().count());
    NodeValues changeLessBefore = new NodeValues(base.nodes().count());
    for (int component = 0; component < NodeValues.COMPONENTS; component++) {
      double weight = weight(component);
      for (int part = 0; part < 2; part++) {
        for (int node = 0; node < base.nodes().count(); node++) {
          double drop =
              dropChange(motion, component, part, node)
                  + drop(base, motion.elements(), component, part, node);
          double changed =
              moved(motion, component, part, node)
                  + potentials.change(change, component, part, node);
          double field = field(component, part, node);
          before.part(component, part)[node] = weight * field;
          changeLessBefore.part(component, part)[node] = weight * (changed + drop - field);
        }
      }
    }
    double[] product = motion.shape().changed().tested(before);
    double[] rest = base.tested(changeLessBefore);
    for (int i = 0; i < product.length; i++) {
      product[i] += rest[i];
    }
    return product;
  }

  private double weight(int component) {
    return component == NodeValues.SCALAR ? -1 : wavenumber * wavenumber;
  }

  /** The potential, with the drop in the node's own material. */
  private double field(int component, int part, int node) {
    return potentials.value(component, 0, part, node) + drop(base, elements, component, part, node);
  }

  /** The change in the potential that a node meets by moving. */
  private double moved(Potentials.Motion motion, int component, int part, int node) {
    return motion.shape().shift(node).x() * potentials.value(component, 1, part, node)
        + motion.shape().shift(node).y() * potentials.value(component, 2, part, node)
        + motion.shape().shift(node).z() * potentials.value(component, 3, part, node);
  }

  /** The change in the drop as the material changes, for the same current element. */
  private double dropChange(Potentials.Motion motion, int component, int part, int node) {
    return drop(motion.shape().changed(), elements, component, part, node)
        - drop(base, elements, component, part, node);
  }

  /** One part of the material's term times a current element. */
  private double drop(Expansion in, NodeValues values, int component, int part, int node) {
    if (component == NodeValues.SCALAR || in.nodes().isPerfect(node)) {
      return 0;
    }
    double crossed = part == 0 ? -values.imaginary(component)[node] : values.real(component)[node];
    return in.nodes().materialTerm(node, 0, wavenumber) * values.part(component, part)[node]
        + in.nodes().materialTerm(node, 1, wavenumber) * crossed;
  }
}
