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

  /**
   * The off-axis level holds in every plane. It is advised only if the other cut must narrow by no
   * more than this share.
   */
  private static final double MOST_NARROWING = 0.25;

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
      // Any further out, a shoulder could remain inside the limit's angle.
      double furthest = Math.toRadians(Math.floor(Math.toDegrees(GREATEST_RATIO * narrow() / 2)));
      double required = roundUp(requiredAngle(spec, nearby), 1);
      if (required <= furthest && (1 - MOST_NARROWING) * mainBeamAngle() <= furthest) {
        double beyond = Math.min(furthest, Math.max(required, roundUp(mainBeamAngle(), 1)));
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
   * From boresight, the furthest that the main beam reaches in either cut, without this shoulder.
   */
  private double mainBeamAngle() {
    double angle = Beamwidths.OUTER * narrow() / 2;
    for (Figure plane : PLANES) {
      double level = plane == figure ? Beamwidths.ABOVE_HALF_POWER : Beamwidths.BELOW_HALF_POWER;
      Lobes.Edges edges = Lobes.edges(Beamwidths.cut(plane, beam.beam()), Math.pow(10, level / 10));
      angle = Math.max(angle, Math.max(-edges.lower(), edges.upper()));
    }
    return angle;
  }

  /** The same for the narrowest beam that the spec allows in this band. */
  private static double requiredAngle(AssemblySpec spec, Band band) {
    return PLANES.stream()
        .flatMap(plane -> SpecAdvice.stated(spec, plane).stream())
        .map(Condition::requirement)
        .filter(required -> SpecAdvice.overlap(required.band(), band))
        .mapToDouble(required -> Beamwidths.OUTER * required.limit().low() / 2)
        .reduce(0, Math::max);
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
