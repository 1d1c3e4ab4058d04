package org.temhorn.physics.internal.galerkin;

import org.jspecify.annotations.Nullable;
import org.temhorn.physics.internal.Parallel;
import org.temhorn.physics.internal.patch.Symmetry;
import org.temhorn.physics.internal.patch.Vec3;

/**
 * What the Green's function between two nearby nodes lacks, because Gauss's rule cannot follow its
 * terms 1 / R and −k²R / 2. The lack does not depend on frequency. Between subdomains of one kind
 * it is found from each side and averaged, which keeps the matrix symmetric.
 */
final class NearTerms {
  /** The kinds of correction: to the function, then to its gradient's x, y and z. */
  static final int KINDS = 4;

  /** By kind, then by test node, then by source node, the corrections for 1 / R and for R. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Block(float[] inverse, float[] linear) {}

  private final Expansion test;
  private final Expansion source;
  private final boolean isSelf;
  private final int kinds;
  private final double digits;

  /**
   * By image, test subdomain and source subdomain; of a mesh with itself, only the upper triangle.
   */
  private final @Nullable Block[][][] blocks;

  @SuppressWarnings("ReferenceEquality")
  NearTerms(Expansion test, Expansion source, double digits, boolean withGradients, int threads) {
    this.test = test;
    this.source = source;
    this.digits = digits;
    isSelf = test == source;
    kinds = withGradients ? KINDS : 1;
    blocks = new @Nullable Block[test.mesh().symmetry().images()][test.domains()][source.domains()];
    Parallel.forEach(threads, source.domains(), domain -> integrateOver(domain, false));
    Parallel.forEach(threads, test.domains(), domain -> integrateOver(domain, true));
  }

  /**
   * Corrects the real parts of the Green's function from one test node to a source subdomain.
   *
   * @param node counted within its subdomain
   * @param at where the source subdomain's first node lies in the row
   */
  void correct(int image, int domain, int node, int sourceDomain, double k, float[] row, int at) {
    Block block = blocks[image][domain][sourceDomain];
    if (block != null) {
      int count = count(source, sourceDomain);
      MomentKernels.BEST.accumulate(
          block.inverse, (float) (-k * k / 2), block.linear, node * count, count, row, at);
    }
  }

  /**
   * Corrects the real parts of every kind, from one source node to all nodes of the same mesh.
   *
   * @param at where the first kind's row begins
   * @param stride from one kind's row to the next
   */
  void correctColumn(
      int image, int sourceDomain, int node, double k, float[] rows, int at, int stride) {
    Nodes nodes = test.nodes();
    int sources = nodes.count(sourceDomain);
    for (int domain = 0; domain < blocks[image].length; domain++) {
      Block block = blocks[image][Math.min(domain, sourceDomain)][Math.max(domain, sourceDomain)];
      int count = nodes.count(domain);
      for (int kind = 0; block != null && kind < KINDS; kind++) {
        int first = kind * count * sources;
        int to = at + kind * stride + nodes.start(domain);
        if (domain <= sourceDomain) {
          add(block, first + node, sources, count, 1, k, rows, to);
        } else {
          add(block, first + node * count, 1, count, reversedSign(image, kind), k, rows, to);
        }
      }
    }
  }

  private static void add(
      Block block, int first, int stride, int count, float sign, double k, float[] row, int at) {
    float ofLinear = (float) (-k * k / 2);
    for (int i = 0, entry = first; i < count; i++, entry += stride) {
      row[at + i] += sign * (block.inverse[entry] + ofLinear * block.linear[entry]);
    }
  }

