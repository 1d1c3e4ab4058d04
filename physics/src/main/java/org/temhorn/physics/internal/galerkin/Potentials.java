package org.temhorn.physics.internal.galerkin;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.temhorn.physics.internal.patch.Symmetry;

/**
 * One pass over all pairs of nodes, for a solved current: its potentials and their gradients at
 * every node, and how the potentials change as the sources move with each change of shape.
 */
final class Potentials {
  /** Source nodes are taken this many at a time. */
  private static final int BATCH = 16;

  /** Sources that change by this little, beside those that change most, are left as they are. */
  private static final double STILL = 1e-5;

  private static final int KINDS = NearTerms.KINDS;

  /** How the nodes of a mesh move, and how their current elements change with the same unknowns. */
  record Motion(ShapeChange shape, NodeValues elements) {}

  private final MomentKernels kernels = MomentKernels.BEST;
  private final Coupling coupling;
  private final Nodes nodes;
  private final Symmetry symmetry;
  private final double wavenumber;
  private final NodeValues elements;
  private final List<Motion> motions;
  private final int length;
  private final float[] distances;
  private final float[] radialSlope;
  private final float[] byImage;
  private final float[] imageSigns;

  /** By parity, kind and source node, a complex row over all nodes. */
  private final float[] kernel;

  /** By component and kind. */
  private final float[] potentials;

  /** By motion and component. */
  private final float[] changes;

  Potentials(Coupling coupling, double wavenumber, NodeValues elements, List<Motion> motions) {
    this.coupling = coupling;
    this.wavenumber = wavenumber;
    this.elements = elements;
    this.motions = motions;
    nodes = coupling.test().nodes();
    symmetry = coupling.test().mesh().symmetry();
    length = MomentKernels.padded(nodes.count());
    distances = new float[length];
    radialSlope = new float[2 * length];
    byImage = new float[symmetry.images() * KINDS * 2 * length];
    imageSigns = coupling.imageSigns();
    kernel = new float[BATCH * byImage.length];
    potentials = new float[NodeValues.COMPONENTS * KINDS * 2 * length];
    changes = new float[motions.size() * NodeValues.COMPONENTS * 2 * length];
    double[] largest = motions.stream().mapToDouble(m -> extent(m, 0, nodes.count())).toArray();
    for (int domain = 0; domain < coupling.test().domains(); domain++) {
      int end = nodes.start(domain + 1);
      int begin = nodes.start(domain);
      int[] moving =
          IntStream.range(0, largest.length)
              .filter(i -> extent(motions.get(i), begin, end) > STILL * largest[i])
              .toArray();
      for (int first = begin; first < end; first += BATCH) {
        int count = Math.min(BATCH, end - first);
        for (int i = 0; i < count; i++) {
          evaluate(domain, first + i, i);
        }
        addPotentials(first, count);
        for (int component = 0; component < NodeValues.COMPONENTS; component++) {
          LocalBasis basis = coupling.test().basis(domain);
          if ((component == NodeValues.SCALAR ? basis.chargeFunctions() : basis.currentFunctions())
              > 0) {
            addChanges(component, first, count, moving);
          }
        }
      }
    }
  }

  /** Kind 0 is the potential, and 1 to 3 are its gradient. Part 0 is real and 1 imaginary. */
  double value(int component, int kind, int part, int node) {
    return potentials[((component * KINDS + kind) * 2 + part) * length + node];
  }

  /** The change at a node that is held still. */
  double change(int motion, int component, int part, int node) {
    return changes[((motion * NodeValues.COMPONENTS + component) * 2 + part) * length + node];
  }

  /** How much some nodes change: the shift of their current elements, and these elements' own. */
  private double extent(Motion motion, int from, int to) {
    double extent = 0;
    for (int node = from; node < to; node++) {
      double shift = wavenumber * motion.shape.shift(node).norm();
      extent += shift * shift * square(elements, node) + square(motion.elements, node);
    }
    return Math.sqrt(extent);
  }

  /** A charge counts as the current element that makes as strong a field a radian away. */
  private double square(NodeValues values, int node) {
    double real = values.real(NodeValues.SCALAR)[node];
    double imaginary = values.imaginary(NodeValues.SCALAR)[node];
    return values.vectorSquare(node)
        + (real * real + imaginary * imaginary) / (wavenumber * wavenumber);
  }

