package org.temhorn.physics.internal.radiation;

import java.util.Arrays;
import org.apache.commons.math3.complex.Complex;
import org.temhorn.physics.geometry.FreeSpace;
import org.temhorn.physics.internal.galerkin.Expansion;
import org.temhorn.physics.internal.galerkin.MomentKernels;
import org.temhorn.physics.internal.galerkin.NodeValues;
import org.temhorn.physics.internal.galerkin.Nodes;
import org.temhorn.physics.internal.kernel.GaussRule;
import org.temhorn.physics.internal.patch.Symmetry;
import org.temhorn.physics.internal.patch.Vec3;

/**
 * The current elements of a whole antenna, images included. Fields come out over −jkη / 4π, as
 * complex x, y and z with each real part before its imaginary part.
 */
public final class Radiator {
  private final MomentKernels kernels = MomentKernels.BEST;
  private final double wavenumber;
  private final int length;

  /** About the centre. */
  private final float[][] cloud;

  /** A complex row for each component. */
  private final float[][] elements;

  /** The nodes on one side of x = 0 come first. Their count, padded. */
  private final int halfLength;

  /** The y and z of their elements, doubled: in the E-plane, their images add just the same. */
  private final float[][] doubled = new float[3][];

  private final Vec3 centre;
  private final double radius;

  public Radiator(Expansion expansion, double wavenumber, NodeValues values) {
    this.wavenumber = wavenumber;
    Symmetry symmetry = expansion.mesh().symmetry();
    Nodes nodes = expansion.nodes();
    length = MomentKernels.padded(symmetry.images() * nodes.count());
    cloud = new float[3][length];
    elements = new float[NodeValues.COMPONENTS][2 * length];
    centre = centreOf(nodes, symmetry);
    double farthest = 0;
    for (int turn = 0, at = 0; turn < symmetry.images(); turn++) {
      int image = turn * 2 % symmetry.images() + turn * 2 / symmetry.images();
      for (int node = 0; node < nodes.count(); node++, at++) {
        Vec3 point = symmetry.reflect(image, nodes.point(node)).minus(centre);
        farthest = Math.max(farthest, point.dot(point));
        cloud[0][at] = (float) point.x();
        cloud[1][at] = (float) point.y();
        cloud[2][at] = (float) point.z();
      }
      for (int component = 0; component < NodeValues.COMPONENTS; component++) {
        int parity =
            component == NodeValues.SCALAR
                ? symmetry.chargeParity()
                : symmetry.currentParity(component);
        int sign = Symmetry.sign(image, parity);
        copy(values.real(component), sign, elements[component], turn * nodes.count());
        copy(values.imaginary(component), sign, elements[component], length + turn * nodes.count());
      }
    }
    radius = Math.sqrt(farthest);
    int half = symmetry.images() / 2 * nodes.count();
    halfLength = MomentKernels.padded(half);
    for (int axis = 1; axis < 3; axis++) {
      doubled[axis] = new float[2 * halfLength];
      for (int i = 0; i < half; i++) {
        doubled[axis][i] = 2 * elements[axis][i];
        doubled[axis][halfLength + i] = 2 * elements[axis][length + i];
      }
    }
    // The padding carries no current, and must not lie where a near field is asked for.
    for (float[] coordinates : cloud) {
      Arrays.fill(coordinates, symmetry.images() * nodes.count(), length, coordinates[0]);
    }
  }

  /** The highest harmonic in angle that the far field holds, with its phase from the centre. */
  int harmonics() {
    double size = wavenumber * radius;
    return (int) Math.ceil(size + 3.2 * Math.cbrt(size) + 2);
  }

  /** The sum of the current elements as seen from a direction, with phase from the centre. */
  double[] moment(Vec3 direction) {
    boolean isInEPlane = direction.x() == 0;
    int count = isInEPlane ? halfLength : length;
    float[] paths = new float[count];
    float[] phasors = new float[2 * count];
    float[] xs = cloud[0];
    float[] ys = cloud[1];
    float[] zs = cloud[2];
    float x = (float) direction.x();
    float y = (float) direction.y();
    float z = (float) direction.z();
    for (int i = 0; i < paths.length; i++) {
      paths[i] = x * xs[i] + y * ys[i] + z * zs[i];
    }
    kernels.phasors((float) (wavenumber / (2 * Math.PI)), paths, count, phasors, 0);
    double[] moment = new double[6];
    for (int axis = isInEPlane ? 1 : 0; axis < 3; axis++) {
      addProduct(phasors, isInEPlane ? doubled[axis] : elements[axis], 1, moment, axis);
    }
    return moment;
  }

