package org.temhorn.formats.touchstone;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.math3.complex.Complex;

/**
 * What comments say of the first port's reference. Field solvers give it there, point by point.
 *
 * @param impedances in ohms, in the file's order
 */
public record ReferenceComments(List<Complex> impedances, Renormalization claim) {
  /** Whether the writer says that it converted the data to the option line's reference. */
  public enum Renormalization {
    NONE,
    RENORMALIZED,
    NOT_RENORMALIZED
  }

  private static final String NUMBER = "(?:\\d++\\.?+\\d*+|\\.\\d++)(?:e[-+]?\\d{1,3})?";
  private static final Pattern IMPEDANCE =
      Pattern.compile(
          "(?i)(?:[!#%]|^)[\\s\"]*+(?:(?:port|ref(?:erence|\\.)?|system)[\\s_]*+(?:\\d[\\s_]++)?"
              + "(?:impedances?|z[0o])|z_?(?:[0o]|ref|port))(?: ?[(\\[]ohms?[)\\]])?[\\s:=,;\"]*+\\(?("
              + NUMBER
              + ")(?:[\\s,]*+([-+]?)\\s*+j?("
              + NUMBER
              + "))?");
  private static final Pattern CLAIM =
      Pattern.compile("(?i)!.*?(not[ -]|non-?|un|no )?renormali[sz](?:ed|ation)");

  public static ReferenceComments in(List<String> lines) {
    List<Complex> impedances = new ArrayList<>();
    Renormalization claim = Renormalization.NONE;
    for (String line : lines) {
      Matcher impedance = IMPEDANCE.matcher(line);
      if (impedance.find()) {
        String reactance =
            impedance.group(3) == null ? "0" : impedance.group(2) + impedance.group(3);
        impedances.add(
            new Complex(Double.parseDouble(impedance.group(1)), Double.parseDouble(reactance)));
      }
      Matcher said = CLAIM.matcher(line.substring(Math.max(0, line.indexOf('!'))));
      if (said.lookingAt()) {
        claim =
            said.group(1) == null ? Renormalization.RENORMALIZED : Renormalization.NOT_RENORMALIZED;
      }
    }
    return new ReferenceComments(impedances, claim);
  }
}