  private void evaluate(int sourceDomain, int source, int slot) {
    float[][] cloud = nodes.cloud();
    float[] point = new float[3];
    for (int image = 0; image < symmetry.images(); image++) {
      for (int axis = 0; axis < 3; axis++) {
        point[axis] = Symmetry.sign(image, 1 << axis) * cloud[axis][source];
      }
      int at = image * KINDS * 2 * length;
      kernels.distances(point, cloud, 0, length, distances);
      kernels.phasors((float) (-wavenumber / (2 * Math.PI)), distances, length, byImage, at);
      kernels.divide(byImage, at, distances, length);
      if (image == 0) {
        byImage[source] = 0;
      }
      kernels.radialSlope((float) wavenumber, distances, byImage, at, length, radialSlope);
      for (int axis = 0; axis < 3; axis++) {
        int row = at + (axis + 1) * 2 * length;
        kernels.timesOffset(radialSlope, cloud[axis], point[axis], length, byImage, row);
      }
      int node = source - nodes.start(sourceDomain);
      coupling.near().correctColumn(image, sourceDomain, node, wavenumber, byImage, at, 2 * length);
    }
    int stride = KINDS * 2 * length;
    kernels.combine(
        imageSigns,
        Rows.strided(byImage, 0, stride, symmetry.images()),
        Rows.strided(kernel, slot * stride, BATCH * stride, symmetry.images()),
        stride,
        false);
  }

  /** Components of one parity share their kernel, and so one pass over it. */
  private void addPotentials(int first, int count) {
    for (int parity = 0; parity < symmetry.images(); parity++) {
      List<Integer> components = new ArrayList<>();
      for (int component = 0; component < NodeValues.COMPONENTS; component++) {
        if (coupling.parity(component) == parity) {
          components.add(component);
        }
      }
      float[] weights = new float[4 * components.size() * count];
      int[] targets = new int[2 * components.size()];
      int[] sources = new int[2 * count];
      for (int c = 0; c < components.size(); c++) {
        int component = components.get(c);
        setRows(targets, c, component * KINDS * 2 * length);
        for (int i = 0; i < count; i++) {
          setRows(sources, i, row(parity, 0, i));
          double real = elements.real(component)[first + i];
          setWeight(weights, count, c, i, real, elements.imaginary(component)[first + i]);
        }
      }
      for (int kind = 0; kind < KINDS; kind++) {
        int offset = kind * 2 * length;
        kernels.combine(
            weights,
            new Rows(kernel, offset, sources),
            new Rows(potentials, offset, targets),
            length,
            true);
      }
    }
  }

  private void addChanges(int component, int first, int count, int[] moving) {
    if (moving.length == 0) {
      return;
    }
    int parity = coupling.parity(component);
    int inputs = KINDS * count;
    float[] weights = new float[4 * moving.length * inputs];
    int[] targets = new int[2 * moving.length];
    int[] sources = new int[2 * inputs];
    for (int m = 0; m < moving.length; m++) {
      Motion motion = motions.get(moving[m]);
      setRows(targets, m, (moving[m] * NodeValues.COMPONENTS + component) * 2 * length);
      for (int i = 0, node = first; i < count; i++, node++) {
        setRows(sources, i, row(parity, 0, i));
        double changed = motion.elements.real(component)[node];
        setWeight(weights, inputs, m, i, changed, motion.elements.imaginary(component)[node]);
        for (int axis = 0; axis < 3; axis++) {
          // A source's images move as its mirror images do.
          int input = (axis + 1) * count + i;
          setRows(sources, input, row(parity ^ symmetry.coordinateParity(axis), axis + 1, i));
          double back = -motion.shape.shift(node).along(axis);
          double real = back * elements.real(component)[node];
          setWeight(weights, inputs, m, input, real, back * elements.imaginary(component)[node]);
        }
      }
    }
    kernels.combine(
        weights, new Rows(kernel, 0, sources), new Rows(changes, 0, targets), length, true);
  }

  private int row(int parity, int kind, int slot) {
    return ((parity * BATCH + slot) * KINDS + kind) * 2 * length;
  }

  /** A complex row is two real ones. */
  private void setRows(int[] starts, int index, int start) {
    starts[2 * index] = start;
    starts[2 * index + 1] = start + length;
  }

  /** A complex weight is four real ones. */
  private static void setWeight(
      float[] weights, int inputs, int output, int input, double real, double imaginary) {
    int at = 4 * output * inputs + 2 * input;
    weights[at] = (float) real;
    weights[at + 1] = (float) -imaginary;
    weights[at + 2 * inputs] = (float) imaginary;
    weights[at + 2 * inputs + 1] = (float) real;
  }
}
