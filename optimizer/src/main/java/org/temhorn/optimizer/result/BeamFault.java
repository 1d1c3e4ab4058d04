package org.temhorn.optimizer.result;

import java.util.List;
import java.util.Locale;

/**
 * Something about the beam that a user would not expect.
 *
 * @param frequency where it is worst
 * @param message a sentence that says what is wrong
 * @param specLine the line to add under {@code require:} to be rid of it; empty if none of the
 *     edits is such a line
 * @param failsSpec whether it breaks the guard against a beamwidth that rests on a shoulder
 * @param edits every change to the spec that is advised against it. There are none if the spec
 *     forbids the fault already, or an earlier fault's edits cover this one too
 */
public record BeamFault(
    Kind kind,
    double frequency,
    String message,
    String specLine,
    boolean failsSpec,
    List<SpecEdit> edits) {
  private static final String REQUIRE = "require";

  public BeamFault {
    edits = List.copyOf(edits);
  }

  /** With that line as its only edit. */
  public BeamFault(
      Kind kind, double frequency, String message, String specLine, boolean failsSpec) {
    this(kind, frequency, message, specLine, failsSpec, addition(specLine));
  }

  /** With the first edit that adds a line under {@code require:} as its {@link #specLine}. */
  public static BeamFault of(
      Kind kind, double frequency, String message, boolean failsSpec, List<SpecEdit> edits) {
    String line =
        edits.stream()
            .filter(edit -> edit.section().equals(REQUIRE) && !edit.replaces())
            .map(SpecEdit::line)
            .findFirst()
            .orElse("");
    return new BeamFault(kind, frequency, message, line, failsSpec, edits);
  }

  private static List<SpecEdit> addition(String line) {
    String[] parts = line.split(": ", 2);
    return parts.length == 2
        ? List.of(new SpecEdit(REQUIRE, parts[0], parts[1], false))
        : List.of();
  }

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
