package org.temhorn.cli.design;

import java.util.OptionalDouble;
import org.temhorn.formats.store.Decimals;
import org.temhorn.optimizer.internal.score.Wording;
import org.temhorn.optimizer.result.AssemblyCandidate;
import org.temhorn.optimizer.result.BeamFault;
import org.temhorn.optimizer.result.Verdict;
import org.temhorn.optimizer.spec.Condition;
import org.temhorn.optimizer.spec.Requirement;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.figure.Unit;
import org.temhorn.physics.response.Band;

/** Conditions and figures as the printed tables write them. */
final class ConditionText {
  private ConditionText() {}

  /** As in "field >= 100 V/m at 3 GHz, 100 mm away". */
  static String of(Condition condition, Band whole) {
    return Wording.requirement(condition.requirement(), whole) + away(condition.distance());
  }

  /** The limit alone, as in ">= 10 dB". */
  static String limit(Requirement requirement) {
    return Wording.requirement(requirement, requirement.band())
        .substring(requirement.figure().key().length() + 1);
  }

  static String away(OptionalDouble distance) {
    return distance.isPresent()
        ? ", " + Wording.stated(Unit.MILLIMETRE, distance.getAsDouble()) + " away"
        : "";
  }

  /** In the unit that people read the figure in, without that unit. */
  static String number(Figure figure, double value) {
    return Decimals.fixed(figure.unit().fromSi(value), decimals(figure));
  }

  /** A miss keeps its minus sign, however small it is. */
  static String margin(Verdict verdict) {
    return (verdict.margin() < 0 && !verdict.isMet() ? "-" : "+")
        + number(verdict.requirement().figure(), Math.abs(verdict.margin()));
  }

  static String source(AssemblyCandidate horn, Figure figure) {
    return figure.source() == Figure.Source.GEOMETRY ? "geometry" : horn.modelOf(figure).key();
  }

  static String name(BeamFault fault) {
    return fault.kind().key().replace('_', ' ');
  }

  private static int decimals(Figure figure) {
    return switch (figure.unit()) {
      case NANOSECOND -> 3;
      case RATIO -> figure == Figure.FIDELITY ? 4 : 2;
      case DECIBEL, DECIBEL_ISOTROPIC -> 2;
      case DEGREE, MILLIMETRE, PERCENT, VOLT_PER_METRE -> 1;
    };
  }
}
