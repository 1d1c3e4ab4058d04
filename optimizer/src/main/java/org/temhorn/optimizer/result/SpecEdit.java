package org.temhorn.optimizer.result;

/**
 * One line that advice asks for in a spec's file.
 *
 * @param section the top-level key that the line goes under, such as {@code require}
 * @param value in YAML, on one line
 * @param replaces whether the section may have this key already, so that this line takes the place
 *     of the old one. If not, the line can be added as it is
 */
public record SpecEdit(String section, String key, String value, boolean replaces) {
  /** As in {@code side_lobe: {max: -6 dB}}. */
  public String line() {
    return key + ": " + value;
  }

  /** What to do with the line, as in "add under require". */
  public String instruction() {
    return replaces
        ? "set under " + section + " (it replaces any " + key + " line there)"
        : "add under " + section;
  }
}
