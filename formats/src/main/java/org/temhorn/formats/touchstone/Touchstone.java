package org.temhorn.formats.touchstone;

import java.util.Collection;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.temhorn.formats.store.Decimals;
import org.temhorn.physics.response.LinkPoint;
import org.temhorn.physics.response.Reflection;

/** Writes Touchstone files. */
public final class Touchstone {
  /** Enough to give every single-precision value back. */
  private static final int DIGITS = 9;

  private Touchstone() {}

  /**
   * A version 1 file in plain ASCII.
   *
   * @param portImpedance in ohms: what the reflection is stated against
   * @param comments one line each, for the head of the file
   */
  public static String text(Reflection reflection, double portImpedance, List<String> comments) {
    StringBuilder text = head(portImpedance, comments);
    for (int i = 0; i < reflection.size(); i++) {
      addRow(text, reflection.frequency(i), List.of(reflection.s11(i)));
    }
    return text.toString();
  }

  /** The same for two ports. */
  public static String text(
      Collection<LinkPoint> link, double portImpedance, List<String> comments) {
    StringBuilder text = head(portImpedance, comments);
    for (LinkPoint point : link) {
      addRow(text, point.frequency(), List.of(point.s11(), point.s21(), point.s12(), point.s22()));
    }
    return text.toString();
  }

  private static StringBuilder head(double portImpedance, List<String> comments) {
    StringBuilder text = new StringBuilder();
    for (String comment : comments) {
      text.append("! ").append(comment.replaceAll("[^ -~]", "?")).append('\n');
    }
    return text.append("# GHz S RI R ")
        .append(Decimals.significant(portImpedance, DIGITS))
        .append('\n');
  }

  private static void addRow(StringBuilder text, double frequency, List<Complex> values) {
    text.append(Decimals.gigahertz(frequency));
    for (Complex value : values) {
      text.append(' ').append(Decimals.significant(value.getReal(), DIGITS));
      text.append(' ').append(Decimals.significant(value.getImaginary(), DIGITS));
    }
    text.append('\n');
  }
}
