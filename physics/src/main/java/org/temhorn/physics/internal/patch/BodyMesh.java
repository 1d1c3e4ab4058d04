package org.temhorn.physics.internal.patch;

import java.util.Collections;
import java.util.List;

/**
 * The dielectric bodies of a mesh.
 *
 * @param boundaries for each cell, one for each of {@link CellSide#ALL}
 * @param faces those faces of the cells that hold bound charge of their own
 */
public record BodyMesh(List<Cell> cells, List<List<Boundary>> boundaries, List<Patch> faces) {
  public Boundary boundary(int cell, CellSide side) {
    return boundaries.get(cell).get(side.index());
  }

  /** How many terms the current through a face has, along one of the face's directions. */
  public int orderThrough(int cell, CellSide side, int along) {
    int own = cells.get(cell).order(along);
    return boundary(cell, side) instanceof Boundary.Shared shared
        ? Math.min(own, cells.get(shared.cell()).order(along))
        : own;
  }

  /** Whether current crosses this face, counting a shared face for only one of its two cells. */
  public boolean leadsOut(int cell, CellSide side) {
    Boundary boundary = boundary(cell, side);
    return boundary instanceof Boundary.Shared
        ? side.isEnd()
        : !(boundary instanceof Boundary.Closed);
  }

  /** The current functions, less one for each term of the divergence, which must vanish. */
  long unknowns() {
    long unknowns = 0;
    for (int cell = 0; cell < cells.size(); cell++) {
      long u = cells.get(cell).order(0);
      long v = cells.get(cell).order(1);
      long w = cells.get(cell).order(2);
      unknowns += 2 * u * v * w - u * v - v * w - w * u;
      for (CellSide side : CellSide.ALL) {
        if (leadsOut(cell, side)) {
          unknowns +=
              (long) orderThrough(cell, side, side.alongT())
                  * orderThrough(cell, side, side.alongV());
        }
      }
    }
    return unknowns;
  }

  /** Roughly how much longer than in air a wave's path through the bodies is. */
  public double extraPath() {
    return cells.stream()
        .mapToDouble(cell -> (cell.index() - 1) * Collections.max(cell.sizes()))
        .max()
        .orElse(0);
  }

  /** The highest index of refraction; 1 with no bodies. */
  public double highestIndex() {
    return cells.stream().mapToDouble(Cell::index).max().orElse(1);
  }

  /**
   * Roughly how many sharp resonances the bodies have up to a wavenumber: Weyl's count of their
   * modes, times the share of the power that their faces reflect.
   */
  public double resonances(double wavenumber) {
    double count = 0;
    for (Cell cell : cells) {
      double volume = cell.sizes().stream().reduce(1.0, (product, size) -> product * size);
      double modes = Math.pow(wavenumber * cell.index(), 3) * volume / (3 * Math.PI * Math.PI);
      count += modes * Math.pow((cell.index() - 1) / (cell.index() + 1), 2);
    }
    return count;
  }

  BodyMesh mirroredIn(double z) {
    return new BodyMesh(
        cells.stream().map(cell -> cell.mirroredIn(z)).toList(),
        boundaries,
        faces.stream().map(face -> face.mirroredIn(z)).toList());
  }
}
