package org.temhorn.physics.internal.fast;

import java.util.List;
import org.temhorn.physics.geometry.Station;

/** What the networks are told of a horn: its shape without its size, and its size in radians. */
public final class Proportions {
  /** Where the flare is sampled, as fractions of its path. */
  private static final double[] PLACES = {0, 0.05, 0.14, 0.27, 0.42, 0.58, 0.73, 0.86, 0.95, 1};

  public static final int SHAPE = 4 * PLACES.length + 4;
  public static final int SIZES = 7;

  /** The networks see no flare longer than this, in radians: the fit has few horns so large. */
  public static final double LARGEST_SIZE = 70;

  private static final double SHORT_FEED = 0.02;

  private final float[] shape = new float[SHAPE];
  private final float[] halfSizes = new float[SIZES];

  public void measure(UnrolledPlate plate) {
    double path = plate.flarePath();
    double perPath = 1 / path;
    double widest = 0;
    double lastGap = 0;
    int at = 0;
    for (int i = 0; i < PLACES.length; i++) {
      plate.moveTo(PLACES[i] * path);
      double gap = plate.gap() * perPath;
      double width = plate.width() * perPath;
      shape[at++] = (float) Math.log(gap);
      shape[at++] = (float) Math.log(StripTable.impedance(width, gap));
      shape[at++] = (float) width;
      shape[at++] = (float) (i == 0 ? 0 : (gap - lastGap) / (PLACES[i] - PLACES[i - 1]));
      lastGap = gap;
      widest = Math.max(widest, width);
    }
    Station port = plate.port();
    shape[3] = (float) lastGap;
    shape[at++] = (float) ((plate.aperture().z() - plate.throat().z()) * perPath);
    shape[at++] = (float) Math.log(plate.feedPath() * perPath + SHORT_FEED);
    shape[at++] = (float) Math.log(port.gap() * perPath);
    shape[at] = (float) Math.log(StripTable.impedance(port.width(), port.gap()));

    halfSizes[0] = 2.5f;
    halfSizes[1] = 20;
    halfSizes[2] = (float) (2 / lastGap);
    halfSizes[3] = (float) (12 / lastGap);
    halfSizes[4] = (float) (6 / widest);
    halfSizes[5] = (float) (path / plate.throat().gap());
    halfSizes[6] = (float) (3 * path / port.width());
  }

  /** What a shape input measures, in users' words. */
  static String meaning(int input) {
    if (input >= 4 * PLACES.length) {
      return List.of(
              "the flare's angle",
              "the feed's length beside the flare's",
              "the port's gap beside the flare's length",
              "the port's impedance")
          .get(input - 4 * PLACES.length);
    }
    return switch (input % 4) {
      case 0 -> "the gap beside the flare's length";
      case 1 -> "the plates' impedance";
      case 2 -> "the plates' width beside the flare's length";
      default -> "the flare's angle";
    };
  }

  public float[] shape() {
    return shape;
  }

  /**
   * Writes the electrical size of each dimension, squeezed between 0 and 1.
   *
   * @param size the flare's path in radians, after {@link #limited}
   */
  public void sizeInputs(float size, float[] inputs, int from) {
    for (int dimension = 0; dimension < SIZES; dimension++) {
      inputs[from + dimension] = size / (size + halfSizes[dimension]);
    }
  }

  /** A size that levels off smoothly at {@link #LARGEST_SIZE}. */
  public static float limited(double size) {
    double squared = size * size / (LARGEST_SIZE * LARGEST_SIZE);
    return (float) (size / Math.sqrt(Math.sqrt(1 + squared * squared)));
  }
}
