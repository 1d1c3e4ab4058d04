package org.temhorn.physics.internal.moments;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.temhorn.physics.internal.kernel.GaussRule;
import org.temhorn.physics.internal.mesh.Mesh;

/**
 * Integrates the far field over the sphere. It uses more points a cell than the matrix does, so its
 * agreement with the accepted power also tests the matrix's quadrature.
 */
final class RadiatedPower {
  private static final int ORDER = 3;

  private final Lanes lanes;
  private final List<Filament> filaments;
  private final float turnsPerMetre;
  private final float[] uy;
  private final float[] uz;

  private RadiatedPower(Lanes lanes, Mesh mesh, double wavenumber, float[] solution, int steps) {
    this.lanes = lanes;
    filaments = Filament.of(mesh, wavenumber, solution, ORDER);
    turnsPerMetre = (float) (wavenumber / (2 * Math.PI));
    uy = new float[steps];
    uz = new float[steps];
  }

  /** In watts, summed over cones around the x axis. */
  static double of(Lanes lanes, Mesh mesh, double wavenumber, float[] solution) {
    int modes = (int) (wavenumber * mesh.diameter() / 2) + 6;
    RadiatedPower power =
        new RadiatedPower(lanes, mesh, wavenumber, solution, Lanes.padded(modes + 4));
    GaussRule cones = GaussRule.of(2 * (modes / 2 + 2));
    double sum = 0;
    for (int i = cones.size() / 2; i < cones.size(); i++) {
      sum += 2 * cones.weight(i) * power.meanOnCone(2 * cones.node(i) - 1);
    }
    return 4 * Math.PI * sum * Filament.intensityPerUnit(wavenumber, mesh.symmetry());
  }

  private double meanOnCone(double ux) {
    int steps = uy.length;
    for (int i = 0; i < steps; i++) {
      double turn = Math.PI * (i + 0.5) / steps;
      uy[i] = (float) (Math.sqrt(1 - ux * ux) * Math.sin(turn));
      uz[i] = (float) (Math.sqrt(1 - ux * ux) * Math.cos(turn));
    }
    double[][] real = new double[3][steps];
    double[][] imaginary = new double[3][steps];
    float[][] phases = new float[4][steps];
    for (Filament filament : filaments) {
      lanes.phasors(turnsPerMetre * (float) filament.rib.y(), uy, steps, phases[0], phases[1]);
      lanes.phasors(turnsPerMetre * (float) filament.rib.z(), uz, steps, phases[2], phases[3]);
      Complex[] moments = momentsOf(filament, ux);
      for (int axis = 0; axis < 3; axis++) {
        float[] inY = phases[axis == CellPoints.Y ? 0 : 1];
        add(moments[axis], inY, phases[2], phases[3], real[axis], imaginary[axis]);
      }
    }
    return (transverse(real, ux) + transverse(imaginary, ux)) / steps;
  }

  /** Sideways current is odd in x and in y, and current along z is odd in y. */
  private Complex[] momentsOf(Filament filament, double ux) {
    float[] x = Arrays.copyOf(filament.x, Lanes.padded(filament.x.length));
    float[] cos = new float[x.length];
    float[] sin = new float[x.length];
    lanes.phasors((float) (turnsPerMetre * ux), x, x.length, cos, sin);
    Complex along = new Complex(dot(filament.alongReal, cos), dot(filament.alongImaginary, cos));
    return new Complex[] {
      new Complex(-dot(filament.sidewaysReal, sin), -dot(filament.sidewaysImaginary, sin)),
      along.multiply(filament.row.rise()),
      along.multiply(new Complex(0, filament.row.run()))
    };
  }

  private static double dot(float[] current, float[] phase) {
    double sum = 0;
    for (int i = 0; i < current.length; i++) {
      sum += current[i] * phase[i];
    }
    return sum;
  }

  private static void add(
      Complex moment, float[] inY, float[] cosZ, float[] sinZ, double[] real, double[] imaginary) {
    for (int i = 0; i < real.length; i++) {
      real[i] += inY[i] * (moment.getReal() * cosZ[i] - moment.getImaginary() * sinZ[i]);
      imaginary[i] += inY[i] * (moment.getReal() * sinZ[i] + moment.getImaginary() * cosZ[i]);
    }
  }

  private double transverse(double[][] field, double ux) {
    double sum = 0;
    for (int i = 0; i < uy.length; i++) {
      double radial = field[0][i] * ux + field[1][i] * uy[i] + field[2][i] * uz[i];
      for (double[] component : field) {
        sum += component[i] * component[i];
      }
      sum -= radial * radial;
    }
    return sum;
  }
}
