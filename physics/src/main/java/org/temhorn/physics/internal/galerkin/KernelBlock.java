package org.temhorn.physics.internal.galerkin;

import org.temhorn.physics.internal.patch.Symmetry;

/**
 * The Green's function from the nodes of one test subdomain to those of a few source subdomains,
 * with the near terms in it and the images summed into each parity. It steps through a whole
 * coupling; of a mesh with itself, through the upper triangle only.
 */
final class KernelBlock {
  /** About this many source nodes are taken at once, so that their rows stay in the cache. */
  private static final int BATCH = 128;

  private final MomentKernels kernels = MomentKernels.BEST;
  private final Coupling coupling;
  private final Nodes tests;
  private final Nodes sources;
  private final double wavenumber;
  private final int images;
  private final float[] imageSigns;
  private final int mostNodes;
  private final float[] distances;
  private final float[] byImage;
  private final float[] values;
  private int domain = -1;
  private int first;
  private int end;
  private int rowEnd;

  KernelBlock(Coupling coupling, double wavenumber) {
    this.coupling = coupling;
    this.wavenumber = wavenumber;
    tests = coupling.test().nodes();
    sources = coupling.source().nodes();
    images = coupling.test().mesh().symmetry().images();
    imageSigns = coupling.imageSigns();
    int nodes = 0;
    for (Expansion side : new Expansion[] {coupling.test(), coupling.source()}) {
      for (int each = 0; each < side.domains(); each++) {
        nodes = Math.max(nodes, side.nodes().count(each));
      }
    }
    mostNodes = nodes;
    distances = new float[greatestLength()];
    byImage = new float[images * 2 * greatestLength()];
    values = new float[nodes * byImage.length];
  }

  /** Evaluates the next block, if there is one. */
  boolean next() {
    first = end;
    if (first == rowEnd) {
      if (++domain == coupling.test().domains()) {
        return false;
      }
      first = coupling.isSelf() ? domain : 0;
      rowEnd = coupling.source().domains();
      while (rowEnd > first + 1
          && !coupling.test().basis(domain).couplesTo(coupling.source().basis(rowEnd - 1))) {
        rowEnd--;
      }
    }
    end = first + 1;
    while (end < rowEnd && sources.start(end + 1) - sources.start(first) <= BATCH) {
      end++;
    }
    evaluate();
    return true;
  }

  /** Whether it is the test subdomain's last block. */
  boolean endsRow() {
    return end == rowEnd;
  }

  /** Whether the test subdomain and some source subdomain both have a component. */
  boolean carries(int component) {
    boolean isFound = false;
    for (int other = first; other < end && !isFound; other++) {
      isFound = coupling.source().basis(other).carries(component);
    }
    return isFound && coupling.test().basis(domain).carries(component);
  }

  int testDomain() {
    return domain;
  }

  int firstSourceDomain() {
    return first;
  }

  /** One past the last. */
  int endSourceDomain() {
    return end;
  }

  /** Whether the first source subdomain is the test subdomain itself. */
  boolean isOnDiagonal() {
    return coupling.isSelf() && first == domain;
  }

  int testNodes() {
    return tests.start(domain + 1) - tests.start(domain);
  }

  int sourceNodes() {
    return sources.start(end) - sources.start(first);
  }

  /** Of a row's real part. Entries past the source nodes are finite, and mean nothing. */
  int length() {
    return MomentKernels.padded(sourceNodes());
  }

  /** By parity and then by test node, a complex row. */
  float[] values() {
    return values;
  }

  /** Where the rows of a component's parity begin. */
  int offset(int component) {
    return coupling.parity(component) * testNodes() * 2 * length();
  }

  /** In any subdomain. */
  int mostNodes() {
    return mostNodes;
  }

  int greatestLength() {
    return MomentKernels.padded(Math.max(BATCH, mostNodes));
  }

  /** Adds the material's own term, which acts on currents: the charges must have been read. */
  void addMaterial() {
    int count = testNodes();
    for (int row = 0; isOnDiagonal() && row < 2 * images * count; row++) {
      int node = row / 2 % count;
      values[row * length() + node] +=
          (float) tests.materialTerm(tests.start(domain) + node, row % 2, wavenumber);
    }
  }

  private void evaluate() {
    int start = tests.start(domain);
    int count = testNodes();
    int from = sources.start(first);
    int length = length();
    float[][] cloud = tests.cloud();
    float turnsPerMetre = (float) (-wavenumber / (2 * Math.PI));
    Rows ofImages = Rows.strided(byImage, 0, 2 * length, images);
    Rows ofParities = Rows.strided(values, 0, count * 2 * length, images);
    float[] point = new float[3];
    for (int node = 0; node < count; node++) {
      for (int image = 0; image < images; image++) {
        for (int axis = 0; axis < 3; axis++) {
          point[axis] = Symmetry.sign(image, 1 << axis) * cloud[axis][start + node];
        }
        int at = image * 2 * length;
        kernels.distances(point, sources.cloud(), from, length, distances);
        kernels.phasors(turnsPerMetre, distances, length, byImage, at);
        kernels.divide(byImage, at, distances, length);
        if (image == 0 && isOnDiagonal()) {
          byImage[node] = 0;
        }
        for (int other = first; other < end; other++) {
          int offset = at + sources.start(other) - from;
          coupling.near().correct(image, domain, node, other, wavenumber, byImage, offset);
        }
      }
      kernels.combine(imageSigns, ofImages, ofParities.at(node * 2 * length), 2 * length, false);
    }
  }
}
