package org.temhorn.benchmarks.regression;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Named results of the models, each with the change that rounding alone could make in it. */
record Readings(Map<String, Reading> byName) {
  record Reading(double value, double tolerance) {}

  /** A reading that differs between two revisions; NaN where a revision has none. */
  record Change(String name, double before, double after) {}

  /** Runs the probe on a revision's models. */
  static Readings of(Revision revision) throws IOException {
    List<String> command = Programs.java();
    command.addAll(Programs.JVM_OPTIONS);
    command.addAll(List.of("-cp", revision.libraryClassPath(), FigureProbe.class.getName()));
    return parse(Programs.output(command));
  }

  static String line(String name, double value, double tolerance) {
    return name + "\t" + value + "\t" + tolerance;
  }

  /** Passes over lines that hold no reading, such as the JVM's own. */
  static Readings parse(String text) {
    Map<String, Reading> byName = new LinkedHashMap<>();
    text.lines()
        .map(line -> line.split("\t", -1))
        .filter(cells -> cells.length == 3)
        .forEach(
            cells ->
                byName.put(
                    cells[0],
                    new Reading(Double.parseDouble(cells[1]), Double.parseDouble(cells[2]))));
    return new Readings(byName);
  }

  List<Change> changesSince(Readings old) {
    Reading none = new Reading(Double.NaN, 0);
    Set<String> names = new LinkedHashSet<>(byName.keySet());
    names.addAll(old.byName.keySet());
    List<Change> changes = new ArrayList<>();
    for (String name : names) {
      Reading before = old.byName.getOrDefault(name, none);
      double after = byName.getOrDefault(name, none).value();
      boolean same =
          Double.compare(before.value(), after) == 0
              || Math.abs(after - before.value()) <= before.tolerance();
      if (!same) {
        changes.add(new Change(name, before.value(), after));
      }
    }
    return changes;
  }
}
