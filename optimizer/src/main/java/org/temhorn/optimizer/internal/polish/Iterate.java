package org.temhorn.optimizer.internal.polish;

import java.util.Arrays;
import org.temhorn.optimizer.internal.evaluate.SolvedHorn;
import org.temhorn.optimizer.internal.evaluate.Work;
import org.temhorn.optimizer.internal.sqp.TrustRegionSqp;
import org.temhorn.optimizer.internal.sqp.WarmStart;

/**
 * One horn on its way toward a goal.
 *
 * @param status how the round that led to it ended
 * @param isOptimal whether it is confirmed, meets the spec, and passed the test of optimality on
 *     its own mesh
 * @param work of the last round
 */
public record Iterate(
    SolvedHorn horn, WarmStart known, TrustRegionSqp.Status status, boolean isOptimal, Work work) {
  public Iterate withRadius(double radius) {
    return new Iterate(horn, known.withRadius(radius), status, isOptimal, work);
  }

  /** Whether the round that led to it could not move it. */
  public boolean isAt(Iterate before) {
    return Arrays.equals(horn.point(), before.horn.point())
        && horn.accuracy() == before.horn.accuracy();
  }
}
