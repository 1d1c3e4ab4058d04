package org.temhorn.physics.internal.galerkin;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.temhorn.physics.internal.patch.BodyMesh;
import org.temhorn.physics.internal.patch.Boundary;
import org.temhorn.physics.internal.patch.Cell;
import org.temhorn.physics.internal.patch.CellSide;
import org.temhorn.physics.internal.patch.Legendre;
import org.temhorn.physics.internal.patch.Mesh;
import org.temhorn.physics.internal.patch.Patch;

/**
 * Projects the charge on each face of a cell onto the polynomials of the surfaces that hold it. Its
 * total is kept exactly, and so is its energy in any potential that those polynomials can follow.
 */
final class BoundCharges {
  private record Face(int cell, CellSide side) {}

  private final BodyMesh bodies;
  private final List<Patch> surfaces;
  private final List<LocalBasis> bases;

  /** By face, by surface and by the face's term, the coefficient of each of the surface's terms. */
  private final Map<Face, Map<Integer, double[][]>> projections = new HashMap<>();

  BoundCharges(Mesh mesh, List<LocalBasis> bases) {
    this.bases = bases;
    bodies = mesh.bodies();
    surfaces = mesh.surfaces();
  }

  /**
   * Adds one term of a face's charge to the unknown that is being built.
   *
   * @param degrees in each of the cell's directions
   */
  void add(int cell, CellSide side, int[] degrees, double amount, Shares.Builder shares) {
    int orderT = bodies.cells().get(cell).order(side.alongT());
    int term = degrees[side.alongV()] * orderT + degrees[side.alongT()];
    projections
        .computeIfAbsent(new Face(cell, side), this::project)
        .forEach(
            (surface, projection) -> {
              int first = bases.get(surface).currentFunctions();
              for (int i = 0; i < projection[term].length; i++) {
                shares.add(surface, first + i, amount * projection[term][i]);
              }
            });
  }

  private Map<Integer, double[][]> project(Face face) {
    Cell cell = bodies.cells().get(face.cell);
    int orderT = cell.order(face.side.alongT());
    int orderV = cell.order(face.side.alongV());
    Map<Integer, double[][]> bySurface = new TreeMap<>();
    for (Boundary.ChargePoint point :
        ((Boundary.Charged) bodies.boundary(face.cell, face.side)).points()) {
      Patch surface = surfaces.get(point.surface());
      double[] given = products(orderT, point.t(), orderV, point.v());
      double[] held =
          products(surface.t().order(), point.surfaceT(), surface.v().order(), point.surfaceV());
      double[][] projection =
          bySurface.computeIfAbsent(point.surface(), key -> new double[given.length][held.length]);
      for (int n = 0; n < given.length; n++) {
        double weighted = point.weight() * given[n];
        for (int m = 0; m < held.length; m++) {
          projection[n][m] += weighted * held[m];
        }
      }
    }
    return bySurface;
  }

  private static double[] products(int orderT, double t, int orderV, double v) {
    double[] inT = Legendre.values(orderT, t);
    double[] inV = Legendre.values(orderV, v);
    double[] products = new double[orderT * orderV];
    Arrays.setAll(products, i -> inT[i % orderT] * inV[i / orderT]);
    return products;
  }
}
