package org.temhorn.optimizer.internal.polish;

import java.util.Collections;
import java.util.SortedMap;
import java.util.TreeMap;
import org.temhorn.optimizer.internal.evaluate.NumberBuffer;
import org.temhorn.optimizer.internal.score.Bound;
import org.temhorn.optimizer.internal.score.Findings;
import org.temhorn.optimizer.internal.score.Scorer;

/**
 * What one round of polish lowers, while it keeps every condition.
 *
 * @param cost the index of one of the scorer's costs
 * @param giveUp if the cost is not the first: by how many steps the first may rise
 * @param slack in steps: how far inside each limit it aims, as a horn's figures move a little with
 *     each cut of its mesh
 * @param addedSlack for some of the scorer's readings, by their index
 * @param followsCables whether each step solves the longer cables that come near a limit. If not,
 *     they keep the effect that they had at the round's start
 * @param tolerance in steps: a gain that is not worth another iteration
 */
public record Goal(
    int cost,
    double giveUp,
    double slack,
    SortedMap<Integer, Double> addedSlack,
    boolean followsCables,
    double tolerance) {
  /** The first cost, by which horns are ranked, to 0.2% of a length or 0.04 dB of gain. */
  public static final Goal FIRST = new Goal(0, 0, 0.03, Collections.emptySortedMap(), true, 0.04);

  /** The same to 0.02 dB of return loss, where steps are cheap enough to go on for that. */
  public static final Goal FINE = new Goal(0, 0, 0.03, Collections.emptySortedMap(), true, 0.008);

  /**
   * The same for a horn that gets few rounds: further inside the limits, and with the cables held.
   */
  public static final Goal RUNNER_UP =
      new Goal(0, 0, 0.2, Collections.emptySortedMap(), false, 0.1);

  /** In steps: what a limit that was missed gets, beside half of that miss. */
  private static final double LEAST_ADDED = 0.02;

  private static final double MOST_ADDED = 0.12;

  /** Another cost, for so many steps of the first. */
  public Goal trading(int other, double steps) {
    return new Goal(other, steps, slack, addedSlack, followsCables, FIRST.tolerance);
  }

  public Goal withCables(boolean areFollowed) {
    return new Goal(cost, giveUp, slack, addedSlack, areFollowed, tolerance);
  }

  /**
   * Further inside each limit that a horn's survey shows it to miss; inside all, if it misses only
   * its yield.
   */
  Goal clearOfMisses(Scorer scorer, Findings findings) {
    double[] doubts = findings.doubts(scorer);
    SortedMap<Integer, Double> added = new TreeMap<>(addedSlack);
    for (Bound bound : scorer.electricalBounds()) {
      double miss =
          -bound.margin(
              findings.readings()[bound.index()]
                  + bound.reading().extreme().sign() * doubts[bound.index()]);
      if (miss > 0) {
        added.merge(bound.index(), Math.min(LEAST_ADDED + miss / 2, MOST_ADDED), Double::sum);
      }
    }
    return new Goal(
        cost,
        giveUp,
        slack + (added.equals(addedSlack) ? LEAST_ADDED : 0),
        added,
        followsCables,
        tolerance);
  }

  double slack(Bound bound) {
    return slack + addedSlack.getOrDefault(bound.index(), 0.0);
  }

  NumberBuffer write(NumberBuffer buffer) {
    addedSlack.forEach((index, added) -> buffer.add(index).add(added));
    return buffer.add(cost).add(giveUp).add(slack).add(followsCables ? 1 : 0).add(tolerance);
  }
}
