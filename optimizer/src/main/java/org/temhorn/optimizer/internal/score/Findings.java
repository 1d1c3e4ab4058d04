package org.temhorn.optimizer.internal.score;

import java.util.Map;
import java.util.Optional;
import org.temhorn.optimizer.result.BuildYield;
import org.temhorn.physics.figure.Figure;

/**
 * All that ranking needs of a solved horn, without its response.
 *
 * @param readings the scorer's, on the fine frequency grid
 * @param errors how far each reading may be off
 * @param figures the worst value of each figure over the band
 * @param cable if it has one, and the longer ones were solved
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
public record Findings(
    double[] readings,
    double[] errors,
    Map<Figure, Double> figures,
    BuildYield buildYield,
    Optional<LongerCables> cable) {

  /**
   * What the cable doubled and quadrupled give.
   *
   * @param readings the worse of the two, for each of the scorer's
   * @param spread of each figure's worst value, over all three cables
   * @param reflectionShift the most that the complex S11 moves
   */
  public record LongerCables(
      double[] readings, Map<Figure, Double> spread, double reflectionShift) {}

  /** How much worse each reading may be: its error, and what a longer cable takes. */
  public double[] doubts(Scorer scorer) {
    double[] doubts = errors.clone();
    for (int i = 0; i < doubts.length && cable.isPresent(); i++) {
      int sign = scorer.readings().get(i).extreme().sign();
      doubts[i] += Math.max(0, sign * (cable.get().readings()[i] - readings[i]));
    }
    return doubts;
  }

  /** With each reading that is limited taken with the cable that is worst for it. */
  public double[] withWorstCable(Scorer scorer) {
    double[] doubts = doubts(scorer);
    double[] worst = readings.clone();
    for (Bound bound : scorer.bounds()) {
      int i = bound.index();
      worst[i] = readings[i] + bound.reading().extreme().sign() * (doubts[i] - errors[i]);
    }
    return worst;
  }
}