  /** r E exp(jkr), with r from the origin. */
  public Complex[] farField(Vec3 direction) {
    double[] moment = moment(direction);
    Vec3 real = across(new Vec3(moment[0], moment[2], moment[4]), direction);
    Vec3 imaginary = across(new Vec3(moment[1], moment[3], moment[5]), direction);
    Complex shift = new Complex(0, wavenumber * direction.dot(centre)).exp();
    Complex[] field = new Complex[3];
    Arrays.setAll(field, i -> shift.multiply(new Complex(real.along(i), imaginary.along(i))));
    return field;
  }

  public Complex[] nearField(Vec3 point) {
    Vec3 offset = point.minus(centre);
    float[] from = {(float) offset.x(), (float) offset.y(), (float) offset.z()};
    float[] distances = new float[length];
    float[] green = new float[2 * length];
    float[] radialSlope = new float[2 * length];
    float[] gradient = new float[2 * length];
    kernels.distances(from, cloud, 0, length, distances);
    kernels.phasors((float) (-wavenumber / (2 * Math.PI)), distances, length, green, 0);
    kernels.divide(green, 0, distances, length);
    kernels.radialSlope((float) wavenumber, distances, green, 0, length, radialSlope);
    double[] sums = new double[6];
    Complex[] field = new Complex[3];
    for (int axis = 0; axis < 3; axis++) {
      kernels.timesOffset(radialSlope, cloud[axis], from[axis], length, gradient, 0);
      addProduct(green, elements[axis], 1, sums, axis);
      addProduct(gradient, elements[NodeValues.SCALAR], -1 / (wavenumber * wavenumber), sums, axis);
      field[axis] = new Complex(sums[2 * axis], sums[2 * axis + 1]);
    }
    return field;
  }

  /** In watts, for elements in rms ampere metres: the far field, integrated over the sphere. */
  public double power() {
    GaussRule polar = GaussRule.of(harmonics() + 1);
    int azimuths = harmonics() + 1;
    double integral = 0;
    for (int i = 0; i < polar.size(); i++) {
      double z = 2 * polar.node(i) - 1;
      double ring = Math.sqrt(1 - z * z);
      for (int j = 0; j < azimuths; j++) {
        double azimuth = Math.PI * (j + 0.5) / azimuths;
        Vec3 direction = new Vec3(ring * Math.sin(azimuth), ring * Math.cos(azimuth), z);
        integral += polar.weight(i) / azimuths * squareAcross(moment(direction), direction);
      }
    }
    return isotropicPower(integral);
  }

  /** The power that a square moment would carry if every direction had it. */
  double isotropicPower(double squareMoment) {
    return wavenumber * wavenumber * FreeSpace.IMPEDANCE / (4 * Math.PI) * squareMoment;
  }

  static double squareAcross(double[] moment, Vec3 direction) {
    Vec3 real = across(new Vec3(moment[0], moment[2], moment[4]), direction);
    Vec3 imaginary = across(new Vec3(moment[1], moment[3], moment[5]), direction);
    return real.dot(real) + imaginary.dot(imaginary);
  }

  private static Vec3 across(Vec3 vector, Vec3 direction) {
    return vector.minus(direction.times(vector.dot(direction)));
  }

  private void addProduct(float[] row, float[] other, double weight, double[] sums, int axis) {
    int count = row.length / 2;
    sums[2 * axis] +=
        weight
            * (kernels.dot(row, 0, other, 0, count) - kernels.dot(row, count, other, count, count));
    sums[2 * axis + 1] +=
        weight
            * (kernels.dot(row, 0, other, count, count) + kernels.dot(row, count, other, 0, count));
  }

  private static void copy(double[] values, int sign, float[] to, int at) {
    for (int i = 0; i < values.length; i++) {
      to[at + i] = (float) (sign * values[i]);
    }
  }

  private static Vec3 centreOf(Nodes nodes, Symmetry symmetry) {
    double[] least = {0, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY};
    double[] most = {0, Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY};
    for (int node = 0; node < nodes.count(); node++) {
      for (int axis = 1; axis < 3; axis++) {
        least[axis] = Math.min(least[axis], nodes.point(node).along(axis));
        most[axis] = Math.max(most[axis], nodes.point(node).along(axis));
      }
    }
    double y = symmetry == Symmetry.QUARTER ? 0 : (least[1] + most[1]) / 2;
    return new Vec3(0, y, (least[2] + most[2]) / 2);
  }
}
