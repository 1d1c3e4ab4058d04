package org.temhorn.physics.response;

import java.util.Arrays;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.geometry.FreeSpace;
import org.temhorn.physics.geometry.Horn;

/** Where to compute: S11 at some frequencies, and both principal cuts at others. */
public final class Sampling {
  /** Every 2° from 0 to 180°. */
  public static final int USUAL_ANGLES = 91;

  private final double portImpedance;
  private final double[] matchFrequencies;
  private final double[] beamFrequencies;
  private final int angles;
  private final int obliquePlanes;

  /**
   * Frequencies are sorted, and repeats dropped.
   *
   * @param angles the samples of a cut from 0 to 180°, both included; an odd number
   */
  public Sampling(
      double portImpedance, double[] matchFrequencies, double[] beamFrequencies, int angles) {
    this(portImpedance, matchFrequencies, beamFrequencies, angles, 0);
  }

  private Sampling(
      double portImpedance,
      double[] matchFrequencies,
      double[] beamFrequencies,
      int angles,
      int obliquePlanes) {
    this.obliquePlanes = obliquePlanes;
    this.portImpedance = portImpedance;
    this.matchFrequencies = Arrays.stream(matchFrequencies).sorted().distinct().toArray();
    this.beamFrequencies = Arrays.stream(beamFrequencies).sorted().distinct().toArray();
    this.angles = angles;
    if (!(portImpedance > 0) || angles < 5 || angles % 2 == 0 || matchFrequencies.length == 0) {
      throw new IllegalArgumentException(
          "a sampling needs a positive impedance, a frequency and an odd number of angles");
    }
  }

  /** S11 and cuts at the same frequencies, with angles fine enough for this horn. */
  public static Sampling of(Horn horn, double portImpedance, double... frequencies) {
    return new Sampling(
        portImpedance,
        frequencies,
        frequencies,
        anglesFor(horn, Arrays.stream(frequencies).max().orElse(0)));
  }

  /** Angles that resolve this horn's finest lobes, and always include every second degree. */
  public static int anglesFor(Horn horn, double frequency) {
    return anglesFor(Math.max(horn.pathLength(), Math.max(horn.width(), horn.height())), frequency);
  }

  /** Angles that resolve the finest lobes of these plates, and include every second degree. */
  public static int anglesFor(Assembly assembly, double frequency) {
    double path = Math.max(assembly.upper().pathLength(), assembly.lower().pathLength());
    return anglesFor(Math.max(path, Math.max(assembly.width(), assembly.height())), frequency);
  }

  private static int anglesFor(double extent, double frequency) {
    int perTwoDegrees = (int) Math.ceil(extent / FreeSpace.wavelength(frequency) / 4);
    return 90 * Math.max(2, Math.min(perTwoDegrees, 20)) + 1;
  }

  /** The planes between the principal ones that resolve this horn's finest lobes. */
  public static int obliquePlanesFor(Assembly assembly, double frequency) {
    double radius = Math.max(assembly.width(), assembly.height()) / 2;
    return (int) Math.max(5, Math.ceil(FreeSpace.wavenumber(frequency) * radius));
  }

  /** Also asks the full-wave model for cuts in so many planes between the two principal ones. */
  public Sampling withObliquePlanes(int count) {
    if (count < 0) {
      throw new IllegalArgumentException("the number of planes must be 0 or more");
    }
    return new Sampling(portImpedance, matchFrequencies, beamFrequencies, angles, count);
  }

  public int obliquePlanes() {
    return obliquePlanes;
  }

  /** In ohms. */
  public double portImpedance() {
    return portImpedance;
  }

  public double[] matchFrequencies() {
    return matchFrequencies.clone();
  }

  public double[] beamFrequencies() {
    return beamFrequencies.clone();
  }

  public int angles() {
    return angles;
  }

  /** From the lowest frequency of either kind to the highest. */
  public Band band() {
    Band band = new Band(matchFrequencies[0], matchFrequencies[matchFrequencies.length - 1]);
    return beamFrequencies.length == 0
        ? band
        : band.spanning(new Band(beamFrequencies[0], beamFrequencies[beamFrequencies.length - 1]));
  }
}
