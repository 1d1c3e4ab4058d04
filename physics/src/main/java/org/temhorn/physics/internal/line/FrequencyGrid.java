package org.temhorn.physics.internal.line;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.temhorn.physics.geometry.FreeSpace;
import org.temhorn.physics.internal.kernel.Kernels;
import org.temhorn.physics.response.Reflection;
import org.temhorn.physics.response.Sampling;

/** A sampling laid out in lanes: the frequencies of S11, then those of the beams. */
public final class FrequencyGrid {
  /** The most wavelengths that a horn may span; the cost of a pattern grows as their cube. */
  private static final int LARGEST_HORN = 300;

  private final Sampling sampling;
  private final double[] match;
  private final double[] beams;
  private final float[] wavenumbers;
  private final double highest;

  public FrequencyGrid(Sampling sampling) {
    this.sampling = sampling;
    match = sampling.matchFrequencies();
    beams = sampling.beamFrequencies();
    highest = sampling.band().high() / FreeSpace.LIGHT_SPEED;
    wavenumbers = new float[Kernels.padded(size())];
    for (int i = 0; i < size(); i++) {
      double frequency = i < match.length ? match[i] : beams[i - match.length];
      wavenumbers[i] = (float) (frequency / FreeSpace.LIGHT_SPEED);
    }
  }

  /** The known layout if it is of this very sampling, as it is throughout a search. */
  public static FrequencyGrid of(Sampling sampling, @Nullable FrequencyGrid known) {
    return known != null && known.sampling.equals(sampling) ? known : new FrequencyGrid(sampling);
  }

  /** Refuses a horn whose largest dimension, in metres, spans too many wavelengths. */
  public void checkExtent(double extent) {
    if (extent * highest > LARGEST_HORN) {
      throw new IllegalArgumentException(
          String.format(
              Locale.ROOT,
              "the horn spans %.0f wavelengths at the highest frequency, and the limit is %d;"
                  + " check the units",
              extent * highest,
              LARGEST_HORN));
    }
  }

  public int size() {
    return match.length + beams.length;
  }

  public int matchCount() {
    return match.length;
  }

  public int beamCount() {
    return beams.length;
  }

  public double beamFrequency(int beam) {
    return beams[beam];
  }

  public float beamWavenumber(int beam) {
    return wavenumbers[match.length + beam];
  }

  /** One over each wavelength, padded with zeros. */
  public float[] wavenumbers() {
    return wavenumbers;
  }

  /** One over the shortest wavelength. */
  public double highest() {
    return highest;
  }

  /** Keeps the arrays, which hold S11 at its own frequencies only. */
  public Reflection reflection(float[] real, float[] imaginary) {
    return new Reflection(match, real, imaginary);
  }
}
