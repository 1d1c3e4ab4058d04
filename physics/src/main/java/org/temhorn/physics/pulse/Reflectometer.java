package org.temhorn.physics.pulse;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.apache.commons.math3.complex.Complex;
import org.temhorn.physics.geometry.FreeSpace;
import org.temhorn.physics.response.Band;

/**
 * The echo of the default pulse against the distance in air that it went out and came back, as a
 * network analyser's band-pass time domain shows it. A lone reflection reads as its own |S11|.
 */
public final class Reflectometer {
  /** The pulse's own skirts reach 0.027 of its peak, and those of two echoes can add. */
  private static final double LEAST_OF_HIGHEST = 0.06;

  private static final double LEAST_LEVEL = 0.005;
  private static final int STEPS_IN_RESOLUTION = 8;

  /**
   * A bump in the trace.
   *
   * @param distance from the port, one way
   */
  public record Echo(double distance, double level) {}

  private final Band band;
  private final BandSignal echo;

  /**
   * @param s11 by the index into {@code band.evenly(points)}
   */
  public Reflectometer(Band band, int points, IntFunction<Complex> s11) {
    this.band = band;
    echo = new IncidentPulse(new Waveform.SineSquared(band), band, points).through(s11);
  }

  /** A bump's width at half its height. Reflections closer together than this merge. */
  public double resolution() {
    return FreeSpace.LIGHT_SPEED / (band.high() - band.low());
  }

  public double level(double distance) {
    return echo.envelope(roundTrip(distance));
  }

  /** The bumps from the port up to a distance, nearest first. */
  public List<Echo> echoes(double furthest) {
    double step = resolution() / STEPS_IN_RESOLUTION;
    List<Echo> bumps = new ArrayList<>();
    for (int i = -STEPS_IN_RESOLUTION / 2; i * step <= furthest; i++) {
      double level = level(i * step);
      if (level > level((i - 1) * step) && level >= level((i + 1) * step)) {
        double time = echo.peakTime(roundTrip((i - 1) * step), roundTrip((i + 1) * step));
        bumps.add(new Echo(FreeSpace.LIGHT_SPEED * time / 2, echo.envelope(time)));
      }
    }
    double highest = bumps.stream().mapToDouble(Echo::level).max().orElse(0);
    return bumps.stream()
        .filter(bump -> bump.level() >= Math.max(LEAST_LEVEL, LEAST_OF_HIGHEST * highest))
        .toList();
  }

  private static double roundTrip(double distance) {
    return 2 * distance / FreeSpace.LIGHT_SPEED;
  }
}
