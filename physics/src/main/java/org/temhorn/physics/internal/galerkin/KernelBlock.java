package org.temhorn.physics.internal.galerkin;

import org.temhorn.physics.internal.patch.Symmetry;

/**
 * The Green's function from the nodes of one test patch to those of a few source patches, with the
 * near terms in it and the images summed into each parity. It steps through a whole coupling; of a
 * mesh with itself, through the upper triangle only.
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
  private int patch;
  private int first;
  private int end;

  KernelBlock(Coupling coupling, double wavenumber) {
    this.coupling = coupling;
    this.wavenumber = wavenumber;
    tests = coupling.test().nodes();
    sources = coupling.source().nodes();
    images = coupling.test().mesh().symmetry().images();
    imageSigns = coupling.imageSigns();
    int nodes = 0;
    for (Expansion side : new Expansion[] {coupling.test(), coupling.source()}) {
      for (int each = 0; each < side.patches(); each++) {
        nodes = Math.max(nodes, side.mesh().patches().get(each).nodes());
      }
    }
    mostNodes = nodes;
    distances = new float[greatestLength()];
    byImage = new float[images * 2 * greatestLength()];
    values = new float[nodes * byImage.length];
  }

  /** Evaluates the next block, if there is one. */
  boolean next() {
    int patches = coupling.source().patches();
    first = end;
    if (first == patches) {
      patch++;
      first = coupling.isSelf() ? patch : 0;
    }
    if (patch == coupling.test().patches()) {
      return false;
    }
    end = first + 1;
    while (end < patches && sources.start(end + 1) - sources.start(first) <= BATCH) {
      end++;
    }
    evaluate();
    return true;
  }

  int testPatch() {
    return patch;
  }

  int firstSourcePatch() {
    return first;
  }

  /** One past the last. */
  int endSourcePatch() {
    return end;
  }

  /** Whether the first source patch is the test patch itself. */
  boolean isOnDiagonal() {
    return coupling.isSelf() && first == patch;
  }

  int testNodes() {
    return tests.start(patch + 1) - tests.start(patch);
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

  /** In any patch. */
  int mostNodes() {
    return mostNodes;
  }

  int greatestLength() {
    return MomentKernels.padded(Math.max(BATCH, mostNodes));
  }

  /** Adds the sheet resistance, which acts on currents: the charges must have been read. */
  void addLoss() {
    int count = testNodes();
    for (int row = 0; isOnDiagonal() && row < images * count; row++) {
      values[(2 * row + 1) * length() + row % count] +=
          (float) Coupling.loss(tests, tests.start(patch) + row % count, wavenumber);
    }
  }

  private void evaluate() {
    int start = tests.start(patch);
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
          coupling.near().correct(image, patch, node, other, wavenumber, byImage, offset);
        }
      }
      kernels.combine(imageSigns, ofImages, ofParities.at(node * 2 * length), 2 * length, false);
    }
  }
}
