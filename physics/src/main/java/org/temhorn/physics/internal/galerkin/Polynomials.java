package org.temhorn.physics.internal.galerkin;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.temhorn.physics.internal.kernel.GaussRule;
import org.temhorn.physics.internal.patch.Legendre;

/**
 * The basis in one direction of a patch: each function's value at each Gauss node, times the node's
 * weight.
 *
 * <p>A current along this direction is a flow: 1 − t, t, or the integral of a Legendre polynomial
 * of degree 1 or more. Across it, and in the charge, the functions are those polynomials themselves
 * (after Jørgensen, Volakis, Meincke and Breinbjerg, IEEE Trans. AP 52(11), 2004).
 */
final class Polynomials {
  private record Size(int order, int nodes) {}

  private static final Map<Size, Polynomials> KNOWN = new ConcurrentHashMap<>();

  private final double[][] legendre;
  private final double[][] flows;

  private Polynomials(Size size) {
    GaussRule rule = GaussRule.of(size.nodes);
    legendre = new double[size.order][size.nodes];
    flows = new double[size.order + 1][size.nodes];
    for (int i = 0; i < size.nodes; i++) {
      double[] values = Legendre.values(size.order, rule.node(i));
      double[] integrals = Legendre.integrals(size.order, rule.node(i));
      flows[0][i] = rule.weight(i) * (1 - rule.node(i));
      for (int n = 0; n < size.order; n++) {
        legendre[n][i] = rule.weight(i) * values[n];
        flows[n + 1][i] = rule.weight(i) * integrals[n];
      }
    }
  }

  static Polynomials of(int order, int nodes) {
    return KNOWN.computeIfAbsent(new Size(order, nodes), Polynomials::new);
  }

  double[][] legendre() {
    return legendre;
  }

  double[][] flows() {
    return flows;
  }
}
