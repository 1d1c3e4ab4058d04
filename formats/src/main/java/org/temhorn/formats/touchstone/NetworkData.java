package org.temhorn.formats.touchstone;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexField;
import org.apache.commons.math3.linear.FieldDecompositionSolver;
import org.apache.commons.math3.linear.FieldLUDecomposition;
import org.apache.commons.math3.linear.FieldMatrix;
import org.apache.commons.math3.linear.MatrixUtils;

/**
 * The numbers of a Touchstone file, with what its options and keywords say of them.
 *
 * @param references in ohms, one for each port; empty if the option line's serves them all
 */
record NetworkData(
    OptionLine options, boolean version2, List<Double> references, List<DataRow> rows) {
  static final String FORMAT_ADVICE =
      "check that the option line says RI, MA or DB as the data needs (MA if none)";

  /** A frequency, then two numbers for each parameter. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and a file has many.
  record DataRow(TouchstoneLine line, double[] numbers) {}

  double reference(int port) {
    return port < references.size() ? references.get(port) : options.resistance();
  }

  /** How many complex values a row holds. */
  int parameters() {
    return rows.isEmpty() ? 1 : rows.get(0).numbers().length / 2;
  }

  /**
   * With every other port ending in its reference.
   *
   * @param isNormalized whether Z and Y are multiples of the reference, or else ohms and siemens
   */
  Complex s11(DataRow row, boolean isNormalized) {
    if (options.parameter() == OptionLine.NetworkParameter.S) {
      return value(row, 0);
    }
    int ports = (int) Math.round(Math.sqrt(parameters()));
    if (ports * ports != parameters()) {
      throw row.line().error("expected a full matrix of Z or Y; save the file as S parameters");
    }
    boolean isZ = options.parameter() == OptionLine.NetworkParameter.Z;
    // S = I - 2 (z + I)^-1 = 2 (y + I)^-1 - I; its first entry is that of the transpose too.
    FieldMatrix<Complex> matrix =
        MatrixUtils.createFieldIdentityMatrix(ComplexField.getInstance(), ports);
    for (int i = 0; i < parameters(); i++) {
      double ohms = isNormalized ? 1 : Math.sqrt(reference(i / ports) * reference(i % ports));
      matrix.addToEntry(i / ports, i % ports, value(row, i).multiply(isZ ? 1 / ohms : ohms));
    }
    FieldDecompositionSolver<Complex> solver = new FieldLUDecomposition<>(matrix).getSolver();
    if (!solver.isNonSingular()) {
      return Complex.INF;
    }
    Complex s11 = solver.getInverse().getEntry(0, 0).multiply(2).subtract(1);
    return isZ ? s11.negate() : s11;
  }

  private Complex value(DataRow row, int index) {
    double first = row.numbers()[1 + 2 * index];
    if (options.format() == ComplexFormat.DB && first == Double.NEGATIVE_INFINITY) {
      return Complex.ZERO;
    }
    if (!Double.isFinite(first + row.numbers()[2 + 2 * index])) {
      throw row.line().error("expected a number, but found nan or inf");
    }
    if (options.format() == ComplexFormat.MA && first < 0) {
      throw row.line().error("a magnitude cannot be negative; " + FORMAT_ADVICE);
    }
    return options.format().value(first, row.numbers()[2 + 2 * index]);
  }
}
