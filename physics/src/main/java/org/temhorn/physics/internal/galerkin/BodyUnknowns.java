package org.temhorn.physics.internal.galerkin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.temhorn.physics.internal.patch.BodyMesh;
import org.temhorn.physics.internal.patch.Boundary;
import org.temhorn.physics.internal.patch.Cell;
import org.temhorn.physics.internal.patch.CellSide;
import org.temhorn.physics.internal.patch.Mesh;

/**
 * The unknowns of the dielectric bodies: currents that leave no charge inside a cell.
 *
 * <p>The divergence of each current function is one product of Legendre polynomials. Take those
 * products as the vertices of a graph, with one more for the outside. A function is then a branch
 * between two vertices, and a current with no divergence is a loop. Each branch that is left out of
 * a spanning tree closes one loop. The tree takes the branches that store least energy, which keeps
 * the unknowns of a thin wall well apart.
 */
final class BodyUnknowns {
  private static final int OUTSIDE = 0;

  /**
   * A current whose divergence is +1 at one vertex and −1 at another.
   *
   * @param degrees of the divergence in its cell, in each direction
   * @param exit the face by which it leaves the cell, if it does
   */
  @SuppressWarnings("ArrayRecordComponent")
  private record Branch(
      int from,
      int to,
      int cell,
      int direction,
      int[] degrees,
      Optional<CellSide> exit,
      double energy) {}

  private final BodyMesh bodies;
  private final List<LocalBasis> bases;
  private final int firstCell;
  private final Shares.Builder shares;
  private final BoundCharges charges;
  private final int[] firstVertices;
  private final List<Branch> branches = new ArrayList<>();

  /** By vertex, the branch of the tree that leads toward the outside. */
  private final Branch[] outward;

  private BodyUnknowns(Mesh mesh, List<LocalBasis> bases, Shares.Builder shares) {
    this.bases = bases;
    this.shares = shares;
    bodies = mesh.bodies();
    firstCell = bases.size() - bodies.cells().size();
    charges = new BoundCharges(mesh, bases);
    firstVertices = new int[bodies.cells().size() + 1];
    firstVertices[0] = OUTSIDE + 1;
    for (int i = 0; i < bodies.cells().size(); i++) {
      Cell cell = bodies.cells().get(i);
      firstVertices[i + 1] = firstVertices[i] + cell.order(0) * cell.order(1) * cell.order(2);
    }
    outward = new Branch[firstVertices[bodies.cells().size()]];
  }

  /**
   * @param bases of the mesh's surfaces, and then of its cells
   */
  static void add(Mesh mesh, List<LocalBasis> bases, Shares.Builder shares) {
    if (!mesh.bodies().cells().isEmpty()) {
      new BodyUnknowns(mesh, bases, shares).addLoops();
    }
  }

  private void addLoops() {
    for (int cell = 0; cell < bodies.cells().size(); cell++) {
      Cell shape = bodies.cells().get(cell);
      for (int i = 0; i < firstVertices[cell + 1] - firstVertices[cell]; i++) {
        int u = shape.order(0);
        int[] degrees = {i % u, i / u % shape.order(1), i / (u * shape.order(1))};
        for (int direction = 0; direction < 3; direction++) {
          addBranches(cell, direction, degrees);
        }
      }
    }
    growTree();
    for (Branch branch : branches) {
      if (!branch.equals(outward[branch.from]) && !branch.equals(outward[branch.to])) {
        shares.next();
        addCurrent(branch, 1);
        addPathOutward(branch.from, -1);
        addPathOutward(branch.to, 1);
      }
    }
  }

  private void addBranches(int cell, int direction, int[] degrees) {
    List<Double> sizes = bodies.cells().get(cell).sizes();
    double energy =
        Math.pow(sizes.get(direction), 2) / (sizes.get(0) * sizes.get(1) * sizes.get(2));
    int from = vertex(cell, degrees);
    int degree = degrees[direction];
    if (degree > 0) {
      double square = 0.5 / ((2 * degree - 1) * (2 * degree + 3));
      branches.add(
          new Branch(from, OUTSIDE, cell, direction, degrees, Optional.empty(), square * energy));
      return;
    }
    for (CellSide side : CellSide.ALL.subList(2 * direction, 2 * direction + 2)) {
      if (bodies.leadsOut(cell, side)
          && degrees[side.alongT()] < bodies.orderThrough(cell, side, side.alongT())
          && degrees[side.alongV()] < bodies.orderThrough(cell, side, side.alongV())) {
        int to =
            bodies.boundary(cell, side) instanceof Boundary.Shared shared
                ? vertex(shared.cell(), degrees)
                : OUTSIDE;
        double square = to == OUTSIDE ? 1.0 / 3 : 2.0 / 3;
        branches.add(
            new Branch(from, to, cell, direction, degrees, Optional.of(side), square * energy));
      }
    }
  }

  private int vertex(int cell, int[] degrees) {
    Cell shape = bodies.cells().get(cell);
    return firstVertices[cell]
        + (degrees[2] * shape.order(1) + degrees[1]) * shape.order(0)
        + degrees[0];
  }

  /** The paths of least energy to the outside, by Bellman and Ford's method. */
  private void growTree() {
    double[] energies = new double[outward.length];
    Arrays.fill(energies, OUTSIDE + 1, energies.length, Double.POSITIVE_INFINITY);
    for (boolean hasChanged = true; hasChanged; ) {
      hasChanged = false;
      for (Branch branch : branches) {
        int farther = energies[branch.from] > energies[branch.to] ? branch.from : branch.to;
        double energy = energies[branch.from + branch.to - farther] + branch.energy;
        if (energy < energies[farther]) {
          energies[farther] = energy;
          outward[farther] = branch;
          hasChanged = true;
        }
      }
    }
  }

  /** Adds the current that has this divergence at a vertex, and none at any other. */
  private void addPathOutward(int start, int divergence) {
    for (int vertex = start; vertex != OUTSIDE; ) {
      Branch branch = outward[vertex];
      addCurrent(branch, branch.from == vertex ? divergence : -divergence);
      vertex = branch.from + branch.to - vertex;
    }
  }

  private void addCurrent(Branch branch, int amount) {
    if (branch.exit.isEmpty()) {
      addFlow(branch, branch.cell, branch.degrees[branch.direction] + 1, amount);
      return;
    }
    CellSide exit = branch.exit.get();
    addFlow(branch, branch.cell, exit.isEnd() ? 1 : 0, exit.isEnd() ? amount : -amount);
    Boundary boundary = bodies.boundary(branch.cell, exit);
    if (boundary instanceof Boundary.Shared shared) {
      addFlow(branch, shared.cell(), 0, amount);
    } else if (boundary instanceof Boundary.Charged) {
      // A current that ends on a face has a negative divergence there.
      charges.add(branch.cell, exit, branch.degrees, -amount, shares);
    }
  }

  /** Flows are numbered as in {@link Polynomials}. */
  private void addFlow(Branch branch, int cell, int flow, int amount) {
    int[] index = branch.degrees.clone();
    index[branch.direction] = flow;
    Family family = bases.get(firstCell + cell).currents().get(branch.direction);
    shares.add(firstCell + cell, family.function(index[0], index[1], index[2]), amount);
  }
}
