package org.temhorn.physics.internal.moments;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.temhorn.physics.geometry.FreeSpace;
import org.temhorn.physics.internal.mesh.Mesh;
import org.temhorn.physics.internal.mesh.Row;
import org.temhorn.physics.internal.mesh.Shape;
import org.temhorn.physics.internal.mesh.Symmetry;

/** A uniform impressed field on the strip that closes the gap, one volt over its meshed height. */
final class Port {
  private final float[] excitation;
  private final Symmetry symmetry;

  Port(Mesh mesh) {
    symmetry = mesh.symmetry();
    excitation = new float[mesh.unknowns()];
    double height = mesh.rows().stream().filter(Row::isPort).mapToDouble(Row::rise).sum();
    for (int index = 0; index < mesh.rows().size(); index++) {
      Row row = mesh.rows().get(index);
      for (int i = 0; row.isPort() && i < row.cells(); i++) {
        int cell = mesh.firstCell(index) + i;
        for (Shape shape : List.of(Shape.ENTERING, Shape.LEAVING)) {
          excitation[mesh.unknown(shape, cell)] +=
              (float) (mesh.share(shape, cell) * row.rise() / 2 / height);
        }
      }
    }
  }

  /** The right-hand side, which is real. */
  float[] excitation() {
    return excitation;
  }

  /** What turns a solution of M x = b into amperes. */
  static Complex amperesPerUnit(double wavenumber) {
    return new Complex(0, -4 * Math.PI * wavenumber / FreeSpace.IMPEDANCE);
  }

  Complex reflection(double wavenumber, float[] solution, double impedance) {
    Complex load =
        current(wavenumber, solution)
            .multiply(impedance * symmetry.copiesInX() / symmetry.copiesInY());
    return Complex.ONE.subtract(load).divide(load.add(1));
  }

  /** In watts, for the whole horn. */
  double acceptedPower(double wavenumber, float[] solution) {
    int copies = symmetry.copiesInX() * symmetry.copiesInY();
    return copies * current(wavenumber, solution).getReal() / 2;
  }

  private Complex current(double wavenumber, float[] solution) {
    double real = 0;
    double imaginary = 0;
    for (int i = 0; i < excitation.length; i++) {
      real += (double) excitation[i] * solution[2 * i];
      imaginary += (double) excitation[i] * solution[2 * i + 1];
    }
    return new Complex(real, imaginary).multiply(amperesPerUnit(wavenumber));
  }
}
