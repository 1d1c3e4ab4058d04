package org.temhorn.physics.internal.kernel;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/** Gauss–Legendre nodes on [0, 1]. A long rule is made of equal panels, which are cheap to find. */
public final class GaussRule {
  private static final int LONGEST_PANEL = 48;

  private static final Map<Integer, GaussRule> KNOWN = new ConcurrentHashMap<>();

  /** It finds each order from all the lower ones, and remembers them. */
  private static final GaussIntegratorFactory FACTORY = new GaussIntegratorFactory();

  private final double[] nodes;
  private final double[] weights;

  private GaussRule(int least) {
    int panels = least <= LONGEST_PANEL ? 1 : (least * 5 / 4 + LONGEST_PANEL - 1) / LONGEST_PANEL;
    int order = Math.min(least, LONGEST_PANEL);
    GaussIntegrator panel = panel(order);
    nodes = new double[panels * order];
    weights = new double[nodes.length];
    for (int i = 0; i < nodes.length; i++) {
      int before = i / order;
      nodes[i] = (before + panel.getPoint(i % order)) / panels;
      weights[i] = panel.getWeight(i % order) / panels;
    }
  }

  /** A rule with this many nodes; beyond one panel, with enough more to be as exact. */
  public static GaussRule of(int nodes) {
    GaussRule known = KNOWN.get(nodes);
    return known != null ? known : KNOWN.computeIfAbsent(nodes, GaussRule::new);
  }

  private static synchronized GaussIntegrator panel(int order) {
    return FACTORY.legendre(order, 0, 1);
  }

  public int size() {
    return nodes.length;
  }

  public double node(int index) {
    return nodes[index];
  }

  public double weight(int index) {
    return weights[index];
  }
}
