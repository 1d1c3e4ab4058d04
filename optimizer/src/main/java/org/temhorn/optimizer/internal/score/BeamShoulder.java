package org.temhorn.optimizer.internal.score;

import java.util.List;
import org.temhorn.optimizer.result.SpecEdit;
import org.temhorn.optimizer.spec.AssemblySpec;
import org.temhorn.optimizer.spec.Condition;
import org.temhorn.optimizer.spec.Limit;
import org.temhorn.optimizer.spec.Requirement;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.figure.Lobes;
import org.temhorn.physics.response.AssemblyBeam;
import org.temhorn.physics.response.Band;

/** One principal cut at one frequency, seen half a decibel above and below half power. */
record BeamShoulder(Figure figure, AssemblyBeam beam) {
  /** A Gaussian beam is 1.18 times as wide at -3.5 dB as at -2.5 dB. */
  private static final double GREATEST_RATIO = Beamwidths.OUTER / Beamwidths.INNER;

  private static final List<Figure> PLANES = List.of(Figure.BEAMWIDTH_H, Figure.BEAMWIDTH_E);

  double ratio() {
    return wide() / narrow();
  }

  /** Whether the cut lingers near half power, so that its beamwidth could jump. */
  boolean isPresent() {
    return ratio() > GREATEST_RATIO;
  }

  String message() {
    return "%s rests on a shoulder%s: the beam is %s wide at -2.5 dB and %s at -3.5 dB, so a small error can move it far"
        .formatted(
            figure.key(),
            Wording.at(beam.frequency()),
            Wording.value(figure, narrow()),
            Wording.value(figure, wide()));
  }

  /**
   * A ceiling on the beamwidth, which the shoulder guard then keeps clear of shoulders. If the spec
   * has a line for that beamwidth, a ceiling on the off-axis level is simpler to add.
   */
  Remedy remedy(AssemblySpec spec) {
    Band nearby = Remedy.around(spec, beam.frequency(), beam.frequency());
    if (!SpecAdvice.stated(spec, figure).isEmpty()
        && SpecAdvice.stated(spec, Figure.OFF_AXIS_LEVEL).isEmpty()) {
      double beyond = roundUp(clearOfMainBeam(spec, nearby), 1);
      if (2 * beyond <= GREATEST_RATIO * narrow()) {
        return Remedy.offAxis(spec, Beamwidths.BELOW_HALF_POWER, beyond, nearby);
      }
    }
    Limit most = new Limit.AtMost(Math.min(2 * Math.PI, roundUp(Beamwidths.OUTER * narrow(), 5)));
    Remedy ceiling = Remedy.of(spec, Condition.of(new Requirement(figure, most, nearby)));
    return spec.guardsShoulders()
        ? ceiling
        : ceiling.and(new SpecEdit("guards", "shoulder", "on", true));
  }

  /**
   * The off-axis level holds in every plane, so it must spare the other cut, and what is required.
   */
  private double clearOfMainBeam(AssemblySpec spec, Band band) {
    double angle = Beamwidths.OUTER * narrow() / 2;
    for (Figure plane : PLANES) {
      double level = plane == figure ? Beamwidths.ABOVE_HALF_POWER : Beamwidths.BELOW_HALF_POWER;
      Lobes.Edges edges = Lobes.edges(Beamwidths.cut(plane, beam.beam()), Math.pow(10, level / 10));
      angle = Math.max(angle, Math.max(-edges.lower(), edges.upper()));
      for (Condition required : SpecAdvice.stated(spec, plane)) {
        if (SpecAdvice.overlap(required.requirement().band(), band)) {
          angle = Math.max(angle, Beamwidths.OUTER * required.requirement().limit().low() / 2);
        }
      }
    }
    return angle;
  }

  private double narrow() {
    return Beamwidths.widthAt(Beamwidths.cut(figure, beam.beam()), Beamwidths.ABOVE_HALF_POWER);
  }

  private double wide() {
    return Beamwidths.widthAt(Beamwidths.cut(figure, beam.beam()), Beamwidths.BELOW_HALF_POWER);
  }

  private static double roundUp(double angle, int degrees) {
    return Math.toRadians(degrees * Math.ceil(Math.toDegrees(angle) / degrees));
  }
}
