package org.temhorn.physics.internal.sweep;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.geometry.FreeSpace;
import org.temhorn.physics.internal.Parallel;
import org.temhorn.physics.internal.algebra.DenseAlgebra;
import org.temhorn.physics.internal.galerkin.Coupling;
import org.temhorn.physics.internal.galerkin.Expansion;
import org.temhorn.physics.internal.mesher.MeshPlan;
import org.temhorn.physics.internal.patch.Symmetry;
import org.temhorn.physics.response.LinkPoint;
import org.temhorn.physics.response.Sampling;

/**
 * Solves two horns that face each other, with every echo between them.
 *
 * <p>Each horn's own matrix is filled where it stands alone, as single precision would blur its
 * details far from the origin. Two equal horns mirror each other, so their even and their odd
 * currents are solved apart, for a quarter of the work.
 */
public final class LinkSolver {
  private final DenseAlgebra algebra = DenseAlgebra.best();
  private final Coupling first;
  private final Coupling second;
  private final Coupling between;
  private final boolean areEqual;
  private final double portImpedance;

  /** The admittances of a two-port. */
  private record Admittances(Complex y11, Complex y21, Complex y12, Complex y22) {}

  private LinkSolver(
      SolverSettings settings, Expansion one, Expansion other, double mirror, double impedance) {
    areEqual = one.equals(other);
    portImpedance = impedance;
    double digits = settings.digits();
    first = new Coupling(one, one, digits, false, settings.threads());
    second = areEqual ? first : new Coupling(other, other, digits, false, settings.threads());
    Expansion facing = new Expansion(other.mesh().mirroredIn(mirror));
    between = new Coupling(one, facing, digits, false, settings.threads());
  }

  /** The link at each match frequency, with the apertures this distance apart. */
  public static List<LinkPoint> solve(
      SolverSettings settings, Assembly one, Assembly other, double distance, Sampling sampling) {
    Symmetry symmetry = MeshPlan.symmetry(Stream.of(one, other));
    double[] frequencies = sampling.matchFrequencies();
    Sampling matchOnly = new Sampling(sampling.portImpedance(), frequencies, new double[0], 5);
    double mirror = (one.apertureZ() + distance + other.apertureZ()) / 2;
    Progress progress = new Progress(settings.progress(), frequencies.length);
    Runnable step = progress.steps(1, 1);
    List<LinkPoint> points = new ArrayList<>();
    for (SubBand band : new BandSplitter(one, symmetry, settings.resolution()).split(matchOnly)) {
      List<Double> within = band.frequencies();
      Expansion near = new Expansion(band.plan().mesh());
      double top = within.get(within.size() - 1);
      Expansion far =
          one.equals(other)
              ? near
              : new Expansion(new MeshPlan(other, top, settings.resolution(), symmetry).mesh());
      LinkSolver solver = new LinkSolver(settings, near, far, mirror, sampling.portImpedance());
      points.addAll(
          Parallel.map(
              Memory.atOnce(settings.threads(), (long) near.size() + far.size()),
              within.size(),
              i -> {
                LinkPoint point = solver.at(within.get(i), band.wavenumber(within.get(i)));
                step.run();
                return point;
              }));
    }
    progress.finish();
    points.sort(Comparator.comparingDouble(LinkPoint::frequency));
    return List.copyOf(points);
  }

  private LinkPoint at(double frequency, double wavenumber) {
    Admittances y = areEqual ? evenAndOdd(wavenumber) : together(wavenumber);
    // A tiny horn is solved at a higher wavenumber, and its admittance is a capacitor's.
    double ratio = FreeSpace.wavenumber(frequency) / wavenumber;
    double z1 = ratio * Terminals.impedance(first.test().mesh(), portImpedance);
    double z2 = ratio * Terminals.impedance(second.test().mesh(), portImpedance);
    Complex y11 = y.y11.multiply(z1);
    Complex y22 = y.y22.multiply(z2);
    Complex y21 = y.y21.multiply(Math.sqrt(z1 * z2));
    Complex y12 = y.y12.multiply(Math.sqrt(z1 * z2));
    Complex across = y12.multiply(y21);
    Complex determinant = y11.add(1).multiply(y22.add(1)).subtract(across);
    return new LinkPoint(
        frequency,
        Complex.ONE.subtract(y11).multiply(y22.add(1)).add(across).divide(determinant),
        y21.multiply(-2).divide(determinant),
        y12.multiply(-2).divide(determinant),
        Complex.ONE.subtract(y22).multiply(y11.add(1)).add(across).divide(determinant));
  }

  private Admittances evenAndOdd(double wavenumber) {
    double[] even = first.matrix(wavenumber);
    double[] odd = between.matrix(wavenumber);
    for (int i = 0; i < even.length; i++) {
      double own = even[i];
      even[i] = own + odd[i];
      odd[i] = own - odd[i];
    }
    Complex sum = ownAdmittance(even, wavenumber);
    Complex difference = ownAdmittance(odd, wavenumber);
    Complex own = sum.add(difference).divide(2);
    Complex mutual = sum.subtract(difference).divide(2);
    return new Admittances(own, mutual, mutual, own);
  }

  private Complex ownAdmittance(double[] matrix, double wavenumber) {
    Expansion horn = first.test();
    double[] solution = algebra.solve(matrix, horn.size(), horn.excitation());
    return Terminals.ownAdmittance(
        horn.mesh(), wavenumber, Terminals.reaction(horn.excitation(), solution, 0));
  }

  private Admittances together(double wavenumber) {
    Expansion one = first.test();
    Expansion other = second.test();
    int size = one.size() + other.size();
    double[] matrix = new double[2 * size * size];
    place(first.matrix(wavenumber), one.size(), matrix, size, 0, 0);
    place(second.matrix(wavenumber), other.size(), matrix, size, one.size(), one.size());
    place(between.matrix(wavenumber), one.size(), matrix, size, 0, one.size());
    double[] drives = new double[4 * size];
    System.arraycopy(one.excitation(), 0, drives, 0, 2 * one.size());
    System.arraycopy(other.excitation(), 0, drives, 2 * (size + one.size()), 2 * other.size());
    double[] x = algebra.solve(matrix, size, drives);
    return new Admittances(
        Terminals.ownAdmittance(one.mesh(), wavenumber, Terminals.reaction(one.excitation(), x, 0)),
        Terminals.admittance(
            other.mesh(), wavenumber, Terminals.reaction(other.excitation(), x, one.size())),
        Terminals.admittance(one.mesh(), wavenumber, Terminals.reaction(one.excitation(), x, size)),
        Terminals.ownAdmittance(
            other.mesh(),
            wavenumber,
            Terminals.reaction(other.excitation(), x, size + one.size())));
  }

  /** Copies a block of this many rows into a symmetric matrix, and into its mirror place. */
  private static void place(
      double[] block, int rows, double[] matrix, int size, int top, int left) {
    for (int i = 0; i < block.length; i++) {
      int row = top + i / 2 % rows;
      int column = left + i / 2 / rows;
      matrix[2 * (column * size + row) + i % 2] = block[i];
      matrix[2 * (row * size + column) + i % 2] = block[i];
    }
  }
}
