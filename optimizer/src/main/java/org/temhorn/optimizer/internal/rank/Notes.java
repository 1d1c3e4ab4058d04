package org.temhorn.optimizer.internal.rank;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.temhorn.optimizer.internal.score.Scorer;
import org.temhorn.optimizer.internal.score.Wording;
import org.temhorn.optimizer.result.AssemblyCandidate;
import org.temhorn.optimizer.result.BeamFault;
import org.temhorn.optimizer.result.Compliance;
import org.temhorn.optimizer.result.Parameter;
import org.temhorn.optimizer.result.Verdict;
import org.temhorn.optimizer.spec.AssemblySpec;
import org.temhorn.optimizer.spec.Range;
import org.temhorn.optimizer.spec.SearchSpace;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.figure.Unit;
import org.temhorn.physics.response.Band;
import org.temhorn.physics.response.ModelKind;
import org.temhorn.physics.taper.TaperFamily;

/** What users should know about the first row: what it misses, and what holds it back. */
public final class Notes {
  /** Within this fraction of a limit, a horn is pressed against it. */
  private static final double PRESSED = 0.015;

  private Notes() {}

  /** The candidates are ranked, best first. */
  public static List<String> of(Scorer scorer, List<AssemblyCandidate> candidates) {
    if (candidates.isEmpty()) {
      return List.of(
          "No buildable horn was found. A plate may slope 85 deg at most, and be no narrower than"
              + " half its feed: check search.flare_angle, the feed and any limit on width.");
    }
    AssemblySpec spec = scorer.spec();
    AssemblyCandidate best = candidates.get(0);
    List<String> notes = new ArrayList<>();
    for (Compliance each : best.compliance()) {
      if (!each.isMet()) {
        notes.add(miss(each, spec.band()));
      }
    }
    best.beamFaults().stream()
        .filter(BeamFault::failsSpec)
        .forEach(fault -> notes.add("The nearest horn breaks a guard: " + fault.message() + "."));
    SearchSpace space = spec.search();
    pressed(best, "length", Unit.MILLIMETRE, best.assembly().length(), space.length())
        .ifPresent(notes::add);
    pressed(best, "flare_angle", Unit.DEGREE, flareAngle(best), space.flareAngle())
        .ifPresent(notes::add);
    if (!best.meetsSpec()) {
      notes.addAll(otherRestraints(spec, best));
    }
    if (spec.aims().size() == 1 && best.meetsSpec()) {
      scorer
          .tradedAgainst()
          .ifPresent(
              other -> notes.add("The front trades the one objective against " + other + "."));
    }
    if (best.model() == ModelKind.APERTURE) {
      notes.add("The aperture model has no back lobe: back_lobe and front_to_back are by fast.");
    }
    return notes;
  }

  private static double flareAngle(AssemblyCandidate horn) {
    for (Parameter parameter : horn.parameters()) {
      if (parameter instanceof Parameter.Quantity angle && angle.key().equals("flare_angle")) {
        return angle.value();
      }
    }
    throw new IllegalArgumentException("a designed horn has a flare angle");
  }

  private static String miss(Compliance compliance, Band whole) {
    boolean isByCable = compliance.verdict().isMet();
    Verdict verdict = isByCable ? compliance.withLongerCable().orElseThrow() : compliance.verdict();
    Figure figure = verdict.requirement().figure();
    String required =
        (compliance.condition().isGuard() ? "the guard " : "")
            + Wording.requirement(verdict.requirement(), whole);
    String has =
        (isByCable ? "with a longer cable it has " : "it has ")
            + Wording.value(figure, verdict.value());
    String margin = Wording.difference(figure, Math.abs(verdict.margin()));
    return verdict.margin() < 0
        ? "The nearest horn misses " + required + " by " + margin + ": " + has + "."
        : "The nearest horn may miss "
            + required
            + ": "
            + has
            + ", and its margin of "
            + margin
            + " is less than the solver's estimated error of "
            + Wording.difference(figure, verdict.uncertainty())
            + ".";
  }

  private static Optional<String> pressed(
      AssemblyCandidate best, String key, Unit unit, double value, Range range) {
    if (range.isFixed()) {
      String fixed = "search." + key + " is fixed at " + Wording.stated(unit, value);
      return best.meetsSpec() ? Optional.empty() : Optional.of(fixed + "; a range may help.");
    }
    boolean upper = range.high() - value < value - range.low();
    double limit = upper ? range.high() : range.low();
    if (Math.abs(value - limit)
            > PRESSED * Math.min(range.high(), 10 * (range.high() - range.low()))
        || (limit > 0 && Math.abs(value - limit) > 2 * PRESSED * limit)) {
      return Optional.empty();
    }
    return Optional.of(
        (best.meetsSpec() ? "The best horn sits on the " : "The nearest horn presses against the ")
            + (upper ? "upper" : "lower")
            + " limit of search."
            + key
            + ", "
            + Wording.stated(unit, limit)
            + "; a wider range may give a better one.");
  }

  private static List<String> otherRestraints(AssemblySpec spec, AssemblyCandidate nearest) {
    List<String> notes = new ArrayList<>();
    for (Compliance each : nearest.compliance()) {
      Verdict verdict = each.verdict();
      if (verdict.requirement().figure().source() == Figure.Source.GEOMETRY
          && verdict.isMet()
          && verdict.margin() <= PRESSED * verdict.value()) {
        String required = Wording.requirement(verdict.requirement(), spec.band());
        notes.add("The nearest horn presses against the requirement " + required + ".");
      }
    }
    if (!spec.search().tapers().contains(TaperFamily.SPLINE)) {
      notes.add("search.taper leaves out spline, which can take the most shapes.");
    }
    return notes;
  }
}
