package org.temhorn.formats.touchstone;

import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.commons.math3.complex.Complex;
import org.temhorn.formats.BadInputException;
import org.temhorn.formats.store.Decimals;

/** Gathers a trace's points in any order, and refuses those that no antenna gives. */
public final class TracePoints {
  /** Drift after calibration takes |S11| a little above 1; a wrong format takes it far above. */
  public static final double GREATEST_REFLECTION = 1.5;

  private static final int MOST_POINTS = 200_000;
  private static final double HIGHEST_FREQUENCY = 1e13;

  /** A segmented sweep measures its borders twice, and the two differ by noise alone. */
  private static final double REPEAT_NOISE = 0.02;

  private final SortedMap<Double, Complex> points = new TreeMap<>();
  private final String file;
  private final String unitAdvice;
  private final String formatAdvice;

  /** The advice says what to check if a frequency, or a value, is out of all bounds. */
  public TracePoints(String file, String unitAdvice, String formatAdvice) {
    this.file = file;
    this.unitAdvice = unitAdvice;
    this.formatAdvice = formatAdvice;
  }

  public void add(int line, double frequency, Complex s11) {
    if (points.size() >= MOST_POINTS) {
      throw error(line, "a trace may have " + MOST_POINTS + " points at most");
    }
    if (!(frequency >= 0 && frequency <= HIGHEST_FREQUENCY)) {
      throw error(line, "the frequency is negative or above 10 THz; " + unitAdvice);
    }
    if (!(s11.abs() <= GREATEST_REFLECTION)) {
      throw error(line, "|S11| is far above 1, which no antenna gives; " + formatAdvice);
    }
    // Simulators add a row for direct current, where an antenna has no figures.
    Complex earlier = frequency > 0 ? points.putIfAbsent(frequency, s11) : null;
    if (earlier != null && earlier.subtract(s11).abs() > REPEAT_NOISE) {
      throw error(
          line,
          Decimals.gigahertz(frequency)
              + " GHz appears twice, with different values; expected one sweep");
    }
  }

  public MeasuredReflection measurement(double referenceImpedance, boolean hasPhase) {
    if (points.isEmpty()) {
      throw new BadInputException(
          file + ": no data; expected a Touchstone file, or a table of frequency and S11");
    }
    return new MeasuredReflection(
        MeasuredReflection.reflectionOf(points), referenceImpedance, hasPhase);
  }

  private BadInputException error(int line, String cause) {
    return new BadInputException(file + ":" + line + ": " + cause);
  }
}
