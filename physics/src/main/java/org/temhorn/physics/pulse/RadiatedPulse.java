package org.temhorn.physics.pulse;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.geometry.Connector;
import org.temhorn.physics.geometry.FreeSpace;
import org.temhorn.physics.response.AssemblyBeam;
import org.temhorn.physics.response.Band;

/**
 * The boresight field of a pulse. The default pulse has the spectrum sin²(π (f − low) / (high −
 * low)) inside the band and none outside. Times are in seconds after the envelope's peak, and
 * levels are relative to that peak.
 */
public final class RadiatedPulse {
  /** With fewer beams, the pulse's own skirts fill the whole period. */
  public static final int LEAST_BEAMS = 13;

  /** Ringing starts this long after the peak, in units of one over the bandwidth. */
  private static final double SETTLING = 3;

  /** The share of the signal's period that counts as after the peak; the rest leads up to it. */
  private static final double AFTER_PEAK = 2.0 / 3;

  private static final double FAINTEST = 1e-6;

  private final Band band;
  private final Complex[] incident;
  private final Complex[] radiated;
  private final BandSignal field;
  private final double peakTime;
  private final double peak;

  /** From the two spectra, at {@code band.evenly(points)}. */
  RadiatedPulse(Band band, Complex[] incident, Complex[] radiated) {
    this.band = band;
    this.incident = incident;
    this.radiated = radiated;
    field = new BandSignal(band, radiated.length, i -> radiated[i]);
    peakTime = peakTime(field);
    peak = field.envelope(peakTime);
  }

  /**
   * The default pulse, from a response's beams. Beams at {@code band.evenly(n)} are used as they
   * are, and others are interpolated. {@link #beamsFor} says how many a horn needs.
   *
   * @return empty, unless at least {@link #LEAST_BEAMS} span the band
   */
  public static Optional<RadiatedPulse> of(List<AssemblyBeam> beams, Band band) {
    return BoresightTransfer.across(beams, band)
        .map(
            transfer -> {
              Complex[] incident = new Complex[transfer.length];
              Complex[] radiated = new Complex[transfer.length];
              for (int i = 0; i < transfer.length; i++) {
                double sine = Math.sin(Math.PI * i / (transfer.length - 1));
                incident[i] = new Complex(sine * sine);
                radiated[i] = transfer[i].multiply(sine * sine);
              }
              return new RadiatedPulse(band, incident, radiated);
            });
  }

  /**
   * How many evenly spaced beams follow the pulse until it has settled and then run twice to the
   * end of the plates or the cable and back. Later echoes fold onto earlier times.
   */
  public static int beamsFor(Assembly assembly, Band band) {
    return beamsFor(longestPath(assembly), band);
  }

  /** The same, for a current's longest path: along a plate and the cable together. */
  public static int beamsFor(double path, Band band) {
    return Math.max(LEAST_BEAMS, 1 + (int) Math.ceil(followed(path, band) / AFTER_PEAK));
  }

  /** How long after the peak {@link #beamsFor} follows the pulse. */
  public static double lastEcho(Assembly assembly, Band band) {
    return followed(longestPath(assembly), band) / (band.high() - band.low());
  }

  /** In units of one over the bandwidth. */
  private static double followed(double path, Band band) {
    return 2 * SETTLING + (band.high() - band.low()) * 4 * path / FreeSpace.LIGHT_SPEED;
  }

  private static double longestPath(Assembly assembly) {
    return Math.max(assembly.upper().pathLength(), assembly.lower().pathLength())
        + assembly.connector().map(Connector::cable).orElse(0.0);
  }

  /** The peak of the normalized correlation of the two analytic signals, from 0 to 1. */
  public double fidelity() {
    BandSignal correlation =
        new BandSignal(band, radiated.length, i -> radiated[i].multiply(incident[i].conjugate()));
    return correlation.envelope(peakTime(correlation))
        / Math.sqrt(energy(incident) * energy(radiated));
  }

  /** The highest envelope from {@link #ringingStart} to {@link #end}, in dB. */
  public double ringing() {
    double highest = field.peakTime(peakTime + ringingStart(), peakTime + end());
    return 20 * Math.log10(Math.max(field.envelope(highest) / peak, FAINTEST));
  }

  public double ringingStart() {
    return SETTLING / (band.high() - band.low());
  }

  /** The latest time that the spacing of the frequencies lets one follow. */
  public double end() {
    return AFTER_PEAK * field.period();
  }

  /** The field itself, within ±1. */
  public double value(double time) {
    return field.value(peakTime + time) / peak;
  }

  /** The analytic signal, whose magnitude is the envelope. */
  public Complex analytic(double time) {
    return field.analytic(peakTime + time).divide(peak);
  }

  public double envelope(double time) {
    return field.envelope(peakTime + time) / peak;
  }

  private static double peakTime(BandSignal signal) {
    // The scan overlaps itself, so that a peak where the period ends is not cut in two.
    return signal.peakTime(-0.55 * signal.period(), 0.55 * signal.period());
  }

  /** The peak of the spectrum's correlation with itself. */
  private double energy(Complex[] spectrum) {
    return new BandSignal(band, spectrum.length, i -> spectrum[i].multiply(spectrum[i].conjugate()))
        .envelope(0);
  }
}
