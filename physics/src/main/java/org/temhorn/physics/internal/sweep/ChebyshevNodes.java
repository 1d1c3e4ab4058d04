package org.temhorn.physics.internal.sweep;

import java.util.Arrays;

/** The extrema of a Chebyshev polynomial on an interval, and interpolation through them. */
final class ChebyshevNodes {
  private final double[] nodes;

  ChebyshevNodes(double low, double high, int count) {
    nodes = new double[count];
    Arrays.setAll(nodes, i -> low + (high - low) * (1 - Math.cos(Math.PI * i / (count - 1))) / 2);
  }

  int size() {
    return nodes.length;
  }

  double at(int index) {
    return nodes[index];
  }

  /** Each node's weight in the value at a point, by the barycentric formula. */
  double[] weights(double point) {
    double[] weights = new double[nodes.length];
    double total = 0;
    for (int i = 0; i < nodes.length; i++) {
      double distance = point == nodes[i] ? 1e-100 : point - nodes[i];
      double half = i == 0 || i == nodes.length - 1 ? 0.5 : 1;
      weights[i] = (i % 2 == 0 ? half : -half) / distance;
      total += weights[i];
    }
    for (int i = 0; i < nodes.length; i++) {
      weights[i] /= total;
    }
    return weights;
  }
}