  /** Integrates over one subdomain from the other side's nodes. Each task writes its own blocks. */
  private void integrateOver(int domain, boolean isTestDomain) {
    Expansion own = isTestDomain ? test : source;
    Expansion other = isTestDomain ? source : test;
    Symmetry symmetry = own.mesh().symmetry();
    NearIntegrals integrals = own.basis(domain).nearIntegrals(digits, kinds > 1);
    int first = isSelf && isTestDomain ? domain + 1 : 0;
    int last = isSelf && !isTestDomain ? domain : other.domains() - 1;
    for (int image = 0; image < symmetry.images(); image++) {
      for (int from = first; from <= last; from++) {
        double share = share(own.basis(domain), other.basis(from));
        for (int node = 0; share > 0 && node < count(other, from); node++) {
          int index = other.nodes().start(from) + node;
          if (integrals.integrate(symmetry.reflect(image, other.nodes().point(index)))) {
            Vec3 rounded = symmetry.reflect(image, other.nodes().rounded(index));
            store(integrals, new Pairing(image, from, node, domain, isTestDomain, share), rounded);
          }
        }
      }
    }
  }

  /** How much the integral over one subdomain counts, beside that over the other. */
  private static double share(LocalBasis over, LocalBasis from) {
    return over.couplesTo(from)
        ? (1 + Integer.signum(over.smoothness() - from.smoothness())) / 2.0
        : 0;
  }

  /** A node of one subdomain, mirrored, and the subdomain that was integrated from it. */
  private record Pairing(
      int image, int from, int node, int over, boolean isOverTest, double share) {}

  private void store(NearIntegrals integrals, Pairing pairing, Vec3 point) {
    Expansion own = pairing.isOverTest ? test : source;
    int count = count(own, pairing.over);
    int observers = count(pairing.isOverTest ? source : test, pairing.from);
    Block block =
        pairing.isOverTest
            ? block(pairing.image, pairing.over, pairing.from)
            : block(pairing.image, pairing.from, pairing.over);
    boolean isDiagonal = isSelf && pairing.from == pairing.over;
    for (int node = 0; node < count; node++) {
      boolean isItself = isDiagonal && pairing.image == 0 && node == pairing.node;
      Vec3 offset = point.minus(own.nodes().rounded(own.nodes().start(pairing.over) + node));
      double distance = Math.sqrt(offset.dot(offset) + MomentKernels.SOFTENING);
      double reciprocal = isItself ? 0 : 1 / distance;
      for (int kind = 0; kind < (isItself ? 1 : kinds); kind++) {
        double inverse = integrals.inverse(0, node) - reciprocal;
        double linear = integrals.linear(0, node) - distance;
        if (kind > 0) {
          // The point was mirrored, so its gradient is too.
          int sign = -reversedSign(pairing.image, kind);
          double direction = offset.along(kind - 1) * reciprocal;
          inverse = sign * (integrals.inverse(kind, node) + direction * reciprocal * reciprocal);
          linear = sign * (integrals.linear(kind, node) - direction);
        }
        int first = kind * count * observers;
        if (!pairing.isOverTest) {
          addShare(block, first + pairing.node * count + node, pairing.share, inverse, linear);
        }
        if (pairing.isOverTest || isDiagonal) {
          int sign = reversedSign(pairing.image, kind);
          addShare(
              block,
              first + node * observers + pairing.node,
              sign * pairing.share,
              inverse,
              linear);
        }
      }
    }
  }

  private static void addShare(
      Block block, int entry, double share, double inverse, double linear) {
    block.inverse[entry] += (float) (share * inverse);
    block.linear[entry] += (float) (share * linear);
  }

  /** What exchanging the two nodes does to a kind of correction. */
  private static int reversedSign(int image, int kind) {
    return kind == 0 ? 1 : -Symmetry.sign(image, 1 << (kind - 1));
  }

  private Block block(int image, int testDomain, int sourceDomain) {
    Block block = blocks[image][testDomain][sourceDomain];
    if (block == null) {
      int size = kinds * count(test, testDomain) * count(source, sourceDomain);
      block = new Block(new float[size], new float[size]);
      blocks[image][testDomain][sourceDomain] = block;
    }
    return block;
  }

  private static int count(Expansion expansion, int domain) {
    return expansion.nodes().count(domain);
  }
}
