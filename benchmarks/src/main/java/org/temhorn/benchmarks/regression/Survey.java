package org.temhorn.benchmarks.regression;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Times the suite of one revision, beside the user's baselines, and works out the speed-ups. */
final class Survey {
  private static final String BASELINE = "baseline";
  private static final String PEER = "peer";

  /** A row that should be faster than another. */
  private record SpeedUp(String title, String fast, String slow) {}

  private final Map<String, List<Double>> seconds = new LinkedHashMap<>();
  private final Map<String, Long> peakBytes = new HashMap<>();

  /**
   * @param baseline a command whose last line is its evaluations per second
   */
  void measure(List<Workload> workloads, Pace pace, Optional<String> baseline) throws IOException {
    Stopwatch stopwatch = new Stopwatch(pace);
    Revision.working().prepareCommands(workloads);
    for (int round = 1; round <= pace.rounds(); round++) {
      if (baseline.isPresent()) {
        add(BASELINE, 1 / rateIn(run(baseline.get())));
      }
      for (Workload workload : workloads) {
        if (!workload.isLong() || round <= pace.longRounds()) {
          System.err.println("Round " + round + " of " + workload.label());
          measure(workload, stopwatch);
        }
      }
    }
  }

  private void measure(Workload workload, Stopwatch stopwatch) throws IOException {
    if (workload instanceof Microbenchmark benchmark) {
      add(benchmark.label(), stopwatch.time(Revision.working(), benchmark));
    } else if (workload instanceof WholeCommand command) {
      CommandRun run = CommandRun.of(Revision.working(), command);
      add(command.label(), run.seconds());
      run.peakBytes().ifPresent(bytes -> peakBytes.merge(command.label(), bytes, Math::max));
    }
  }

  /** Times another solver's command, once, from start to end. */
  void measurePeer(String command) throws IOException {
    System.err.println("Timing " + command);
    long start = System.nanoTime();
    run(command);
    add(PEER, (System.nanoTime() - start) / 1e9);
  }

  void add(String label, double time) {
    seconds.computeIfAbsent(label, unused -> new ArrayList<>()).add(time);
  }

  void print(PrintStream out) {
    Table times = new Table("Benchmark", "Time", "95% interval", "Per second", "Peak MB");
    seconds.forEach(
        (label, samples) -> {
          Estimate time = Estimate.of(samples);
          times.add(
              label,
              Table.duration(time.value()),
              Table.interval(time, Table::duration),
              Table.number(1 / time.value()),
              peakBytes.containsKey(label) ? Table.number(peakBytes.get(label) / 1e6) : "");
        });
    times.print(out);
    Table speedUps = new Table("Speed-up", "Times", "95% interval");
    for (SpeedUp each : speedUps()) {
      List<Double> fast = seconds.get(each.fast());
      List<Double> slow = seconds.get(each.slow());
      if (fast != null && slow != null) {
        List<Double> paired =
            slow.size() == 1 ? Collections.nCopies(fast.size(), slow.get(0)) : slow;
        // A long row has fewer rounds than a brief one.
        Estimate ratio = Estimate.ofRatios(paired, fast.subList(0, paired.size()));
        speedUps.add(
            each.title(), Table.number(ratio.value()), Table.interval(ratio, Table::number));
      }
    }
    speedUps.print(out);
  }

  private static List<SpeedUp> speedUps() {
    List<SpeedUp> all = new ArrayList<>();
    for (String model : List.of("aperture", "fast")) {
      String tuned = "Evaluation.tuned " + model;
      all.add(new SpeedUp(model + " against the baseline", tuned, BASELINE));
      all.add(new SpeedUp(model + ", tuned against plain", tuned, "Evaluation.plain " + model));
      all.add(
          new SpeedUp(
              model + ", two threads against one",
              "Scaling.twoThreads " + model,
              "Scaling.oneThread " + model));
    }
    all.add(new SpeedUp("full-wave against the peer", "FullWave.sweep", PEER));
    all.add(new SpeedUp("ideal port against connector", "FullWave.sweep", "FullWave.connector"));
    all.add(
        new SpeedUp(
            "cold search, two threads against one",
            WholeCommand.SEARCH_TWO_THREADS,
            WholeCommand.SEARCH_ONE_THREAD));
    all.add(
        new SpeedUp(
            "quick search, fused multiply-add against none",
            WholeCommand.SEARCH,
            WholeCommand.SEARCH_UNFUSED));
    for (String solid : SolidCommands.solidLabels()) {
      all.add(new SpeedUp("thin and in air against " + solid, SolidCommands.BARE, solid));
    }
    return all;
  }

  static double rateIn(String output) {
    String last = output.strip().lines().reduce("", (earlier, later) -> later).strip();
    double rate = last.matches("\\d+(\\.\\d*)?([eE][-+]?\\d+)?") ? Double.parseDouble(last) : 0;
    if (rate == 0) {
      throw new IllegalArgumentException(
          "the baseline's last line must be its evaluations per second, and was '" + last + "'");
    }
    return rate;
  }

  /** The path of a program is run as it is, and anything else by the shell. */
  private static String run(String command) throws IOException {
    Path program = Path.of(command).toAbsolutePath();
    return Programs.output(
        Files.isExecutable(program) ? List.of(program.toString()) : List.of("sh", "-c", command));
  }
}
