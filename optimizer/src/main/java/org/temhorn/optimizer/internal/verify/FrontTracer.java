package org.temhorn.optimizer.internal.verify;

import java.util.ArrayList;
import java.util.List;
import org.temhorn.optimizer.internal.evaluate.EvaluatedHorn;
import org.temhorn.optimizer.internal.evaluate.FullWaveEvaluator;
import org.temhorn.optimizer.internal.evaluate.Scrutiny;
import org.temhorn.optimizer.internal.polish.Goal;
import org.temhorn.optimizer.internal.polish.Polisher;
import org.temhorn.optimizer.internal.polish.Trajectory;
import org.temhorn.optimizer.internal.rank.Ranking;
import org.temhorn.optimizer.internal.score.Scorer;
import org.temhorn.optimizer.internal.score.Term;

/**
 * Walks the true front from the winner to its far end. At each stop it gives up some of the first
 * cost, and polishes the most promising horn known for one of the others.
 */
final class FrontTracer {

  private static final int STOPS = Ranking.LIST_SIZE - 1;
  private static final int MOST_ROUNDS = 3;
  private static final int TRIALS = 3;

  /** Fixed, so that the thread count does not decide what a stop can start from. */
  private static final int AT_ONCE = 2;

  /** Stops crowd toward the winner, where users choose. */
  private static final double CROWDING = 1.6;

  private final Scorer scorer;
  private final FullWaveEvaluator evaluator;
  private final SolvedHorns solved;
  private final Polisher polisher;

  FrontTracer(Scorer scorer, FullWaveEvaluator evaluator, SolvedHorns solved, Polisher polisher) {
    this.scorer = scorer;
    this.evaluator = evaluator;
    this.solved = solved;
    this.polisher = polisher;
  }

  /** With little time, it makes fewer stops. */
  void trace(EvaluatedHorn winner, Goal leading, double seconds) {
    int stops = (int) Math.min(STOPS, seconds / seconds(winner, 1));
    int rounds = MOST_ROUNDS;
    while (rounds > 1 && stops * seconds(winner, rounds) > seconds) {
      rounds--;
    }
    Polisher.Extent extent = extent(rounds);
    for (int first = 1; first <= stops; first += AT_ONCE) {
      List<Trajectory> starts = new ArrayList<>();
      for (int stop = first; stop < Math.min(first + AT_ONCE, stops + 1); stop++) {
        Goal goal = goalAt(stop, stops, winner, leading);
        starts.add(Trajectory.from(solved.byPromise(goal).get(0), goal));
      }
      evaluator
          .pool()
          .map(starts.size(), i -> polisher.advance(starts.get(i), extent).horn())
          .forEach(solved::add);
    }
  }

  /** Each stop takes a place on the list, so its confirmation is due anyway. */
  private double seconds(EvaluatedHorn typical, int rounds) {
    return polisher.seconds(typical, extent(rounds))
        - evaluator.seconds(typical.genes(), Scrutiny.CONFIRMED);
  }

  private static Polisher.Extent extent(int rounds) {
    return new Polisher.Extent(rounds, TRIALS, Scrutiny.CONFIRMED);
  }

  private Goal goalAt(int stop, int stops, EvaluatedHorn winner, Goal leading) {
    int cost = 1 + (stop - 1) % (scorer.costs().size() - 1);
    EvaluatedHorn farEnd = solved.byPromise(leading.trading(cost, Double.POSITIVE_INFINITY)).get(0);
    List<Term> first = scorer.costs().get(0);
    double near = Term.greatest(first, winner.readings());
    double far = Term.greatest(first, farEnd.readings());
    // The horns solved so far may all lie close to the winner, though the front goes on.
    double usual = (scorer.isYield(first.get(0)) ? 1 : 10) * scorer.step(0, winner.readings());
    double share = Math.pow((double) stop / stops, CROWDING);
    return leading.trading(cost, near + Math.max(far - near, usual) * share);
  }
}
