package org.temhorn.physics.internal.mesh;

import org.temhorn.physics.geometry.FreeSpace;
import org.temhorn.physics.geometry.Horn;

/**
 * How finely to mesh.
 *
 * @param perWavelength the most that a cell may span is the wavelength over this
 * @param gradedCells the least number of cells from a plate's centre line to its side edge
 * @param endCuts how often the last row is cut again toward the end edge
 * @param shapeTolerance the relative error in gap or width allowed for passing over a station
 */
public record MeshDensity(
    double perWavelength, int gradedCells, int endCuts, double shapeTolerance) {
  /** Too rough for figures, but it sees how they change. */
  public static final MeshDensity SKETCH = new MeshDensity(3, 3, 1, 0.04);

  public static final MeshDensity DRAFT = new MeshDensity(3.2, 3, 1, 0.01);
  public static final MeshDensity COARSE = new MeshDensity(4, 3, 1, 0.004);
  public static final MeshDensity STANDARD = new MeshDensity(5.5, 4, 2, 0.002);
  public static final MeshDensity FINE = new MeshDensity(7.5, 5, 2, 0.001);

  /** Each cell is this much narrower than the last, toward an edge. */
  static final double GRADING = 3;

  /** A horn that is short against the wavelength still needs cells for its shape. */
  private static final double LEAST_WAVELENGTHS = 2.2;

  /** What a solution on this mesh is compared with, to estimate its error. */
  public MeshDensity coarser() {
    return equals(FINE) ? STANDARD : equals(STANDARD) ? COARSE : DRAFT;
  }

  /** The longest side that a cell may have. */
  public double cellSize(Horn horn, double frequency) {
    double extent = Math.max(horn.pathLength(), horn.width() / 2);
    return Math.min(FreeSpace.wavelength(frequency), extent / LEAST_WAVELENGTHS) / perWavelength;
  }

  /** Where the plates are close, the field changes over the gap rather than the wavelength. */
  double rowLength(double cellSize, double gap) {
    return Math.min(cellSize, Math.max(10 * gap / perWavelength, cellSize / 2.5));
  }

  /** How much the logarithm of the gap or the width may change within a row. */
  double growth() {
    return 1.6 / perWavelength;
  }
}
