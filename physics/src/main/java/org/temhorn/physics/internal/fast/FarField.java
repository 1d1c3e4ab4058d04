package org.temhorn.physics.internal.fast;

import java.util.HashMap;
import java.util.Map;
import org.temhorn.physics.geometry.FreeSpace;
import org.temhorn.physics.internal.kernel.CurrentSheet;
import org.temhorn.physics.internal.kernel.Directions;
import org.temhorn.physics.internal.kernel.Kernels;
import org.temhorn.physics.response.Cut;

/**
 * Radiates a current sheet into both principal cuts. A source of radius R has no harmonics in angle
 * much beyond kR, so a few directions are computed and a cosine series gives the rest.
 */
public final class FarField {
  private final Kernels kernels;
  private final Map<Integer, Series> known = new HashMap<>();
  private int angles;
  private int lanes;
  private float[] sampled = {};
  private float[] cuts = {};

  /** The matrix from the even and the odd part at some directions to the field at every angle. */
  private static final class Series {
    private final Directions directions;
    private final float[] matrix;

    Series(int count, int angles) {
      directions = new Directions(count);
      int lanes = Kernels.padded(angles);
      matrix = new float[2 * count * lanes];
      for (int i = 0; i < count; i++) {
        double node = directions.angle(i);
        for (int j = 0; j < angles; j++) {
          double angle = Math.PI * j / (angles - 1);
          double ahead = cardinal(2 * count, node, angle);
          double behind = cardinal(2 * count, Math.PI - node, angle);
          matrix[i * lanes + j] = (float) (ahead + behind);
          matrix[(count + i) * lanes + j] = (float) (ahead - behind);
        }
      }
    }

    /** The cosine series that is one at this node and zero at the others. */
    private static double cardinal(int nodes, double node, double angle) {
      return Math.abs(angle - node) < 1e-9
          ? 1
          : Math.cos(nodes * angle)
              * Math.sin(node)
              / (nodes * Math.sin(nodes * node) * (Math.cos(angle) - Math.cos(node)));
    }
  }

  public FarField(Kernels kernels) {
    this.kernels = kernels;
  }

  /** Sets the samples of a cut, from 0 to 180°. */
  public void prepare(int angles) {
    if (this.angles != angles) {
      this.angles = angles;
      lanes = Kernels.padded(angles);
      cuts = new float[4 * lanes];
      known.clear();
    }
  }

  /**
   * Finds the field of currents that lie within a radius of their origin.
   *
   * @return the rows H real, H imaginary, E real and E imaginary, each padded to whole lanes
   */
  public float[] radiate(CurrentSheet sheet, float wavenumber, double radius) {
    double harmonics = 2 * Math.PI * wavenumber * radius;
    int count = Kernels.padded((int) (0.53 * harmonics + 3.5));
    Series series = known.get(count);
    if (series == null) {
      series = new Series(count, angles);
      known.put(count, series);
    }
    sampled = Kernels.atLeast(sampled, 8 * count);
    sheet.radiate(kernels, wavenumber, series.directions, sampled);
    kernels.multiply(sampled, series.matrix, cuts, 4, 2 * count, lanes);
    return cuts;
  }

  /** What turns a squared field into directivity: η k² / 4π, and 4 for the second plate. */
  public static double directivityScale(double wavenumber) {
    return 4 * Math.PI * FreeSpace.IMPEDANCE * wavenumber * wavenumber;
  }

  /** The squared field last found, times a scale; plane 0 is H and plane 1 is E. */
  Cut cut(int plane, float scale) {
    float[] directivity = new float[angles];
    int real = 2 * plane * lanes;
    int imaginary = real + lanes;
    for (int i = 0; i < directivity.length; i++) {
      float re = cuts[real + i];
      float im = cuts[imaginary + i];
      directivity[i] = scale * (re * re + im * im);
    }
    return new Cut(directivity);
  }

  /** The phase of the boresight field last found, divided by a complex number. */
  double boresightPhase(double re, double im) {
    return Math.atan2(cuts[lanes] * re - cuts[0] * im, cuts[0] * re + cuts[lanes] * im);
  }

  /** The squared field's mean over the sphere, were it the mean of the two cuts all around. */
  double meanSquare() {
    double sum = 0;
    double weights = 0;
    for (int i = 0; i < angles; i++) {
      double weight = Math.sin(Math.PI * i / (angles - 1));
      for (int at = i; at < cuts.length; at += lanes) {
        sum += weight * cuts[at] * cuts[at];
      }
      weights += 2 * weight;
    }
    return sum / weights;
  }
}
