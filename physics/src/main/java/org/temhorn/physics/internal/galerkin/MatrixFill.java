package org.temhorn.physics.internal.galerkin;

import java.util.Arrays;

/**
 * Fills one moment matrix, a test patch and a few source patches at a time: the kernel between
 * their nodes, its integrals against the test functions, and then against the source functions.
 *
 * <p>All of that is in single precision. The charges are spread over the functions only afterwards,
 * in double precision, so that a loop of current holds exactly no charge however small its patches.
 */
final class MatrixFill {
  private final Coupling coupling;
  private final Expansion test;
  private final Expansion source;
  private final double wavenumber;
  private final KernelBlock block;
  private final double[] matrix;
  private final float[] scratch;
  private final float[][] tested = new float[NodeValues.COMPONENTS][];
  private final float[][] turned = new float[NodeValues.COMPONENTS][];
  private final boolean[] present = new boolean[NodeValues.COMPONENTS];
  private final float[] currents;
  private final float[] charges;
  private final double[] entries;

  MatrixFill(Coupling coupling, double wavenumber) {
    this.coupling = coupling;
    this.wavenumber = wavenumber;
    test = coupling.test();
    source = coupling.source();
    block = new KernelBlock(coupling, wavenumber);
    matrix = new double[2 * test.size() * source.size()];
    int functions = 0;
    for (Expansion side : new Expansion[] {test, source}) {
      for (int patch = 0; patch < side.patches(); patch++) {
        functions = Math.max(functions, MomentKernels.padded(side.basis(patch).size()));
      }
    }
    int length = block.greatestLength();
    scratch = new float[block.mostNodes() * 2 * Math.max(length, functions)];
    for (int component = 0; component < tested.length; component++) {
      tested[component] = new float[functions * 2 * length];
      turned[component] = new float[functions * 2 * length];
    }
    currents = new float[functions * 2 * functions];
    charges = new float[functions * 2 * functions];
    entries = new double[2 * functions];
  }

  double[] matrix() {
    Nodes nodes = source.nodes();
    while (block.next()) {
      int patch = block.testPatch();
      int first = block.firstSourcePatch();
      integrateOverTest(patch, block.sourceNodes(), block.length());
      for (int other = first; other < block.endSourcePatch(); other++) {
        integrateOverSource(patch, other, nodes.start(other) - nodes.start(first));
        scatter(patch, other);
      }
    }
    if (coupling.isSelf()) {
      addTranspose(matrix, test.size());
    }
    return matrix;
  }

  /** Leaves a row for each source node, which holds its integral against each test function. */
  private void integrateOverTest(int patch, int sources, int length) {
    Arrays.fill(present, false);
    for (Projection projection : coupling.testProjections(patch)) {
      int component = projection.component();
      if (!present[component]) {
        present[component] = true;
        Arrays.fill(tested[component], 0, functions(patch, component) * 2 * length, 0);
      }
      projection.add(
          block.values(), block.offset(component), 2 * length, scratch, tested[component]);
      // The charge's projection comes first.
      if (component == NodeValues.SCALAR) {
        block.addLoss();
      }
    }
    for (int component = 0; component < present.length; component++) {
      if (present[component]) {
        turn(
            tested[component], 2 * functions(patch, component), length, sources, turned[component]);
      }
    }
  }

  /** Transposes, so that each new row holds each function's real and imaginary part together. */
  private static void turn(float[] rows, int count, int length, int columns, float[] turned) {
    int stride = MomentKernels.padded(count);
    for (int row = 0; row < count; row += 2) {
      int real = row * length;
      int imaginary = real + length;
      for (int column = 0, at = row; column < columns; column++, at += stride) {
        turned[at] = rows[real + column];
        turned[at + 1] = rows[imaginary + column];
      }
    }
  }

  private void integrateOverSource(int patch, int other, int firstRow) {
    PatchBasis basis = source.basis(other);
    Arrays.fill(currents, 0, basis.size() * stride(patch, 0), 0);
    Arrays.fill(charges, 0, basis.charges().size() * stride(patch, NodeValues.SCALAR), 0);
    for (Projection projection : coupling.sourceProjections(other)) {
      int component = projection.component();
      if (present[component]) {
        int stride = stride(patch, component);
        float[] target = component == NodeValues.SCALAR ? charges : currents;
        projection.add(turned[component], firstRow * stride, stride, scratch, target);
      }
    }
  }

  /** A mesh's own matrix gets its transpose added, so a patch's own block counts half. */
  private void scatter(int patch, int other) {
    PatchBasis rows = test.basis(patch);
    PatchBasis columns = source.basis(other);
    Unknowns.Shares rowShares = test.shares(patch);
    Unknowns.Shares columnShares = source.shares(other);
    double half = coupling.isSelf() && patch == other ? 0.5 : 1;
    int currentStride = stride(patch, 0);
    int chargeStride = stride(patch, NodeValues.SCALAR);
    double square = wavenumber * wavenumber;
    for (int j = 0; j < columnShares.weights().length; j++) {
      int column = columnShares.functions()[j];
      if (j == 0 || column != columnShares.functions()[j - 1]) {
        int current = column * currentStride;
        int charge = columns.chargeOf(column) * chargeStride;
        for (int row = 0; row < rows.size(); row++) {
          int sign = rows.chargeSign(row) * columns.chargeSign(column);
          int at = charge + 2 * rows.chargeOf(row);
          entries[2 * row] = square * currents[current + 2 * row] - sign * charges[at];
          entries[2 * row + 1] = square * currents[current + 2 * row + 1] - sign * charges[at + 1];
        }
      }
      int first = 2 * columnShares.unknowns()[j] * test.size();
      addEntries(rowShares, half * columnShares.weights()[j], first);
    }
  }

  private void addEntries(Unknowns.Shares shares, double weight, int first) {
    for (int i = 0; i < shares.weights().length; i++) {
      int at = first + 2 * shares.unknowns()[i];
      int from = 2 * shares.functions()[i];
      matrix[at] += weight * shares.weights()[i] * entries[from];
      matrix[at + 1] += weight * shares.weights()[i] * entries[from + 1];
    }
  }

  static void addTranspose(double[] matrix, int size) {
    int tile = 32;
    for (int rows = 0; rows < size; rows += tile) {
      for (int column = 0; column < Math.min(size, rows + tile); column++) {
        for (int row = Math.max(rows, column); row < Math.min(size, rows + tile); row++) {
          int one = 2 * (column * size + row);
          int other = 2 * (row * size + column);
          matrix[one] += matrix[other];
          matrix[one + 1] += matrix[other + 1];
          matrix[other] = matrix[one];
          matrix[other + 1] = matrix[one + 1];
        }
      }
    }
  }

  private int functions(int patch, int component) {
    PatchBasis basis = test.basis(patch);
    return component == NodeValues.SCALAR ? basis.charges().size() : basis.size();
  }

  private int stride(int patch, int component) {
    return MomentKernels.padded(2 * functions(patch, component));
  }
}
