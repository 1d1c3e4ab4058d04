package org.temhorn.benchmarks.regression;

import java.io.IOException;
import java.io.PrintStream;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Compares the working tree with an older revision, in its figures and in its speed. */
record RegressionCheck(Revision before, Revision after, Pace pace, PrintStream out) {
  private static final int CHANGES_SHOWN = 12;

  boolean passes(Predicate<Workload> wanted) throws IOException {
    List<Comparison> comparisons = comparisons(wanted);
    boolean sameFigures = hasSameFigures();
    measure(comparisons);
    print(comparisons);
    boolean slower = Comparison.anySlower(comparisons);
    out.println();
    if (comparisons.stream().anyMatch(each -> each.verdict() == Verdict.UNCLEAR)) {
      out.println("Unclear rows need a longer run, or a quieter machine.");
    }
    if (slower) {
      out.println("FAILED: slower than " + before.name() + ".");
    }
    if (!sameFigures) {
      out.println("FAILED: the figures differ from those of " + before.name() + ".");
    }
    if (sameFigures && !slower) {
      out.println("Passed: the same figures as " + before.name() + ", and no slowdown found.");
    }
    return sameFigures && !slower;
  }

  private List<Comparison> comparisons(Predicate<Workload> wanted) throws IOException {
    Predicate<Workload> product = wanted.and(each -> !each.isYardstick());
    List<Workload> old = runnableBefore(before.workloads().stream().filter(product).toList());
    List<Workload> current = after.workloads().stream().filter(product).toList();
    after.prepareCommands(current);
    List<Comparison> shared = current.stream().filter(old::contains).map(Comparison::new).toList();
    if (shared.isEmpty()) {
      throw new IllegalArgumentException("no benchmark to run is in " + before.name() + " too");
    }
    Stream.concat(old.stream(), current.stream())
        .filter(each -> old.contains(each) != current.contains(each))
        .forEach(each -> out.println("In one revision only, so not compared: " + each.label()));
    return shared;
  }

  /** Leaves out the commands that the old revision refuses. */
  private List<Workload> runnableBefore(List<Workload> workloads) throws IOException {
    before.prepareCommands(workloads);
    List<Workload> runnable = new ArrayList<>();
    for (Workload workload : workloads) {
      try {
        if (workload instanceof WholeCommand command) {
          CommandRun.of(before, command);
        }
        runnable.add(workload);
      } catch (CommandRun.RefusedException refused) {
        System.err.println(before.name() + " does not take the input of " + workload.label());
      }
    }
    return runnable;
  }

  private boolean hasSameFigures() throws IOException {
    Readings readings = Readings.of(after);
    List<Readings.Change> changes = readings.changesSince(Readings.of(before));
    out.println(changes.size() + " of " + readings.byName().size() + " computed figures changed.");
    Table table = new Table("Figure", before.name(), after.name());
    for (Readings.Change change : changes.subList(0, Math.min(changes.size(), CHANGES_SHOWN))) {
      table.add(change.name(), digits(change.before()), digits(change.after()));
    }
    table.print(out);
    return changes.isEmpty();
  }

  private void measure(List<Comparison> comparisons) throws IOException {
    Stopwatch stopwatch = new Stopwatch(pace);
    while (true) {
      boolean outOfTime =
          ManagementFactory.getRuntimeMXBean().getUptime() > pace.budget().toMillis();
      Comparison next = Comparison.next(comparisons, pace.rounds(), outOfTime).orElse(null);
      if (next == null) {
        return;
      }
      System.err.println("Pair " + (next.pairs() + 1) + " of " + next.workload().label());
      boolean oldFirst = next.pairs() % 2 == 0;
      next.add(
          next.workload() instanceof Microbenchmark benchmark
              ? stopwatch.time(before, after, benchmark, oldFirst)
              : Stopwatch.timeCommand(before, after, (WholeCommand) next.workload(), oldFirst));
    }
  }

  private void print(List<Comparison> comparisons) {
    Table table =
        new Table(
            "Benchmark",
            before.name(),
            after.name(),
            "Time ratio",
            "95% interval",
            "Pairs",
            "Verdict");
    for (Comparison each : comparisons) {
      table.add(
          each.workload().label(),
          Table.duration(each.before().value()),
          Table.duration(each.after().value()),
          hundredths(each.ratio().value()),
          Table.interval(each.ratio(), RegressionCheck::hundredths),
          String.valueOf(each.pairs()),
          each.verdict().words());
    }
    table.print(out);
  }

  private static String hundredths(double value) {
    return String.format(Locale.ROOT, "%.2f", value);
  }

  private static String digits(double value) {
    return String.format(Locale.ROOT, "%.6g", value);
  }
}
