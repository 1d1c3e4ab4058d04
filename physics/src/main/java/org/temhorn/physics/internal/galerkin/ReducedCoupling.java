package org.temhorn.physics.internal.galerkin;

import java.util.List;

/**
 * The moment matrix Qᵀ M Q between a few real currents Q on one mesh. It is summed straight from
 * their elements at the nodes, which is quicker than filling M and needs no room for it.
 */
public final class ReducedCoupling {
  /** The charge comes first, as it must not see the material's term. */
  private static final int[] COMPONENTS = {NodeValues.SCALAR, 0, 1, 2};

  private final MomentKernels kernels = MomentKernels.BEST;
  private final Coupling coupling;
  private final Nodes nodes;
  private final int count;
  private final int width;

  /** By component, a row for each node that holds every current's element. */
  private final float[][] elements;

  /** By component and subdomain, whether the subdomain can carry it. */
  private final boolean[][] present;

  public ReducedCoupling(Coupling coupling, List<double[]> currents) {
    this.coupling = coupling;
    Expansion expansion = coupling.test();
    nodes = expansion.nodes();
    count = currents.size();
    width = MomentKernels.padded(count);
    elements = new float[NodeValues.COMPONENTS][nodes.count() * width];
    // Two real currents pass as one complex one.
    for (int first = 0; first < count; first += 2) {
      int parts = Math.min(2, count - first);
      double[] pair = new double[2 * expansion.size()];
      for (int i = 0; i < pair.length; i++) {
        pair[i] = i % 2 < parts ? currents.get(first + i % 2)[i / 2] : 0;
      }
      NodeValues values = expansion.elements(pair);
      for (int row = 0; row < parts * NodeValues.COMPONENTS; row++) {
        double[] part = values.part(row / parts, row % parts);
        for (int node = 0; node < part.length; node++) {
          elements[row / parts][node * width + first + row % parts] = (float) part[node];
        }
      }
    }
    present = new boolean[NodeValues.COMPONENTS][expansion.domains()];
    for (int domain = 0; domain < expansion.domains(); domain++) {
      for (Projection projection : coupling.testProjections(domain)) {
        present[projection.component()][domain] = true;
      }
    }
  }

  public double[] matrix(double wavenumber) {
    KernelBlock block = new KernelBlock(coupling, wavenumber);
    float[] weights = new float[block.mostNodes() * 2 * block.greatestLength()];
    float[][] potentials = new float[NodeValues.COMPONENTS][block.mostNodes() * 2 * width];
    double[] matrix = new double[2 * count * count];
    while (block.next()) {
      for (int component : COMPONENTS) {
        if (present[component][block.testDomain()]) {
          if (block.carries(component)) {
            addPotentials(block, component, weights, potentials[component]);
          }
          if (block.endsRow()) {
            double factor = component == NodeValues.SCALAR ? -1 : wavenumber * wavenumber;
            addReactions(block, component, potentials[component], factor, matrix);
          }
        }
        if (component == NodeValues.SCALAR) {
          block.addMaterial();
        }
      }
    }
    MatrixFill.addTranspose(matrix, count);
    return matrix;
  }

  /** Adds every current's potential at the test nodes. A subdomain's own part counts half. */
  private void addPotentials(
      KernelBlock block, int component, float[] weights, float[] potentials) {
    int rows = 2 * block.testNodes();
    int sources = block.sourceNodes();
    int own = block.isOnDiagonal() ? block.testNodes() : 0;
    int offset = block.offset(component);
    for (int row = 0; row < rows; row++) {
      System.arraycopy(
          block.values(), offset + row * block.length(), weights, row * sources, sources);
      for (int i = row * sources; i < row * sources + own; i++) {
        weights[i] /= 2;
      }
    }
    kernels.combine(
        weights,
        Rows.strided(
            elements[component], nodes.start(block.firstSourceDomain()) * width, width, sources),
        Rows.strided(potentials, 0, width, rows),
        width,
        !block.isOnDiagonal());
  }

  private void addReactions(
      KernelBlock block, int component, float[] potentials, double factor, double[] matrix) {
    int tests = block.testNodes();
    int start = nodes.start(block.testDomain());
    float[] weights = new float[count * tests];
    for (int i = 0; i < weights.length; i++) {
      weights[i] = elements[component][(start + i % tests) * width + i / tests];
    }
    float[] reactions = new float[count * 2 * width];
    kernels.combine(
        weights,
        Rows.strided(potentials, 0, 2 * width, tests),
        Rows.strided(reactions, 0, 2 * width, count),
        2 * width,
        true);
    for (int column = 0; column < count; column++) {
      for (int row = 0; row < count; row++) {
        matrix[2 * (column * count + row)] += factor * reactions[2 * column * width + row];
        matrix[2 * (column * count + row) + 1] +=
            factor * reactions[(2 * column + 1) * width + row];
      }
    }
  }
}
