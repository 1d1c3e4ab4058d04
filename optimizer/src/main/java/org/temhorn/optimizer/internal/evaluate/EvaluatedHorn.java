package org.temhorn.optimizer.internal.evaluate;

import java.util.Optional;
import org.temhorn.optimizer.internal.score.Findings;
import org.temhorn.physics.response.AssemblyResponse;

/**
 * A horn that has been solved full-wave.
 *
 * @param response of a confirmed horn
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
public record EvaluatedHorn(
    double[] genes, Scrutiny scrutiny, Findings findings, Optional<AssemblyResponse> response) {

  public double[] readings() {
    return findings.readings();
  }

  public NumberBuffer write(NumberBuffer buffer) {
    buffer.addAll(genes).add(scrutiny);
    FindingsCodec.write(findings, buffer);
    return buffer.add(response, ResponseCodec::write);
  }

  public static EvaluatedHorn read(NumberBuffer buffer) {
    return new EvaluatedHorn(
        buffer.nextArray(),
        buffer.next(Scrutiny.class),
        FindingsCodec.read(buffer),
        buffer.nextOptional(ResponseCodec::read));
  }
}
