package org.temhorn.physics.internal.galerkin;

import java.util.ArrayList;
import java.util.Arrays;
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
  private static final double STILL = 1e-6;

  private static final int KINDS = NearTerms.KINDS;

  /** How the nodes of a mesh move, and how their current elements change with the same unknowns. */
  record Motion(ShapeChange shape, NodeValues elements) {}

  /** Neighbouring nodes, in whole groups. */
  private record Run(int start, int length) {}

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

  /** By component. */
  private final List<List<Run>> runs;

  /** By motion, the square of a change in the sources that is left out. */
  private final double[] negligible;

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
    runs = IntStream.range(0, NodeValues.COMPONENTS).mapToObj(this::runsOf).toList();
    negligible = motions.stream().mapToDouble(m -> STILL * STILL * squareExtent(m)).toArray();
    for (int domain = 0; domain < coupling.test().domains(); domain++) {
      int end = nodes.start(domain + 1);
      for (int first = nodes.start(domain); first < end; first += BATCH) {
        int count = Math.min(BATCH, end - first);
        for (int i = 0; i < count; i++) {
          evaluate(domain, first + i, i);
        }
        addPotentials(first, count);
        for (int component = 0; component < NodeValues.COMPONENTS; component++) {
          for (int kind = 0; kind < KINDS; kind++) {
            addChanges(component, kind, first, count);
          }
        }
      }
    }
  }

  /** The potentials, without the material's own term. */
  NodeValues values() {
    NodeValues values = new NodeValues(nodes.count());
    for (int component = 0; component < NodeValues.COMPONENTS; component++) {
      add(potentials, component * KINDS * 2 * length, component, values);
    }
    return values;
  }

  /** The change in the potentials that each node meets by moving. */
  NodeValues metBy(ShapeChange change) {
    NodeValues values = new NodeValues(nodes.count());
    for (int row = 0; row < 2 * NodeValues.COMPONENTS; row++) {
      double[] sums = values.part(row / 2, row % 2);
      for (int axis = 0; axis < 3; axis++) {
        double[] shifts = change.shifts(axis);
        int from = ((row / 2 * KINDS + axis + 1) * 2 + row % 2) * length;
        for (int node = 0; node < sums.length; node++) {
          sums[node] += shifts[node] * potentials[from + node];
        }
      }
    }
    return values;
  }

  /** Adds the change at nodes that are held still, as the sources move. */
  void addChange(int motion, NodeValues values) {
    for (int component = 0; component < NodeValues.COMPONENTS; component++) {
      add(changes, (motion * NodeValues.COMPONENTS + component) * 2 * length, component, values);
    }
  }

  private void add(float[] rows, int at, int component, NodeValues values) {
    for (int part = 0; part < 2; part++) {
      double[] sums = values.part(component, part);
      for (int node = 0; node < sums.length; node++) {
        sums[node] += rows[at + part * length + node];
      }
    }
  }

  /** How much all sources change: the shift of their current elements, and these elements' own. */
  private double squareExtent(Motion motion) {
    double square = 0;
    for (int node = 0; node < nodes.count(); node++) {
      square +=
          wavenumber * wavenumber * motion.shape.squareShift(node) * elements.vectorSquare(node)
              + motion.elements.vectorSquare(node);
    }
    return square;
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

  /**
   * Adds what one kind of change in one component of some sources does: kind 0 is the change in
   * their strength, and 1 to 3 are their shifts. Most changes of shape have only a few of these.
   */
  private void addChanges(int component, int kind, int first, int count) {
    float[] weights = new float[4 * motions.size() * count];
    int[] targets = new int[2 * motions.size()];
    // As strong a field comes from a current element, a charge over k, or either times k × shift.
    double scale = (kind == 0 ? 1 : wavenumber) / (component == NodeValues.SCALAR ? wavenumber : 1);
    int moving = 0;
    for (int m = 0; m < motions.size(); m++) {
      Motion motion = motions.get(m);
      NodeValues values = kind == 0 ? motion.elements : elements;
      double square = 0;
      for (int i = 0, node = first; i < count; i++, node++) {
        double factor = kind == 0 ? 1 : -motion.shape.shifts(kind - 1)[node];
        double real = factor * values.real(component)[node];
        double imaginary = factor * values.imaginary(component)[node];
        setWeight(weights, count, moving, i, real, imaginary);
        square += real * real + imaginary * imaginary;
      }
      if (scale * scale * square > negligible[m]) {
        setRows(targets, moving++, (m * NodeValues.COMPONENTS + component) * 2 * length);
      }
    }
    // A source's images move as its mirror images do.
    int parity = coupling.parity(component) ^ (kind == 0 ? 0 : symmetry.coordinateParity(kind - 1));
    int[] sources = new int[2 * count];
    for (int i = 0; i < count; i++) {
      setRows(sources, i, row(parity, kind, i));
    }
    Rows to = new Rows(changes, 0, Arrays.copyOf(targets, 2 * moving));
    for (Run run : runs.get(component)) {
      kernels.combine(
          weights, new Rows(kernel, run.start, sources), to.at(run.start), run.length, true);
    }
  }

  /**
   * The nodes that have a component: a body's faces hold only charge, and its cells only current.
   */
  private List<Run> runsOf(int component) {
    List<Run> found = new ArrayList<>();
    for (int domain = 0; domain < coupling.test().domains(); domain++) {
      if (coupling.test().basis(domain).carries(component)) {
        int start = nodes.start(domain) / MomentKernels.GROUP * MomentKernels.GROUP;
        int last = found.size() - 1;
        if (last >= 0 && found.get(last).start + found.get(last).length >= start) {
          start = found.remove(last).start;
        }
        found.add(new Run(start, MomentKernels.padded(nodes.start(domain + 1)) - start));
      }
    }
    return found;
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
