package org.temhorn.optimizer.internal.verify;

import java.util.ArrayList;
import java.util.List;
import org.temhorn.optimizer.internal.Run;
import org.temhorn.optimizer.internal.bench.Specimen;
import org.temhorn.optimizer.internal.polish.Goal;
import org.temhorn.optimizer.internal.polish.Polisher;
import org.temhorn.optimizer.internal.polish.Track;
import org.temhorn.optimizer.internal.rank.Ranking;
import org.temhorn.optimizer.internal.score.Scorer;
import org.temhorn.optimizer.internal.score.Term;
import org.temhorn.physics.internal.Parallel;

/**
 * Walks the true front from the winner to its far end. At each stop it gives up some of the first
 * cost, and polishes the most promising horn known for one of the others.
 */
final class FrontTracer {
  private static final int STOPS = Ranking.LIST_SIZE - 1;
  private static final int MOST_ROUNDS = 3;

  /** Fixed, so that the thread count does not decide what a stop can start from. */
  private static final int AT_ONCE = 2;

  /** Stops crowd toward the winner, where users choose. */
  private static final double CROWDING = 1.6;

  private final Scorer scorer;
  private final Run run;
  private final Ledger ledger;
  private final Polisher polisher;

  FrontTracer(Scorer scorer, Run run, Ledger ledger, Polisher polisher) {
    this.scorer = scorer;
    this.run = run;
    this.ledger = ledger;
    this.polisher = polisher;
  }

  void trace(Specimen winner, Goal leading, double seconds) {
    double left = seconds;
    for (int first = 1; first <= STOPS; first += AT_ONCE) {
      run.listener().advanced("Tracing the front", first - 1, STOPS);
      List<Track> tracks = new ArrayList<>();
      List<Integer> rounds = new ArrayList<>();
      for (int stop = first; stop < Math.min(first + AT_ONCE, STOPS + 1); stop++) {
        Goal goal = goalAt(stop, winner, leading);
        Specimen start = ledger.byPromise(goal).get(0);
        double each = polisher.seconds(start.genes());
        int affordable =
            (int) Math.max(0, Math.min(MOST_ROUNDS, Math.round(left / (STOPS + 1 - stop) / each)));
        left -= affordable * each;
        tracks.add(Track.from(start, goal));
        rounds.add(affordable);
      }
      Parallel.map(run.threads(), tracks.size(), i -> walk(tracks.get(i), rounds.get(i)))
          .forEach(reached -> reached.forEach(ledger::add));
    }
  }

  private Goal goalAt(int stop, Specimen winner, Goal leading) {
    int cost = 1 + (stop - 1) % (scorer.costs().size() - 1);
    Specimen farEnd = ledger.byPromise(leading.trading(cost, Double.POSITIVE_INFINITY)).get(0);
    double near = Term.greatest(scorer.costs().get(0), winner.readings());
    double far = Term.greatest(scorer.costs().get(0), farEnd.readings());
    // The horns solved so far may all lie close to the winner, though the front goes on.
    double span = Math.max(far - near, 10 * scorer.step(0, winner.readings()));
    return leading.trading(cost, near + span * Math.pow((double) stop / STOPS, CROWDING));
  }

  private List<Specimen> walk(Track start, int rounds) {
    List<Specimen> reached = new ArrayList<>();
    Track track = start;
    for (int round = 0; round < rounds; round++) {
      track = polisher.advance(track);
      reached.add(track.specimen());
    }
    return reached;
  }
}
