package org.temhorn.cli.touchstone;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.temhorn.cli.store.Decimals;
import org.temhorn.physics.response.Reflection;

/** Writes one-port Touchstone files. */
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
    StringBuilder text = new StringBuilder();
    for (String comment : comments) {
      text.append("! ").append(comment.replaceAll("[^ -~]", "?")).append('\n');
    }
    text.append("# GHz S RI R ").append(Decimals.significant(portImpedance, DIGITS)).append('\n');
    for (int i = 0; i < reflection.size(); i++) {
      Complex s11 = reflection.s11(i);
      text.append(Decimals.gigahertz(reflection.frequency(i))).append(' ');
      text.append(Decimals.significant(s11.getReal(), DIGITS)).append(' ');
      text.append(Decimals.significant(s11.getImaginary(), DIGITS)).append('\n');
    }
    return text.toString();
  }
}
