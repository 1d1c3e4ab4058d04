package org.temhorn.optimizer.internal.verify;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.commons.math3.util.MathArrays;
import org.temhorn.optimizer.internal.Run;
import org.temhorn.optimizer.internal.bench.Lab;
import org.temhorn.optimizer.internal.bench.Specimen;
import org.temhorn.optimizer.internal.polish.Goal;
import org.temhorn.optimizer.internal.polish.Polisher;
import org.temhorn.optimizer.internal.rank.Ranking;
import org.temhorn.optimizer.internal.score.Assessed;
import org.temhorn.physics.internal.Parallel;
import org.temhorn.physics.taper.HornDesign;

/**
 * Gives the horns on offer their final figures, and moves back in any that a finer mesh shows out.
 */
final class Confirmation {
  private static final String STAGE = "Confirming";
  private static final int REPAIRS_OF_THE_WINNER = 4;

  /** Beyond this violation a miss is no error of the mesh, and the polish has already failed. */
  private static final double REPAIRABLE = 0.6;

  private static final double REPAIR_DAMPING = 200;
  private static final double SECONDS_FOR_A_REPAIR = 0.6;

  /** A horn that fails leaves its place to the next, so many times. */
  private static final int PASSES = 3;

  private final Run run;
  private final Lab lab;
  private final Polisher polisher;
  private final List<Assessed> confirmed = new ArrayList<>();
  private final Set<HornDesign> tried = new HashSet<>();

  Confirmation(Run run, Lab lab, Polisher polisher) {
    this.run = run;
    this.lab = lab;
    this.polisher = polisher;
  }

  /** Each with its response. */
  List<Assessed> confirmed() {
    return List.copyOf(confirmed);
  }

  /** Returns whether the horn, or a small change of it, meets the spec. */
  boolean confirmWinner(Specimen winner, Goal goal) {
    run.listener().advanced(STAGE, 0, 1);
    tried.add(lab.assess(winner).candidate().design());
    List<Assessed> versions = settle(winner, goal, true, REPAIRS_OF_THE_WINNER);
    confirmed.addAll(versions);
    return versions.stream().anyMatch(version -> version.candidate().meetsSpec());
  }

  /** Confirms whichever of these horns the list would hold. */
  void confirmList(List<Specimen> specimens, Goal goal, double clearLead) {
    Map<HornDesign, Specimen> byDesign = new HashMap<>();
    specimens.forEach(each -> byDesign.put(lab.assess(each).candidate().design(), each));
    for (int pass = 0; pass < PASSES; pass++) {
      List<Specimen> due =
          new Ranking(withUntried(specimens, clearLead))
              .shortlist(Ranking.LIST_SIZE).stream()
                  .filter(horn -> horn.candidate().response().isEmpty())
                  .map(horn -> horn.candidate().design())
                  .filter(tried::add)
                  .map(byDesign::get)
                  .sorted(Comparator.comparingDouble(each -> -lab.seconds(each.genes())))
                  .toList();
      AtomicInteger done = new AtomicInteger();
      Parallel.map(
              run.threads(),
              due.size(),
              i -> {
                run.listener().advanced(STAGE, done.getAndIncrement(), due.size());
                boolean isCheap = polisher.seconds(due.get(i).genes()) < SECONDS_FOR_A_REPAIR;
                boolean shouldPass = lab.assess(due.get(i)).candidate().meetsSpec();
                return settle(due.get(i), goal, false, isCheap && shouldPass ? 1 : 0);
              })
          .forEach(confirmed::addAll);
    }
  }

  /**
   * The confirmed horns, and the others that are worth listing beside them. One that just beats a
   * passing winner is an earlier step of that winner, short of its allowance for error.
   *
   * @param clearLead by which a horn must beat the winner's first cost to be believed
   */
  List<Assessed> withUntried(List<Specimen> specimens, double clearLead) {
    double best =
        confirmed.stream()
            .filter(horn -> horn.candidate().meetsSpec())
            .mapToDouble(horn -> horn.score().cost(0))
            .min()
            .orElse(Double.NaN);
    List<Assessed> pool = new ArrayList<>(confirmed);
    specimens.stream()
        .map(lab::assess)
        .filter(horn -> !tried.contains(horn.candidate().design()))
        .filter(horn -> !(horn.score().cost(0) <= best && horn.score().cost(0) >= best - clearLead))
        .forEach(pool::add);
    return pool;
  }

  private List<Assessed> settle(Specimen specimen, Goal goal, boolean isWinner, int repairs) {
    List<Assessed> versions = new ArrayList<>();
    double[] genes = specimen.genes();
    for (int attempt = 0; ; attempt++) {
      Optional<Lab.Confirmed> solved = lab.confirm(genes, isWinner);
      if (solved.isEmpty()) {
        return versions;
      }
      Assessed version = lab.assess(solved.get());
      versions.add(version);
      boolean isDone = version.candidate().meetsSpec() || version.score().violation() > REPAIRABLE;
      if (isDone || attempt == repairs) {
        return versions;
      }
      double[] errors = MathArrays.scale(1.3 + 0.4 * attempt, solved.get().specimen().errors());
      genes = polisher.adjust(solved.get(), errors, goal, REPAIR_DAMPING);
    }
  }
}
