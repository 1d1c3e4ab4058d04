package org.temhorn.physics.internal.galerkin;

import java.util.Arrays;

/** The product M x of a mesh's own matrix, summed at the nodes without filling the matrix. */
final class MatrixProduct {
  private final MomentKernels kernels = MomentKernels.BEST;
  private final Nodes nodes;
  private final KernelBlock block;
  private final NodeValues elements;
  private final NodeValues potentials;
  private final float[] sources;
  private final float[] sums;
  private final float[] weights;

  private MatrixProduct(Coupling coupling, double wavenumber, double[] current) {
    nodes = coupling.test().nodes();
    block = new KernelBlock(coupling, wavenumber);
    elements = coupling.test().elements(current);
    potentials = new NodeValues(nodes.count());
    sources = new float[2 * block.greatestLength()];
    sums = new float[sources.length];
    weights = new float[4 * block.mostNodes()];
    while (block.next()) {
      add(NodeValues.SCALAR, -1);
      block.addMaterial();
      for (int axis = 0; axis < 3; axis++) {
        add(axis, wavenumber * wavenumber);
      }
    }
  }

  static double[] of(Coupling coupling, double wavenumber, double[] current) {
    return coupling.test().tested(new MatrixProduct(coupling, wavenumber, current).potentials);
  }

  /** A block acts both ways, but a subdomain on itself only once. */
  private void add(int component, double factor) {
    if (!block.carries(component)) {
      return;
    }
    double[] real = elements.real(component);
    double[] imaginary = elements.imaginary(component);
    int length = block.length();
    int tests = block.testNodes();
    int start = nodes.start(block.testDomain());
    int from = nodes.start(block.firstSourceDomain());
    Arrays.fill(sources, 0);
    for (int i = 0; i < block.sourceNodes(); i++) {
      sources[i] = (float) real[from + i];
      sources[length + i] = (float) imaginary[from + i];
    }
    float[] kernel = block.values();
    for (int i = 0, at = block.offset(component); i < tests; i++, at += 2 * length) {
      potentials.real(component)[start + i] +=
          factor
              * (kernels.dot(kernel, at, sources, 0, length)
                  - kernels.dot(kernel, at + length, sources, length, length));
      potentials.imaginary(component)[start + i] +=
          factor
              * (kernels.dot(kernel, at, sources, length, length)
                  + kernels.dot(kernel, at + length, sources, 0, length));
      weights[2 * i] = (float) real[start + i];
      weights[2 * i + 1] = (float) -imaginary[start + i];
      weights[2 * (tests + i)] = (float) imaginary[start + i];
      weights[2 * (tests + i) + 1] = (float) real[start + i];
    }
    kernels.combine(
        weights,
        Rows.strided(kernel, block.offset(component), length, 2 * tests),
        Rows.strided(sums, 0, length, 2),
        length,
        false);
    for (int i = block.isOnDiagonal() ? tests : 0; i < block.sourceNodes(); i++) {
      potentials.real(component)[from + i] += factor * sums[i];
      potentials.imaginary(component)[from + i] += factor * sums[length + i];
    }
  }
}
