package org.temhorn.optimizer.internal.rank;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.temhorn.optimizer.internal.score.Scorer;
import org.temhorn.optimizer.internal.score.Wording;
import org.temhorn.optimizer.result.AssemblyCandidate;
import org.temhorn.optimizer.result.BeamFault;
import org.temhorn.optimizer.result.Compliance;
import org.temhorn.optimizer.result.Conflict;
import org.temhorn.optimizer.result.Parameter;
import org.temhorn.optimizer.result.Verdict;
import org.temhorn.optimizer.spec.AssemblySpec;
import org.temhorn.optimizer.spec.LaunchSpace;
import org.temhorn.optimizer.spec.Range;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.figure.Unit;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.response.ModelKind;
import org.temhorn.physics.taper.TaperFamily;

/** What users should know about the first row: what it misses, and what holds it back. */
public final class Notes {
  /** Within this fraction of a limit, a horn is pressed against it. */
  private static final double PRESSED = 0.015;

  private Notes() {}

  /** Of a run that looked for no conflicts. The candidates are ranked, best first. */
  public static List<String> of(Scorer scorer, List<AssemblyCandidate> candidates) {
    return of(scorer, candidates, List.of());
  }

  /** If no horn meets the spec, the first notes say what to ease. */
  public static List<String> of(
      Scorer scorer, List<AssemblyCandidate> candidates, List<Conflict> conflicts) {
    if (candidates.isEmpty()) {
      return List.of(
          "No buildable horn was found. A plate may slope 85 deg at most, and be no narrower than"
              + " half its feed: check search.flare_angle, the feed and any limit on width.");
    }
    AssemblySpec spec = scorer.spec();
    AssemblyCandidate best = candidates.get(0);
    List<String> notes = new ArrayList<>(Easings.of(spec, best, conflicts));
    best.beamFaults().stream()
        .filter(BeamFault::failsSpec)
        .forEach(
            fault ->
                notes.add(
                    "The nearest horn breaks the shoulder guard: "
                        + fault.message()
                        + ". Widen the limits on that beamwidth to take in both, or lift the guard with 'guards: {shoulder: none}'."));
    flareAngle(best).ifPresent(angle -> notes.addAll(pressedRanges(spec, best, angle)));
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
      notes.add(
          "The aperture model has no back lobe, so back_lobe and front_to_back come from the fast model.");
    }
    return notes;
  }

  /** Empty for a horn that came from the user's rows, which the search's ranges do not bind. */
  private static OptionalDouble flareAngle(AssemblyCandidate horn) {
    for (Parameter parameter : horn.parameters()) {
      if (parameter instanceof Parameter.Quantity angle && angle.key().equals("flare_angle")) {
        return OptionalDouble.of(angle.value());
      }
    }
    return OptionalDouble.empty();
  }

  private static List<String> pressedRanges(
      AssemblySpec spec, AssemblyCandidate best, double flareAngle) {
    List<String> notes = new ArrayList<>();
    Assembly assembly = best.assembly();
    pressed(best, "length", Unit.MILLIMETRE, assembly.length(), spec.search().length())
        .ifPresent(notes::add);
    pressed(best, "flare_angle", Unit.DEGREE, flareAngle, spec.search().flareAngle())
        .ifPresent(notes::add);
    double feed = -Math.min(assembly.upper().first().z(), assembly.lower().first().z());
    spec.launch()
        .map(LaunchSpace::longestFeed)
        .filter(longest -> feed > (1 - PRESSED) * longest)
        .ifPresent(
            longest ->
                notes.add(
                    "The "
                        + (best.meetsSpec() ? "best" : "nearest")
                        + " horn uses all of feed.length, "
                        + Wording.stated(Unit.MILLIMETRE, longest)
                        + "; a longer feed may give a better one."));
    return notes;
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
