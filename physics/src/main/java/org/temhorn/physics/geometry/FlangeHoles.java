package org.temhorn.physics.geometry;

/**
 * The screw holes of a connector's flange. No model solves them: screws or solder fill them.
 *
 * @param count 4 at the corners of a square, or 2 on a line across the plate
 * @param spacing between neighbours' centres
 */
public record FlangeHoles(int count, double spacing, double diameter) {
  private static final double SAME_SIZE = 0.2e-3;

  public FlangeHoles {
    if (count != 2 && count != 4) {
      throw new IllegalArgumentException("a flange has 2 or 4 holes, not " + count);
    }
    if (!(diameter > 0 && spacing > diameter && Double.isFinite(spacing))) {
      throw new IllegalArgumentException("hole_spacing must be larger than hole_diameter");
    }
  }

  /** The catalogues' pattern for a flange of a common size, and the like in proportion if not. */
  public static FlangeHoles usual(int count, double flange) {
    if (count == 2) {
      return isSize(flange, 15.9e-3)
          ? new FlangeHoles(2, 12.2e-3, 2.6e-3)
          : new FlangeHoles(2, 0.77 * flange, 0.16 * flange);
    }
    if (isSize(flange, 9.5e-3)) {
      return new FlangeHoles(count, 6.35e-3, 1.7e-3);
    }
    if (isSize(flange, 12.7e-3)) {
      return new FlangeHoles(count, 8.64e-3, 2.6e-3);
    }
    return isSize(flange, 25.4e-3)
        ? new FlangeHoles(count, 18.24e-3, 3.2e-3)
        : new FlangeHoles(count, 0.7 * flange, 0.17 * flange);
  }

  /** From the connector's axis to each hole's centre. */
  public double radius() {
    return count == 2 ? spacing / 2 : spacing / Math.sqrt(2);
  }

  private static boolean isSize(double flange, double size) {
    return Math.abs(flange - size) < SAME_SIZE;
  }
}
