package org.temhorn.cli.design;

import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.temhorn.formats.store.Decimals;
import org.temhorn.optimizer.internal.score.Wording;
import org.temhorn.optimizer.result.AssemblyCandidate;
import org.temhorn.optimizer.result.BeamFault;
import org.temhorn.optimizer.result.Compliance;
import org.temhorn.optimizer.result.Outcome;
import org.temhorn.optimizer.result.Verdict;
import org.temhorn.optimizer.spec.Aim;
import org.temhorn.optimizer.spec.Condition;
import org.temhorn.optimizer.spec.Limit;
import org.temhorn.optimizer.spec.Requirement;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.response.Band;
import org.temhorn.report.text.HornSize;

/** Conditions and figures as the printed tables write them. */
final class ConditionText {
  private ConditionText() {}

  /** In the unit that people read the figure in, without that unit. */
  static String number(Figure figure, double value) {
    return Decimals.fixed(figure.unit().fromSi(value), decimals(figure));
  }

  /** The same with its sign. */
  static String change(Figure figure, double difference) {
    String size = number(figure, Math.abs(difference));
    return Double.isFinite(difference)
        ? (difference < 0 && !size.equals(number(figure, 0)) ? "-" : "+") + size
        : size;
  }

  /** The worst value; against a target, both ends of the figure's range. */
  static String value(Compliance compliance) {
    Requirement requirement = compliance.condition().requirement();
    Figure figure = requirement.figure();
    return compliance
        .range()
        .filter(range -> requirement.limit() instanceof Limit.Near && !range.isFixed())
        .map(range -> number(figure, range.low()) + " to " + number(figure, range.high()))
        .orElse(number(figure, compliance.verdict().value()));
  }

  /** A miss keeps its minus sign, however small it is. */
  static String margin(Verdict verdict) {
    return (verdict.margin() < 0 && !verdict.isMet() ? "-" : "+")
        + number(verdict.requirement().figure(), Math.abs(verdict.margin()));
  }

  /** Anything but a pass stands out in capitals. */
  static String outcome(Outcome outcome) {
    return outcome == Outcome.MET ? outcome.words() : outcome.words().toUpperCase(Locale.ROOT);
  }

  /** Of a whole horn, as in "back_lobe missed, squint too close to call". */
  static String verdict(AssemblyCandidate horn) {
    return horn.meetsSpec()
        ? "meets the spec"
        : Stream.concat(
                horn.compliance().stream()
                    .filter(each -> !each.isMet())
                    .map(
                        each ->
                            each.condition().requirement().figure().key()
                                + " "
                                + each.outcome().words()),
                horn.beamFaults().stream()
                    .filter(BeamFault::failsSpec)
                    .map(fault -> name(fault) + " guard broken"))
            .distinct()
            .collect(Collectors.joining(", "));
  }

  /** The figure's name, with the frequencies and the place that the aim gives it. */
  static String name(Aim aim, Band whole) {
    return aim.objective().figure().key()
        + Wording.where(aim.objective().band(), whole)
        + Wording.place(aim.distance(), aim.beyond());
  }

  static String name(Condition condition, Band whole) {
    Requirement requirement = condition.requirement();
    return requirement.figure().key()
        + Wording.where(requirement.band(), whole)
        + Wording.place(condition.distance(), condition.beyond());
  }

  static String name(BeamFault fault) {
    return fault.kind().key().replace('_', ' ');
  }

  /** Length, width and height in millimetres, as in "56.1 x 98.0 x 71.5". */
  static String overallSize(AssemblyCandidate horn) {
    return HornSize.OVERALL.text(horn.assembly());
  }

  static String source(AssemblyCandidate horn, Figure figure) {
    return figure.source() == Figure.Source.GEOMETRY ? "geometry" : horn.modelOf(figure).key();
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
