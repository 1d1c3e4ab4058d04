package org.temhorn.physics.internal.moments;

import java.util.ArrayList;
import java.util.List;
import org.temhorn.physics.geometry.FreeSpace;
import org.temhorn.physics.internal.kernel.GaussRule;
import org.temhorn.physics.internal.mesh.Mesh;
import org.temhorn.physics.internal.mesh.Rib;
import org.temhorn.physics.internal.mesh.Row;
import org.temhorn.physics.internal.mesh.Shape;
import org.temhorn.physics.internal.mesh.Symmetry;

/**
 * Current elements along one rib. They share y and z, so the radiation integral splits into a sum
 * across the rib and one phase factor.
 */
final class Filament {
  final Rib rib;
  final Row row;
  final float[] x;

  /** The current along the row at each x; times the row's rise and run, that along y and z. */
  final float[] alongReal;

  final float[] alongImaginary;
  final float[] sidewaysReal;
  final float[] sidewaysImaginary;

  private Filament(
      Mesh mesh, int index, double wavenumber, float[] solution, GaussRule rule, int node) {
    row = mesh.rows().get(index);
    double a = rule.node(node);
    rib = row.at(a);
    double slope = rule.size() == 2 ? CellPoints.slopeWeight(row, wavenumber) : 1;
    x = new float[row.cells() * rule.size()];
    alongReal = new float[x.length];
    alongImaginary = new float[x.length];
    sidewaysReal = new float[x.length];
    sidewaysImaginary = new float[x.length];
    for (int cell = 0; cell < row.cells(); cell++) {
      int number = mesh.firstCell(index) + cell;
      for (Shape shape : Shape.ALL) {
        double share = mesh.share(shape, number) * rule.weight(node);
        double real = share * solution[2 * mesh.unknown(shape, number)];
        double imaginary = share * solution[2 * mesh.unknown(shape, number) + 1];
        double[] c = mesh.sideways(shape, number);
        for (int j = 0; j < rule.size(); j++) {
          int i = cell * rule.size() + j;
          double b = rule.node(j);
          double along =
              shape.isLengthwise() ? rule.weight(j) * shape.ramp(0.5 + slope * (a - 0.5)) : 0;
          double sideways = rule.weight(j) * (c[0] + c[1] * a + (c[2] + c[3] * a) * b);
          x[i] = (float) (row.across(cell, b) * rib.halfWidth());
          alongReal[i] += (float) (along * real);
          alongImaginary[i] += (float) (along * imaginary);
          sidewaysReal[i] += (float) (sideways * real);
          sidewaysImaginary[i] += (float) (sideways * imaginary);
        }
      }
    }
  }

  /** The solved current as elements, with this many Gauss points along each side of a cell. */
  static List<Filament> of(Mesh mesh, double wavenumber, float[] solution, int order) {
    GaussRule rule = GaussRule.of(order);
    List<Filament> filaments = new ArrayList<>();
    for (int row = 0; row < mesh.rows().size(); row++) {
      for (int node = 0; node < order; node++) {
        filaments.add(new Filament(mesh, row, wavenumber, solution, rule, node));
      }
    }
    return filaments;
  }

  /** The radiation intensity, in watts a steradian, for a radiation integral of one. */
  static double intensityPerUnit(double wavenumber, Symmetry symmetry) {
    double field =
        wavenumber
            * symmetry.copiesInX()
            * symmetry.copiesInY()
            * Port.amperesPerUnit(wavenumber).abs();
    return FreeSpace.IMPEDANCE * field * field / (32 * Math.PI * Math.PI);
  }
}
