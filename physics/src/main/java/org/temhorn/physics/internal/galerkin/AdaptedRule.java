package org.temhorn.physics.internal.galerkin;

import org.temhorn.physics.internal.kernel.GaussRule;
import org.temhorn.physics.internal.patch.Grading;

/**
 * A rule for one direction of a patch, fitted to an integrand with a pair of complex singularities.
 * Far from them it is the patch's own Gauss rule, nearer a longer one, and close by one that a sinh
 * map crowds toward them (Johnston and Elliott, Int. J. Numer. Meth. Eng. 62, 2005).
 */
final class AdaptedRule {
  private static final int LONGEST = 48;

  /** A crowded rule has up to four parts. */
  static final int MOST_POINTS = 4 * LONGEST;

  /** How far the crowding reaches, in mean spacings of the nodes. */
  private static final double ZONE = 1.5;

  private final int nodes;
  private final Grading grading;
  private final boolean splits;
  private final double effort;
  private final double[] knots;
  private final double[] scales;
  private final double ownEllipse;
  private final double longerEllipse;
  private final Points own;
  private final Points longer;
  private final Points crowded;
  private final double[] products;

  /** Points of a rule, each with its share in the value at each of the patch's nodes. */
  static final class Points {
    private final double[] fractions;
    private final double[] shares;
    private final boolean areNodes;
    private int count;

    private Points(int most, int nodes, boolean areNodes) {
      fractions = new double[most];
      shares = new double[most * nodes];
      this.areNodes = areNodes;
    }

    int count() {
      return count;
    }

    /** How far across the patch a point lies. */
    double fraction(int point) {
      return fractions[point];
    }

    /** For each point in turn, its weight times each node's Lagrange polynomial over its weight. */
    double[] shares() {
      return shares;
    }

    /** Whether the points are the nodes, so that the shares are the identity. */
    boolean areNodes() {
      return areNodes;
    }
  }

  /**
   * @param digits the natural logarithm of the accuracy to aim for, without its sign
   * @param splits whether the integrand may be singular on the real axis too
   */
  AdaptedRule(int nodes, Grading grading, double digits, boolean splits) {
    this.nodes = nodes;
    this.grading = grading;
    this.splits = splits;
    effort = (splits ? 0.18 : 0.085) * digits;
    GaussRule gauss = GaussRule.of(nodes);
    knots = new double[nodes];
    scales = new double[nodes];
    products = new double[nodes];
    for (int i = 0; i < nodes; i++) {
      knots[i] = gauss.node(i);
      scales[i] = 1 / gauss.weight(i);
      for (int other = 0; other < nodes; other++) {
        scales[i] /= other == i ? 1 : gauss.node(i) - gauss.node(other);
      }
    }
    own = plain(gauss);
    longer = plain(GaussRule.of(Math.min(LONGEST, 2 * nodes)));
    crowded = new Points(MOST_POINTS, nodes, false);
    ownEllipse = Math.cosh(digits / (2 * nodes));
    longerEllipse = Math.cosh(digits / (2 * longer.count - nodes / 2.0));
  }

  /** How far off a singularity must be, over the patch's length, for its own rule to serve. */
  double reach() {
    return grading.stretch() * Math.sqrt(ownEllipse * ownEllipse - 1) / 2;
  }

  /** The points for singularities at this fraction of the way across, ± j times the height. */
  Points around(double fraction, double height) {
    double centre = fraction;
    double width = height;
    if (grading != Grading.EVEN) {
      double real = grading == Grading.TO_START ? fraction : 1 - fraction;
      double modulus = Math.sqrt(real * real + height * height);
      double root = Math.sqrt((modulus + real) / 2);
      width = real > 0 ? height / (2 * root) : Math.sqrt((modulus - real) / 2);
      centre = grading == Grading.TO_START ? root : 1 - root;
    }
    double ellipse =
        Math.sqrt(centre * centre + width * width)
            + Math.sqrt((1 - centre) * (1 - centre) + width * width);
    if (ellipse > longerEllipse) {
      return ellipse > ownEllipse ? own : longer;
    }
    double within = Math.max(0, Math.min(1, centre));
    width = Math.max(1e-9, Math.max(width, Math.abs(centre - within)));
    // The map stretches a polynomial of high degree too much, so it serves only nearby.
    double zone = Math.max(3 * width, ZONE / nodes);
    double start = within > 2 * zone ? within - zone : 0;
    double end = 1 - within > 2 * zone ? within + zone : 1;
    crowded.count = 0;
    if (start > 0) {
      spread(0, start);
    }
    if (splits && Math.min(within - start, end - within) > 2 * width) {
      crowd(within, width, start, within);
      crowd(within, width, within, end);
    } else {
      crowd(within, width, start, end);
    }
    if (end < 1) {
      spread(end, 1);
    }
    return crowded;
  }

  private void spread(double start, double end) {
    GaussRule gauss = rule(effort * (2.5 + 0.75 * degree(start, end)));
    for (int i = 0; i < gauss.size(); i++) {
      add(crowded, start + gauss.node(i) * (end - start), gauss.weight(i) * (end - start));
    }
  }

  /** About what degree a polynomial of the patch has on a part of it. */
  private double degree(double start, double end) {
    return nodes * Math.sqrt(end - start);
  }

  private static GaussRule rule(double points) {
    return GaussRule.of(Math.min(LONGEST, 1 + (int) points));
  }

  private void crowd(double centre, double width, double start, double end) {
    double from = -inverseSinh((centre - start) / width);
    double to = inverseSinh((end - centre) / width);
    GaussRule gauss = rule(1 + effort * (0.9 + 0.5 * degree(start, end)) * Math.sqrt(to - from));
    for (int i = 0; i < gauss.size(); i++) {
      double grown = Math.exp(from + gauss.node(i) * (to - from));
      double shrunk = 1 / grown;
      add(
          crowded,
          centre + width * (grown - shrunk) / 2,
          gauss.weight(i) * (to - from) * width * (grown + shrunk) / 2);
    }
  }

  private Points plain(GaussRule gauss) {
    Points points = new Points(gauss.size(), nodes, gauss.size() == nodes);
    for (int i = 0; i < gauss.size(); i++) {
      add(points, gauss.node(i), gauss.weight(i));
    }
    return points;
  }

  private void add(Points points, double parameter, double weight) {
    int at = points.count * nodes;
    points.fractions[points.count++] = grading.fraction(parameter);
    double product = weight;
    for (int i = 0; i < nodes; i++) {
      products[i] = product * scales[i];
      product *= parameter - knots[i];
    }
    product = 1;
    for (int i = nodes - 1; i >= 0; i--) {
      points.shares[at + i] = products[i] * product;
      product *= parameter - knots[i];
    }
  }

  private static double inverseSinh(double value) {
    return Math.log(value + Math.sqrt(value * value + 1));
  }
}
