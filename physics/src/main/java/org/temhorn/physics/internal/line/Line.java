package org.temhorn.physics.internal.line;

import java.util.Arrays;
import org.temhorn.physics.internal.kernel.Kernels;

/**
 * A lossless line, built section by section from the port and solved at many frequencies at once.
 * One instance serves one thread, horn after horn.
 *
 * <p>A section obeys d/ds [v; i] = −[g, jkZ; jk/Z, −g] [v; i], whose solution over its length is
 * exact. A uniform section has g = 0. An exponential one has v, i and Z in units of the local
 * impedance's root, and g is half the growth rate of that impedance.
 */
public final class Line {
  /** In wavelengths: the kernels' polynomials hold to half a turn. */
  private static final double LONGEST_SECTION = 0.49;

  private final Kernels kernels;
  private float[] sections = new float[512];
  private float[] chain = {};
  private int count;
  private int lanes;
  private double highest;

  public Line(Kernels kernels) {
    this.kernels = kernels;
  }

  /** Starts a new line, for wavelengths down to one over this. */
  public void clear(double highestWavenumber) {
    count = 0;
    highest = highestWavenumber;
  }

  public void addUniform(double length, double impedance) {
    add(length, impedance, 0, 0);
  }

  /**
   * Adds an exponential taper.
   *
   * @param excess the impedance of the section over that of its cross-sections
   * @param logRatio the logarithm of its last impedance over its first; small against one
   * @param fadingWavelength the wavelength at which it reflects half as much as a line would
   */
  public void addTaper(double length, double excess, double logRatio, double fadingWavelength) {
    add(length, excess, logRatio / (4 * Math.PI), fadingWavelength * fadingWavelength);
  }

  private void add(double length, double impedance, double growth, double fading) {
    int pieces = 1 + (int) (length * highest * (1 / LONGEST_SECTION));
    if (sections.length < 4 * (count + pieces)) {
      sections = Arrays.copyOf(sections, 8 * (count + pieces));
    }
    double share = pieces == 1 ? 1 : 1.0 / pieces;
    for (int piece = 0; piece < pieces; piece++) {
      int at = 4 * count++;
      sections[at] = (float) (length * share * impedance);
      sections[at + 1] = (float) (length * share / impedance);
      sections[at + 2] = (float) (growth * share);
      sections[at + 3] = (float) fading;
    }
  }

  public void solve(float[] wavenumbers) {
    lanes = wavenumbers.length;
    chain = Kernels.atLeast(chain, 4 * lanes);
    kernels.cascade(sections, count, wavenumbers, chain, lanes);
  }

  /** Turns the reflection at the far end into that at the port, both against unit impedance. */
  public void carryToPort(int lane, MutableReflection reflection) {
    double a = chain[lane];
    double b = chain[lanes + lane];
    double c = chain[2 * lanes + lane];
    double d = chain[3 * lanes + lane];
    double re = reflection.re();
    double im = reflection.im();
    double voltageRe = a * (1 + re) + b * im;
    double voltageIm = a * im + b * (1 - re);
    double currentRe = d * (1 - re) - c * im;
    double currentIm = c * (1 + re) - d * im;
    reflection.setRatio(
        voltageRe - currentRe, voltageIm - currentIm, voltageRe + currentRe, voltageIm + currentIm);
  }
}
