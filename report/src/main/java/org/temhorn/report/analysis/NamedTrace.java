package org.temhorn.report.analysis;

import org.temhorn.formats.touchstone.MeasuredReflection;

/**
 * A network analyser's trace to compare with.
 *
 * @param name tells it from the others
 * @param number its place among the traces, from 1
 * @param isOnlyOne whether there is no other trace
 */
public record NamedTrace(
    String name, int number, boolean isOnlyOne, MeasuredReflection measurement) {
  /** Names its columns and keys: measured, measured_2, measured_3 and so on. */
  String key() {
    return number == 1 ? "measured" : "measured_" + number;
  }
}
