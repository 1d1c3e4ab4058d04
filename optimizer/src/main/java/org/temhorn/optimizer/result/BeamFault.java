package org.temhorn.optimizer.result;

import java.util.Locale;

/**
 * Something about the beam that a user would not expect.
 *
 * @param frequency where it is worst
 * @param message a sentence that says what is wrong
 * @param specLine the line to add under {@code require:} to be rid of it
 * @param failsSpec whether it breaks the guard against a beamwidth that rests on a shoulder
 */
public record BeamFault(
    Kind kind, double frequency, String message, String specLine, boolean failsSpec) {

  /** What is wrong, under the name that users read. */
  public enum Kind {
    SPLIT_BEAM,
    SHOULDER,
    SQUINT,
    BACK_LOBE,
    SIDE_LOBE;

    public String key() {
      return name().toLowerCase(Locale.ROOT);
    }
  }
}
