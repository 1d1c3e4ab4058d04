package org.temhorn.optimizer.internal.verify;

import java.util.List;
import org.temhorn.optimizer.internal.evaluate.EvaluatedHorn;
import org.temhorn.optimizer.internal.evaluate.FullWaveEvaluator;
import org.temhorn.optimizer.internal.evaluate.Scrutiny;
import org.temhorn.optimizer.internal.polish.Goal;
import org.temhorn.optimizer.internal.polish.Polisher;
import org.temhorn.optimizer.internal.polish.Trajectory;
import org.temhorn.optimizer.internal.score.Scorer;
import org.temhorn.optimizer.internal.score.Term;

/**
 * Walks the true front from the winner to its far end. At each stop it gives up some of the first
 * cost, and polishes the most promising horn known for one of the others.
 */
final class FrontTracer {

  /** Horns between the stops fill the rest of the list. */
  private static final int STOPS = 5;

  private static final int MOST_ROUNDS = 3;
  private static final int TRIALS = 3;

  /** In steps. A stop that gains less and does not reach its cap is the front's end. */
  private static final double SETTLED = 0.05;

  /** In estimated seconds. Of a larger horn, a polished runner-up is not worth the wait. */
  private static final double SLOWEST_STOP = 30;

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
    if (seconds(winner, 1) > SLOWEST_STOP) {
      return;
    }
    int rounds = MOST_ROUNDS;
    while (rounds > 1 && stops * seconds(winner, rounds) > seconds) {
      rounds--;
    }
    for (int stop = 1; stop <= stops; stop++) {
      int cost = 1 + (stop - 1) % (scorer.costs().size() - 1);
      double cap = capAt((double) stop / stops, cost, winner, leading);
      Goal goal = leading.trading(cost, cap);
      Trajectory reached =
          polisher.advance(Trajectory.from(solved.byPromise(goal).get(0), goal), extent(rounds));
      solved.add(reached.horn());
      double spare = cap - Term.greatest(scorer.costs().get(0), reached.horn().readings());
      if (scorer.costs().size() == 2
          && reached.gain() < SETTLED
          && spare > SETTLED * scorer.step(0, winner.readings())) {
        return;
      }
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

  private double capAt(double along, int cost, EvaluatedHorn winner, Goal leading) {
    EvaluatedHorn farEnd = solved.byPromise(leading.trading(cost, Double.POSITIVE_INFINITY)).get(0);
    List<Term> first = scorer.costs().get(0);
    double near = Term.greatest(first, winner.readings());
    double far = Term.greatest(first, farEnd.readings());
    // The horns solved so far may all lie close to the winner, though the front goes on.
    double usual = (scorer.isYield(first.get(0)) ? 1 : 10) * scorer.step(0, winner.readings());
    return near + Math.max(far - near, usual) * Math.pow(along, CROWDING);
  }
}
