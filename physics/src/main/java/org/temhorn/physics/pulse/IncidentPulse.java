package org.temhorn.physics.pulse;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.apache.commons.math3.complex.Complex;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.response.Band;

/**
 * The part of a waveform that lies in a band, which is all that a response over that band can
 * follow. Transfer functions are given by the index into {@code band.evenly(points)}.
 */
public final class IncidentPulse {
  /** The share of the band, at each end, over which a wider spectrum is faded out. */
  private static final double FADE = 0.15;

  private final Waveform waveform;
  private final Band band;
  private final Complex[] spectrum;

  public IncidentPulse(Waveform waveform, Band band, int points) {
    this.waveform = waveform;
    this.band = band;
    // A spectrum cut off sharply would ring by itself, and hide the horn's own ringing.
    boolean isConfined = waveform.equals(new Waveform.SineSquared(band));
    double[] frequencies = band.evenly(points);
    spectrum = new Complex[points];
    for (int i = 0; i < points; i++) {
      double fromEnd = Math.min(i, points - 1 - i) / (FADE * (points - 1));
      double fade = isConfined || fromEnd >= 1 ? 1 : Math.pow(Math.sin(Math.PI / 2 * fromEnd), 2);
      spectrum[i] = waveform.spectrum(frequencies[i]).multiply(fade);
    }
  }

  /** How many evenly spaced frequencies follow this waveform through this horn. */
  public static int pointsFor(Waveform waveform, Assembly assembly, Band band) {
    double ownPeriods = 3 * waveform.duration() * (band.high() - band.low());
    return (int) Math.min(Integer.MAX_VALUE, RadiatedPulse.beamsFor(assembly, band) + ownPeriods);
  }

  /** The share of the waveform's energy that lies outside the band. */
  public double energyOutsideBand() {
    double[] frequencies = band.evenly(4 * spectrum.length);
    IntFunction<Complex> density =
        i -> new Complex(Math.pow(waveform.spectrum(frequencies[i]).abs(), 2));
    double inside = new BandSignal(band, frequencies.length, density).envelope(0);
    return Math.max(0, 1 - inside / waveform.energy());
  }

  /** What a transfer function makes of it, in volts. */
  public BandSignal through(IntFunction<Complex> transfer) {
    return new BandSignal(band, spectrum.length, i -> spectrum[i].multiply(transfer.apply(i)));
  }

  /** The same, for its fidelity and its ringing. */
  public RadiatedPulse radiated(IntFunction<Complex> transfer) {
    Complex[] radiated = new Complex[spectrum.length];
    Arrays.setAll(radiated, i -> spectrum[i].multiply(transfer.apply(i)));
    return new RadiatedPulse(band, spectrum, radiated);
  }
}
