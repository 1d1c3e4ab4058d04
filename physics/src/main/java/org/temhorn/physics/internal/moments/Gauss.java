package org.temhorn.physics.internal.moments;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/** Gauss–Legendre rules on [0, 1]. */
final class Gauss {
  private static final GaussIntegratorFactory FACTORY = new GaussIntegratorFactory();
  private static final Map<Integer, Gauss> RULES = new ConcurrentHashMap<>();

  static final Gauss TWO = of(2);

  private final double[] nodes;
  private final double[] weights;

  private Gauss(int size) {
    GaussIntegrator rule = FACTORY.legendre(size, 0, 1);
    nodes = IntStream.range(0, size).mapToDouble(rule::getPoint).toArray();
    weights = IntStream.range(0, size).mapToDouble(rule::getWeight).toArray();
  }

  static Gauss of(int size) {
    return RULES.computeIfAbsent(size, Gauss::new);
  }

  int size() {
    return nodes.length;
  }

  double node(int index) {
    return nodes[index];
  }

  double weight(int index) {
    return weights[index];
  }
}
