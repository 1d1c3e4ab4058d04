package org.temhorn.physics.internal.galerkin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.temhorn.physics.geometry.FreeSpace;
import org.temhorn.physics.internal.patch.Vec3;

/** The Gauss nodes of a mesh: those of its patches in their order, then of its faces and cells. */
public final class Nodes {
  private final int[] starts;
  private final List<LocalBasis.Node> nodes = new ArrayList<>();
  private final double[] resistances;

  /** The real and the imaginary part of 1 / (εr − 1), over the node's volume. */
  private final double[][] elastances;

  /** The nodes of films and of bodies. */
  private final int[] resisting;

  private final float[][] cloud;

  Nodes(List<LocalBasis> bases) {
    starts = new int[bases.size() + 1];
    for (int domain = 0; domain < bases.size(); domain++) {
      nodes.addAll(bases.get(domain).nodes());
      starts[domain + 1] = nodes.size();
    }
    resistances = new double[count()];
    elastances = new double[2][count()];
    cloud = new float[3][count() + MomentKernels.GROUP];
    // The padding lies off the mesh, which has no negative x.
    Arrays.fill(cloud[0], -1e3f);
    for (int domain = 0; domain < bases.size(); domain++) {
      Complex inverse = bases.get(domain).inverseSusceptibility();
      for (int node = starts[domain]; node < starts[domain + 1]; node++) {
        resistances[node] = bases.get(domain).sheetResistance() / measure(node);
        elastances[0][node] = inverse.getReal() / measure(node);
        elastances[1][node] = inverse.getImaginary() / measure(node);
        for (int axis = 0; axis < 3; axis++) {
          cloud[axis][node] = (float) point(node).along(axis);
        }
      }
    }
    resisting =
        IntStream.range(0, count())
            .filter(
                node ->
                    resistances[node] != 0 || elastances[0][node] != 0 || elastances[1][node] != 0)
            .toArray();
  }

  public int count() {
    return starts[starts.length - 1];
  }

  /** The first node of a subdomain; one past the last subdomain, the count. */
  public int start(int domain) {
    return starts[domain];
  }

  int count(int domain) {
    return starts[domain + 1] - starts[domain];
  }

  public Vec3 point(int node) {
    return nodes.get(node).point();
  }

  /** The area or the volume that a node stands for. */
  public double measure(int node) {
    return nodes.get(node).measure();
  }

  /** The power dissipated at a node, over the square of its current element. */
  public double resistance(int node, double wavenumber) {
    return resistances[node] + FreeSpace.IMPEDANCE / wavenumber * elastances[1][node];
  }

  /**
   * What the material adds to a node's own vector kernel: −j 4π Z / (kη), where Z is the field that
   * drives a unit current element through it. Part 0 is real, and part 1 imaginary.
   */
  double materialTerm(int node, int part, double wavenumber) {
    return part == 0
        ? -4 * Math.PI * elastances[0][node] / (wavenumber * wavenumber)
        : -4 * Math.PI * resistance(node, wavenumber) / (FreeSpace.IMPEDANCE * wavenumber);
  }

  /** Adds a multiple of the material's term times some current elements to some potentials. */
  void addMaterialDrop(
      double factor, NodeValues elements, double wavenumber, NodeValues potentials) {
    for (int node : resisting) {
      double real = factor * materialTerm(node, 0, wavenumber);
      double imaginary = factor * materialTerm(node, 1, wavenumber);
      for (int axis = 0; axis < 3; axis++) {
        double re = elements.real(axis)[node];
        double im = elements.imaginary(axis)[node];
        potentials.real(axis)[node] += real * re - imaginary * im;
        potentials.imaginary(axis)[node] += real * im + imaginary * re;
      }
    }
  }

  Vec3 tangent(int node, int family) {
    return nodes.get(node).tangents()[family];
  }

  /** The x, y and z of all nodes in single precision, with room to read a group past the end. */
  float[][] cloud() {
    return cloud;
  }

  /** A node as the kernels see it. */
  Vec3 rounded(int node) {
    return new Vec3(cloud[0][node], cloud[1][node], cloud[2][node]);
  }
}
