package org.temhorn.optimizer.internal.evaluate;

import java.util.Optional;
import org.temhorn.optimizer.internal.score.Findings;
import org.temhorn.optimizer.internal.shape.Design;
import org.temhorn.optimizer.internal.space.DesignSpace;
import org.temhorn.physics.response.AssemblyResponse;

/**
 * A horn that has been solved full-wave.
 *
 * @param response of a confirmed horn, with its principal cuts alone
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
public record SolvedHorn(
    DesignSpace space,
    double[] point,
    Accuracy accuracy,
    Findings findings,
    Optional<AssemblyResponse> response) {
  public Design design() {
    return space.design(point);
  }

  public boolean isConfirmed() {
    return accuracy == Accuracy.CONFIRMED;
  }

  /** All that tells it from another horn. */
  public NumberBuffer key() {
    return key(space, point, accuracy);
  }

  static NumberBuffer key(DesignSpace space, double[] point, Accuracy accuracy) {
    return new NumberBuffer().addAll(space.identity()).addAll(point).add(accuracy);
  }

  public NumberBuffer write(NumberBuffer buffer) {
    buffer.addAll(point).add(accuracy);
    FindingsCodec.write(findings, buffer);
    return buffer.add(response, ResponseCodec::write);
  }

  public static SolvedHorn read(DesignSpace space, NumberBuffer buffer) {
    return new SolvedHorn(
        space,
        buffer.nextArray(),
        buffer.next(Accuracy.class),
        FindingsCodec.read(buffer),
        buffer.nextOptional(ResponseCodec::read));
  }
}
