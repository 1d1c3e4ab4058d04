package org.temhorn.benchmarks.regression;

import java.util.SortedMap;
import java.util.StringJoiner;
import java.util.TreeMap;

/** One JMH benchmark method, with a value for each of its parameters. */
record Microbenchmark(String method, SortedMap<String, String> parameters) implements Workload {
  /** The method {@code a.b.LineBenchmark.tuned} with parameter 64 is "Line.tuned 64". */
  @Override
  public String label() {
    int start = method.lastIndexOf('.', method.lastIndexOf('.') - 1) + 1;
    StringJoiner label =
        new StringJoiner(" ").add(method.substring(start).replace("Benchmark", ""));
    parameters.values().forEach(label::add);
    return label.toString();
  }

  /** The plain versions are no part of the product, and one thread repeats the evaluation. */
  @Override
  public boolean isYardstick() {
    return method.endsWith(".plain") || method.endsWith(".oneThread");
  }

  @Override
  public boolean isLong() {
    return method.endsWith(".slopes");
  }

  Microbenchmark with(String parameter, String value) {
    SortedMap<String, String> extended = new TreeMap<>(parameters);
    extended.put(parameter, value);
    return new Microbenchmark(method, extended);
  }
}
