package org.temhorn.benchmarks.regression;

import java.util.SortedMap;
import java.util.StringJoiner;
import java.util.TreeMap;

/** One JMH benchmark method, with a value for each of its parameters. */
record Workload(String method, SortedMap<String, String> parameters) {
  /** The method {@code a.b.LineBenchmark.tuned} with parameter 64 is "Line.tuned 64". */
  String label() {
    int start = method.lastIndexOf('.', method.lastIndexOf('.') - 1) + 1;
    StringJoiner label =
        new StringJoiner(" ").add(method.substring(start).replace("Benchmark", ""));
    parameters.values().forEach(label::add);
    return label.toString();
  }

  /**
   * Whether this is only here to measure a speed-up against. The plain versions are no part of the
   * product, and one thread repeats the whole evaluation.
   */
  boolean isYardstick() {
    return method.endsWith(".plain") || method.endsWith(".oneThread");
  }

  Workload with(String parameter, String value) {
    SortedMap<String, String> extended = new TreeMap<>(parameters);
    extended.put(parameter, value);
    return new Workload(method, extended);
  }
}
