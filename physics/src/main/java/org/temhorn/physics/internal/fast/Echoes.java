package org.temhorn.physics.internal.fast;

import org.temhorn.physics.internal.kernel.Kernels;
import org.temhorn.physics.internal.line.FrequencyGrid;
import org.temhorn.physics.internal.line.Line;
import org.temhorn.physics.internal.line.MutableReflection;

/**
 * S11 as the line's own reflection plus echoes that line theory does not know: from the aperture's
 * middle, corners and far side, and from the port, the throat and the bends. Their delays follow
 * from the geometry, so their weights change only slowly with frequency, and can be fitted.
 */
public final class Echoes {
  /** Echoes that pass through the whole line. */
  public static final int AT_END = 4;

  /** Echoes added at the port. */
  public static final int ON_THE_WAY = 8;

  /** The real and imaginary weights of each kind, then a factor on the line's own reflection. */
  public static final int WEIGHTS = 2 * (AT_END + ON_THE_WAY) + 4;

  /** Real and imaginary: the sum at the end, the sum on the way, and that factor. */
  public static final int SUMS = 6;

  private final Line line;
  private final float[] endDelays = new float[AT_END];
  private final float[] wayDelays = new float[ON_THE_WAY];
  private float[] wavenumbers = {};
  private double gap;
  private double path;

  public Echoes(Kernels kernels) {
    line = new Line(kernels);
  }

  public void prepare(UnrolledPlate plate, FrequencyGrid frequencies) {
    wavenumbers = frequencies.wavenumbers();
    line.clear(frequencies.highest());
    FlaredLine.build(plate, line);
    line.solve(wavenumbers);
    gap = plate.aperture().gap();
    path = plate.flarePath();
    double width = plate.aperture().width();
    double aside = (width - plate.throat().width()) / 2;
    double toCorner = Math.sqrt(path * path + aside * aside) - path;
    endDelays[1] = (float) (2 * toCorner);
    endDelays[2] = (float) (toCorner + width / 2);
    endDelays[3] = (float) gap;
    for (int i = 1; i < ON_THE_WAY; i++) {
      wayDelays[i] = (float) (2 * (plate.feedPath() + path * (i - 1) / (ON_THE_WAY - 1)));
    }
  }

  /** In metres, beyond the way to the aperture and back. */
  public float[] endDelays() {
    return endDelays;
  }

  /** In metres, from the port and back. */
  public float[] wayDelays() {
    return wayDelays;
  }

  /** Sets S11 in one lane, against the impedance of the plates at the port. */
  public void reflect(int lane, double[] sums, MutableReflection reflection) {
    double k = 2 * Math.PI * wavenumbers[lane];
    // An open end at low frequency, which the fringing field delays and radiation drains.
    double opening = k * gap;
    double open = 1 / (1 + 0.6 * opening * opening);
    reflection.set(open, -0.6 * opening * open);
    // A horn far below its band is a plain capacitor, so the echoes vanish there.
    double presence = k * path / (k * path + 1);
    reflection.addEcho(presence * sums[0], presence * sums[1]);
    line.carryToPort(lane, reflection);
    reflection.addEcho(
        presence * (sums[2] + sums[4] * reflection.re() - sums[5] * reflection.im()),
        presence * (sums[3] + sums[4] * reflection.im() + sums[5] * reflection.re()));
  }
}
