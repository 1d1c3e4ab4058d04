package org.temhorn.optimizer.internal.evaluate;

import org.temhorn.optimizer.internal.score.Findings;
import org.temhorn.optimizer.result.BuildYield;
import org.temhorn.optimizer.spec.Tolerances;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.response.ModelKind;

/** Findings as plain numbers, for the checkpoint. */
final class FindingsCodec {

  private FindingsCodec() {}

  static void write(Findings findings, NumberBuffer buffer) {
    BuildYield built = findings.buildYield();
    buffer.addAll(findings.readings()).addAll(findings.errors()).addAll(findings.figures());
    buffer.add(built.share()).add(built.model()).addAll(built.shareWithout());
    buffer.add(built.costliest(), (kind, into) -> into.add(kind));
    buffer.add(
        findings.cable(),
        (cable, into) ->
            into.addAll(cable.readings()).addAll(cable.spread()).add(cable.reflectionShift()));
  }

  static Findings read(NumberBuffer buffer) {
    return new Findings(
        buffer.nextArray(),
        buffer.nextArray(),
        buffer.nextMap(Figure.class),
        new BuildYield(
            buffer.next(),
            buffer.next(ModelKind.class),
            buffer.nextMap(Tolerances.Kind.class),
            buffer.nextOptional(from -> from.next(Tolerances.Kind.class))),
        buffer.nextOptional(
            from ->
                new Findings.LongerCables(
                    from.nextArray(), from.nextMap(Figure.class), from.next())));
  }
}
