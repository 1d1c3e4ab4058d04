package org.temhorn.optimizer.internal.genome;

import java.util.Optional;
import java.util.function.DoubleFunction;
import org.temhorn.optimizer.internal.shape.FlareDifference;
import org.temhorn.optimizer.internal.shape.Roll;
import org.temhorn.optimizer.internal.shape.TaperedFlare;
import org.temhorn.physics.geometry.Feed;
import org.temhorn.physics.taper.HornDesign;

/**
 * What the other blocks of genes decide about a flare.
 *
 * @param leastPieces into which a flat plate is divided
 */
public record FlareSetting(
    Feed feed, FlareDifference difference, Optional<Roll> roll, int leastPieces) {
  /**
   * A flare by its taper, with room left for any roll.
   *
   * @param scaled gives the mirrored plates with their side view scaled by a factor
   */
  public TaperedFlare tapered(DoubleFunction<HornDesign> scaled) {
    return TaperedFlare.leavingRoomForItsRoll(
        scale -> new TaperedFlare(scaled.apply(scale), difference, roll, leastPieces));
  }
}
