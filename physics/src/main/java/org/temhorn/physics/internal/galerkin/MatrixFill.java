package org.temhorn.physics.internal.galerkin;

import java.util.Arrays;

/**
 * Fills one moment matrix, a test subdomain and a few source subdomains at a time: the kernel
 * between their nodes, its integrals against the test functions, and then against the source
 * functions.
 *
 * <p>All of that is in single precision. The charges are spread over the functions only afterwards,
 * in double precision, so that a loop of current holds exactly no charge however small its
 * subdomains.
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
    for (int domain = 0; domain < test.domains(); domain++) {
      functions = Math.max(functions, functions(test.basis(domain), coupling.testShares(domain)));
    }
    for (int domain = 0; domain < source.domains(); domain++) {
      functions =
          Math.max(functions, functions(source.basis(domain), coupling.sourceShares(domain)));
    }
    int length = block.greatestLength();
    scratch = new float[2 * block.mostNodes() * 2 * Math.max(length, functions)];
    for (int component = 0; component < tested.length; component++) {
      tested[component] = new float[functions * 2 * length];
      turned[component] = new float[functions * 2 * length];
    }
    currents = new float[functions * 2 * functions];
    charges = new float[functions * 2 * functions];
    entries = new double[4 * functions];
  }

  double[] matrix() {
    Nodes nodes = source.nodes();
    while (block.next()) {
      int domain = block.testDomain();
      int first = block.firstSourceDomain();
      integrateOverTest(domain, block.sourceNodes(), block.length());
      for (int other = first; other < block.endSourceDomain(); other++) {
        if (test.basis(domain).couplesTo(source.basis(other))) {
          integrateOverSource(domain, other, nodes.start(other) - nodes.start(first));
          scatter(domain, other);
        }
      }
    }
    if (coupling.isSelf()) {
      addTranspose(matrix, test.size());
    }
    return matrix;
  }

  /** Leaves a row for each source node, which holds its integral against each test function. */
  private void integrateOverTest(int domain, int sources, int length) {
    Arrays.fill(present, false);
    boolean hasMaterial = false;
    for (Projection projection : coupling.testProjections(domain)) {
      int component = projection.component();
      if (!block.carries(component)) {
        continue;
      }
      if (component != NodeValues.SCALAR && !hasMaterial) {
        block.addMaterial();
        hasMaterial = true;
      }
      if (!present[component]) {
        present[component] = true;
        Arrays.fill(tested[component], 0, functions(domain, component) * 2 * length, 0);
      }
      projection.add(
          block.values(), block.offset(component), 2 * length, scratch, tested[component]);
    }
    if (present[NodeValues.SCALAR]) {
      coupling.testShares(domain).appendSums(tested[NodeValues.SCALAR], 2 * length);
    }
    for (int component = 0; component < present.length; component++) {
      if (present[component]) {
        turn(
            tested[component],
            2 * functions(domain, component),
            length,
            sources,
            turned[component]);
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

  private void integrateOverSource(int domain, int other, int firstRow) {
    LocalBasis basis = source.basis(other);
    Arrays.fill(currents, 0, basis.currentFunctions() * stride(domain, 0), 0);
    Arrays.fill(charges, 0, basis.chargeFunctions() * stride(domain, NodeValues.SCALAR), 0);
    for (Projection projection : coupling.sourceProjections(other)) {
      int component = projection.component();
      if (present[component]) {
        int stride = stride(domain, component);
        float[] target = component == NodeValues.SCALAR ? charges : currents;
        projection.add(turned[component], firstRow * stride, stride, scratch, target);
      }
    }
    if (present[NodeValues.SCALAR]) {
      coupling.sourceShares(other).appendSums(charges, stride(domain, NodeValues.SCALAR));
    }
  }

  /** A mesh's own matrix gets its transpose added, so a subdomain's own block counts half. */
  private void scatter(int domain, int other) {
    FillShares rows = coupling.testShares(domain);
    FillShares columns = coupling.sourceShares(other);
    Shares rowShares = rows.shares();
    Shares columnShares = columns.shares();
    double half = coupling.isSelf() && domain == other ? 0.5 : 1;
    int rowCurrents = test.basis(domain).currentFunctions();
    int columnCurrents = source.basis(other).currentFunctions();
    int currentStride = stride(domain, 0);
    int chargeStride = stride(domain, NodeValues.SCALAR);
    // Bound charge does not couple to a subdomain that holds none.
    int count =
        columns.chargeTerms() > 0 ? rowShares.weights().length : rowShares.countBelow(rowCurrents);
    int end =
        rows.chargeTerms() > 0
            ? columnShares.weights().length
            : columnShares.countBelow(columnCurrents);
    for (int j = 0; j < end; j++) {
      int column = columnShares.functions()[j];
      if (j == 0 || column != columnShares.functions()[j - 1]) {
        int sign = rows.chargeTerms() > 0 ? columns.chargeSigns()[column] : 0;
        setEntries(
            column * currentStride,
            column < columnCurrents ? rowCurrents : 0,
            rowShares.usedFunctions());
        if (sign != 0) {
          subtractCharges(rows, columns.chargeOf()[column] * chargeStride, sign);
        }
      }
      int first = 2 * columnShares.unknowns()[j] * test.size();
      addEntries(rowShares, count, half * columnShares.weights()[j], first);
    }
  }

  /** The entries of one source function with each test function: first the currents' part. */
  private void setEntries(int from, int withCurrent, int count) {
    double square = wavenumber * wavenumber;
    for (int i = 0; i < 2 * withCurrent; i++) {
      entries[i] = square * currents[from + i];
    }
    for (int i = 2 * withCurrent; i < 2 * count; i++) {
      entries[i] = 0;
    }
  }

  private void subtractCharges(FillShares rows, int from, int columnSign) {
    int[] chargeOf = rows.chargeOf();
    int[] signs = rows.chargeSigns();
    for (int row = rows.shares().usedFunctions() - 1; row >= 0; row--) {
      int at = from + 2 * chargeOf[row];
      entries[2 * row] -= signs[row] * columnSign * charges[at];
      entries[2 * row + 1] -= signs[row] * columnSign * charges[at + 1];
    }
  }

  private void addEntries(Shares shares, int count, double weight, int first) {
    for (int i = 0; i < count; i++) {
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

  private int functions(int domain, int component) {
    return component == NodeValues.SCALAR
        ? coupling.testShares(domain).chargeTerms()
        : test.basis(domain).currentFunctions();
  }

  /** The most rows that any component of a subdomain takes. */
  private static int functions(LocalBasis basis, FillShares shares) {
    return MomentKernels.padded(Math.max(basis.currentFunctions(), shares.chargeTerms()));
  }

  private int stride(int domain, int component) {
    return MomentKernels.padded(2 * functions(domain, component));
  }
}
