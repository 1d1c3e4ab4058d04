package org.temhorn.benchmarks.regression;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;

/** Times workloads, each time in fresh JVMs, since no two JVMs compile quite the same code. */
record Stopwatch(Pace pace) {
  private static final int LEAST_TURNS = 4;

  /** Long enough to hold its share of garbage collection. */
  private static final Duration LONG_TURN = Duration.ofMillis(100);

  /** Short enough for some turns to go uninterrupted on a busy machine. */
  private static final Duration SHORT_TURN = Duration.ofMillis(5);

  private static final double BETTER_PERCENTILE = 15;

  /** Seconds per operation on the old revision and on the new. */
  record Pair(double before, double after) {}

  /** The median seconds per operation. */
  double time(Revision revision, Microbenchmark workload) throws IOException {
    try (Fork fork = new Fork(revision, workload, LONG_TURN)) {
      return StatUtils.percentile(alternate(List.of(fork)).get(0), 50);
    }
  }

  /**
   * The two JVMs take short turns, so whatever else the machine does falls on both alike. Such
   * noise only ever adds time, so each is judged by its better turns.
   */
  Pair time(Revision before, Revision after, Microbenchmark workload, boolean oldFirst)
      throws IOException {
    try (Fork first = new Fork(oldFirst ? before : after, workload, SHORT_TURN);
        Fork second = new Fork(oldFirst ? after : before, workload, SHORT_TURN)) {
      List<double[]> turns = alternate(List.of(first, second));
      double one = StatUtils.percentile(turns.get(0), BETTER_PERCENTILE);
      double other = StatUtils.percentile(turns.get(1), BETTER_PERCENTILE);
      return oldFirst ? new Pair(one, other) : new Pair(other, one);
    }
  }

  /** Whole commands cannot take turns, so one runs after the other. */
  static Pair timeCommand(Revision before, Revision after, WholeCommand command, boolean oldFirst)
      throws IOException {
    double one = CommandRun.of(oldFirst ? before : after, command).seconds();
    double other = CommandRun.of(oldFirst ? after : before, command).seconds();
    return oldFirst ? new Pair(one, other) : new Pair(other, one);
  }

  /** Each fork's times, taken in the order A B B A A B, which cancels a steady drift. */
  private List<double[]> alternate(List<Fork> forks) throws IOException {
    List<DoubleStream.Builder> times = new ArrayList<>();
    for (Fork fork : forks) {
      fork.awaitWarmth();
      times.add(DoubleStream.builder());
    }
    int count = forks.size();
    long end = System.nanoTime() + count * pace.measuring().toNanos();
    for (int turn = 0; turn < LEAST_TURNS || System.nanoTime() - end < 0; turn++) {
      for (int place = 0; place < count; place++) {
        int side = (turn + place) % count;
        times.get(side).add(forks.get(side).takeTurn());
      }
    }
    return times.stream().map(each -> each.build().toArray()).toList();
  }
}
