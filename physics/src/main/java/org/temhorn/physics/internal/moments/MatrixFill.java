package org.temhorn.physics.internal.moments;

import java.util.List;
import java.util.stream.Stream;
import org.temhorn.physics.internal.Parallel;
import org.temhorn.physics.internal.mesh.Mesh;
import org.temhorn.physics.internal.mesh.Shape;

/**
 * Builds M = k² ∫∫ f · f′ G − ∫∫ ∇·f ∇·f′ G with G = exp(−jkR)/R. The impedance matrix is jη/(4πk)
 * times M; M itself is an entire function of k, so it interpolates well.
 */
final class MatrixFill {
  private static final int TILE = 32;

  private final Lanes lanes;
  private final Mesh mesh;
  private final NearCorrection near;

  MatrixFill(Lanes lanes, Mesh mesh, int threads) {
    this.lanes = lanes;
    this.mesh = mesh;
    near = new NearCorrection(mesh, threads);
  }

  /** Complex symmetric, with real and imaginary parts interleaved. */
  float[] at(double wavenumber, int threads) {
    int size = mesh.unknowns();
    float[] matrix = new float[2 * size * size];
    CellPoints points = new CellPoints(mesh, wavenumber);
    List<CellCouplings> scratch =
        Stream.generate(() -> new CellCouplings(lanes, points, mesh.symmetry()))
            .limit(threads)
            .toList();
    // Neighbouring rows share unknowns, so even and odd rows take turns.
    for (int parity = 0; parity < 2; parity++) {
      int firstRow = parity;
      Parallel.forEach(
          threads,
          threads,
          thread -> {
            for (int row = firstRow + 2 * thread; row < mesh.rows().size(); row += 2 * threads) {
              fillRow(wavenumber, row, scratch.get(thread), matrix);
            }
          });
    }
    for (int row = 0; row < size; row += TILE) {
      for (int column = row; column < size; column += TILE) {
        addTranspose(matrix, size, row, column);
      }
    }
    return matrix;
  }

  /** Only sources in this row and later ones; the transpose supplies the rest. */
  private void fillRow(double wavenumber, int row, CellCouplings couplings, float[] matrix) {
    int rowStart = mesh.firstCell(row);
    int rowEnd = mesh.firstCell(row + 1);
    float squared = (float) (wavenumber * wavenumber);
    for (int cell = rowStart; cell < rowEnd; cell++) {
      for (int first = rowStart / Lanes.GROUP * Lanes.GROUP;
          first < mesh.cells();
          first += CellCouplings.BLOCK) {
        int from = Math.max(first, rowStart);
        int to = Math.min(first + CellCouplings.BLOCK, mesh.cells());
        couplings.compute(wavenumber, cell, first, Lanes.padded(to - first));
        halve(couplings, from - first, Math.min(to, rowEnd) - first);
        correct(couplings, squared, cell, first, rowStart, to);
        for (Shape shape : Shape.ALL) {
          if (mesh.share(shape, cell) != 0) {
            for (Shape source : Shape.ALL) {
              scatter(couplings, squared, cell, shape, source, first, from, to, matrix);
            }
          }
        }
      }
    }
  }

  private static void halve(CellCouplings couplings, int from, int to) {
    for (int part = 0; part < 2; part++) {
      halve(couplings.scalar(part), from, to);
      for (int pair = 0; from < to && pair < 16; pair++) {
        halve(couplings.vector(part, Shape.ALL.get(pair / 4), Shape.ALL.get(pair % 4)), from, to);
      }
    }
  }

  private static void halve(float[] values, int from, int to) {
    for (int i = from; i < to; i++) {
      values[i] /= 2;
    }
  }

  private void correct(
      CellCouplings couplings, float squared, int cell, int first, int rowStart, int blockEnd) {
    float[] scalar = near.scalar(cell);
    int from = Math.max(first, rowStart);
    int to = Math.min(blockEnd, rowStart + scalar.length);
    for (int source = from; source < to; source++) {
      couplings.scalar(CellCouplings.REAL)[source - first] += scalar[source - rowStart];
    }
    for (int pair = 0; from < to && pair < 16; pair++) {
      Shape shape = Shape.ALL.get(pair / 4);
      Shape other = Shape.ALL.get(pair % 4);
      float[] vector = couplings.vector(CellCouplings.REAL, shape, other);
      for (int source = from; source < to; source++) {
        vector[source - first] += near.vector(squared, cell, shape, source - rowStart, other);
      }
    }
  }

  private void scatter(
      CellCouplings couplings,
      float squared,
      int cell,
      Shape shape,
      Shape source,
      int first,
      int from,
      int to,
      float[] matrix) {
    float[] vectorReal = couplings.vector(CellCouplings.REAL, shape, source);
    float[] vectorImaginary = couplings.vector(CellCouplings.IMAGINARY, shape, source);
    float[] scalarReal = couplings.scalar(CellCouplings.REAL);
    float[] scalarImaginary = couplings.scalar(CellCouplings.IMAGINARY);
    float ofVector = mesh.share(shape, cell) * squared;
    float ofScalar = -mesh.share(shape, cell) * shape.divergence() * source.divergence();
    int rowStart = 2 * mesh.unknowns() * mesh.unknown(shape, cell);
    for (int other = from; other < to; other++) {
      float share = mesh.share(source, other);
      int at = rowStart + 2 * mesh.unknown(source, other);
      int i = other - first;
      matrix[at] += share * (ofVector * vectorReal[i] + ofScalar * scalarReal[i]);
      matrix[at + 1] += share * (ofVector * vectorImaginary[i] + ofScalar * scalarImaginary[i]);
    }
  }

  private static void addTranspose(float[] matrix, int size, int firstRow, int firstColumn) {
    for (int row = firstRow; row < Math.min(firstRow + TILE, size); row++) {
      int end = Math.min(firstColumn + TILE, size);
      for (int column = Math.max(row, firstColumn); column < end; column++) {
        int upper = 2 * (row * size + column);
        int lower = 2 * (column * size + row);
        float real = matrix[upper] + matrix[lower];
        float imaginary = matrix[upper + 1] + matrix[lower + 1];
        matrix[upper] = real;
        matrix[lower] = real;
        matrix[upper + 1] = imaginary;
        matrix[lower + 1] = imaginary;
      }
    }
  }
}
