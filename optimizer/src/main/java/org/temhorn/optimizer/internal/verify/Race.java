package org.temhorn.optimizer.internal.verify;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.temhorn.optimizer.internal.Run;
import org.temhorn.optimizer.internal.bench.Lab;
import org.temhorn.optimizer.internal.bench.Specimen;
import org.temhorn.optimizer.internal.polish.Goal;
import org.temhorn.optimizer.internal.polish.Polisher;
import org.temhorn.optimizer.internal.polish.Track;
import org.temhorn.optimizer.internal.search.Genome;
import org.temhorn.physics.internal.Parallel;

/**
 * Polishes several unlike starts toward the first objective, drops the slower half after each heat,
 * and takes the last one as far as it goes.
 */
final class Race {
  private static final String STAGE = "Polishing";
  private static final int ROUNDS_A_HEAT = 4;
  private static final double UNLIKE = 0.15;

  /** A gain in two rounds that is about 0.1% of a length, or 0.04 dB. */
  private static final double SETTLED = 0.02;

  /** A violation this small is repaired when the horn is confirmed. */
  private static final double NEARLY_MET = 0.1;

  /** A track, with the best horn along it. */
  private record Runner(Track track, Specimen best, double standing, double earlierGain) {
    boolean isSettled() {
      return track.gain() + earlierGain < SETTLED;
    }
  }

  private final Genome genome;
  private final Run run;
  private final Lab lab;
  private final Ledger ledger;
  private final Polisher polisher;
  private final Budget budget;
  private int rounds;

  Race(Genome genome, Run run, Lab lab, Ledger ledger, Polisher polisher, Budget budget) {
    this.genome = genome;
    this.run = run;
    this.lab = lab;
    this.ledger = ledger;
    this.polisher = polisher;
    this.budget = budget;
  }

  /** The ledger must not be empty. */
  Specimen winner(Goal goal) {
    List<Runner> field = field(goal);
    while (field.size() > 1) {
      for (int round = 0; round < ROUNDS_A_HEAT; round++) {
        field = advance(field);
      }
      field =
          field.stream()
              .sorted(Comparator.comparingDouble(Runner::standing))
              .limit((field.size() + 1) / 2)
              .toList();
    }
    Runner leader = finish(field.get(0), budget.roundsForTheLeader());
    if (lab.assess(leader.best()).score().violation() > NEARLY_MET) {
      leader =
          finish(runner(leader.best(), goal.insisting()), (budget.roundsForTheLeader() + 1) / 2);
    }
    run.listener().advanced(STAGE, 1, 1);
    return leader.best();
  }

  private Runner finish(Runner start, int most) {
    Runner leader = start;
    double seconds = 0;
    for (int round = 0;
        round < most && seconds < budget.secondsForTheLeader() && !leader.isSettled();
        round++) {
      seconds += polisher.seconds(leader.track().specimen().genes());
      leader = advance(List.of(leader)).get(0);
    }
    return leader;
  }

  private Runner runner(Specimen start, Goal goal) {
    return new Runner(
        Track.from(start, goal), start, ledger.standing(goal, start), Double.POSITIVE_INFINITY);
  }

  /** As many starts as the heats can afford, each as a spline where the spec allows one. */
  private List<Runner> field(Goal goal) {
    List<Specimen> promising = ledger.byPromise(goal);
    List<double[]> starts = new ArrayList<>();
    double seconds = 0;
    for (double[] genes :
        ledger.unlike(promising.stream().map(Specimen::genes).toList(), UNLIKE, budget.starts())) {
      double[] spline = genome.asSpline(genes);
      seconds += 1.5 * ROUNDS_A_HEAT * polisher.seconds(spline);
      if (starts.isEmpty() || seconds < budget.secondsForTheRace()) {
        starts.add(spline);
      }
    }
    return Parallel.map(
            run.threads(), starts.size(), i -> lab.examine(starts.get(i)).orElse(promising.get(0)))
        .stream()
        .map(start -> runner(start, goal))
        .toList();
  }

  private List<Runner> advance(List<Runner> field) {
    run.listener().advanced(STAGE, rounds, Math.max(rounds + 1, 4 * ROUNDS_A_HEAT));
    rounds++;
    List<Runner> advanced = Parallel.map(run.threads(), field.size(), i -> advance(field.get(i)));
    advanced.forEach(runner -> ledger.add(runner.track().specimen()));
    return advanced;
  }

  private Runner advance(Runner runner) {
    if (runner.isSettled()) {
      return runner;
    }
    Track track = polisher.advance(runner.track());
    double standing = ledger.standing(track.goal(), track.specimen());
    return standing < runner.standing()
        ? new Runner(track, track.specimen(), standing, runner.track().gain())
        : new Runner(track, runner.best(), runner.standing(), runner.track().gain());
  }
}
