package org.temhorn.optimizer.internal.rank;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.temhorn.optimizer.internal.score.Wording;
import org.temhorn.optimizer.result.AssemblyCandidate;
import org.temhorn.optimizer.result.Compliance;
import org.temhorn.optimizer.result.Conflict;
import org.temhorn.optimizer.result.Outcome;
import org.temhorn.optimizer.result.Verdict;
import org.temhorn.optimizer.spec.AssemblySpec;
import org.temhorn.optimizer.spec.Condition;
import org.temhorn.optimizer.spec.Limit;
import org.temhorn.optimizer.spec.Requirement;
import org.temhorn.physics.figure.Figure;

/** When no horn meets the spec: which limits to ease, how far, and what the nearest horn misses. */
final class Easings {
  private final AssemblySpec spec;
  private final List<Compliance> misses;

  private Easings(AssemblySpec spec, AssemblyCandidate nearest) {
    this.spec = spec;
    misses = nearest.compliance().stream().filter(each -> !each.isMet()).toList();
  }

  /** The search's conflicts say what easing one limit alone takes. Without them, the misses do. */
  static List<String> of(AssemblySpec spec, AssemblyCandidate nearest, List<Conflict> conflicts) {
    Easings easings = new Easings(spec, nearest);
    List<Conflict> enough =
        conflicts.stream()
            .filter(conflict -> Double.isFinite(conflict.easing()) && conflict.easing() > 0)
            .sorted(Comparator.comparing(conflict -> !conflict.isMissed()))
            .toList();
    return enough.isEmpty() ? easings.ofEveryMiss() : easings.ofAnyOne(enough);
  }

  private List<String> ofEveryMiss() {
    List<String> notes = new ArrayList<>();
    boolean missesElectrically =
        misses.stream()
            .anyMatch(
                each ->
                    source(each) != Figure.Source.GEOMETRY && source(each) != Figure.Source.BUILD);
    for (Compliance each : misses) {
      double easing = each.worst().uncertainty() - each.worst().margin();
      if (missesElectrically && source(each) == Figure.Source.BUILD) {
        continue;
      }
      notes.add(
          easing > 0
              ? (notes.isEmpty() ? "Ease " : "Also ease ")
                  + easing(each.condition(), easing, "")
                  + ". "
                  + miss(each)
              : miss(each));
    }
    if (missesElectrically
        && spec.conditions().stream()
            .anyMatch(each -> each.requirement().figure() == Figure.YIELD)) {
      notes.add(
          "Ease a little further than that: built horns scatter, and the yield counts those that miss a limit.");
    }
    return notes;
  }

  private List<String> ofAnyOne(List<Conflict> conflicts) {
    List<String> notes = new ArrayList<>();
    List<Compliance> unnamed = new ArrayList<>(misses);
    for (Conflict conflict : conflicts) {
      Optional<Compliance> missed =
          misses.stream().filter(each -> each.condition().equals(conflict.condition())).findFirst();
      missed.ifPresent(unnamed::remove);
      notes.add(
          (notes.isEmpty() ? "Ease " : "Or ease ")
              + easing(conflict.condition(), conflict.easing(), conflict.isMissed() ? "" : "about ")
              + ". "
              + missed
                  .map(this::miss)
                  .orElse("The nearest horn meets that limit, but is held back by it."));
    }
    unnamed.forEach(each -> notes.add(miss(each)));
    return notes;
  }

  /** As in "back_lobe by 1.3 dB, to <= -10.7 dB". Rounded up, so that the new limit is enough. */
  private String easing(Condition condition, double amount, String about) {
    Figure figure = condition.requirement().figure();
    double shown = figure.unit().fromSi(amount);
    double step =
        figure
            .unit()
            .toSi(
                BigDecimal.valueOf(shown)
                    .round(new MathContext(6))
                    .round(new MathContext(shown < 10 ? 2 : 3, RoundingMode.UP))
                    .doubleValue());
    Limit limit = condition.requirement().limit();
    Limit eased;
    if (limit instanceof Limit.Near near) {
      eased = new Limit.Near(near.target(), near.tolerance() + step);
    } else {
      eased =
          limit instanceof Limit.AtLeast
              ? new Limit.AtLeast(limit.low() - step)
              : new Limit.AtMost(limit.high() + step);
    }
    return Wording.name(condition, spec)
        + " by "
        + about
        + Wording.difference(figure, step)
        + ", to "
        + Wording.limit(figure, eased);
  }

  private String miss(Compliance compliance) {
    Verdict worst = compliance.worst();
    Figure figure = worst.requirement().figure();
    String required =
        (compliance.condition().isGuard() ? "the guard " : "")
            + Wording.condition(compliance.condition(), spec.band());
    if (compliance.outcome() == Outcome.TOO_CLOSE) {
      return "For the nearest horn, %s is %s: %s, and that margin of %s is less than the solver's estimated error of %s."
          .formatted(
              required,
              Outcome.TOO_CLOSE.words(),
              has(compliance),
              Wording.difference(figure, worst.margin()),
              Wording.difference(figure, worst.uncertainty()));
    }
    return "The nearest horn misses %s by %s: %s."
        .formatted(required, Wording.difference(figure, -worst.margin()), has(compliance));
  }

  private static String has(Compliance compliance) {
    Requirement requirement = compliance.condition().requirement();
    Figure figure = requirement.figure();
    StringBuilder words =
        new StringBuilder("it has " + Wording.value(figure, compliance.verdict().value()));
    if (!requirement.band().isSingle()) {
      compliance.frequency().ifPresent(frequency -> words.append(Wording.at(frequency)));
      compliance
          .range()
          .filter(range -> requirement.limit() instanceof Limit.Near)
          .ifPresent(
              range ->
                  words.append(
                      " (its range is "
                          + Wording.value(figure, range.low())
                          + " to "
                          + Wording.value(figure, range.high())
                          + ")"));
    }
    if (!compliance.worst().equals(compliance.verdict())) {
      words.append(
          ", and " + Wording.value(figure, compliance.worst().value()) + " with a longer cable");
    }
    return words.toString();
  }

  private static Figure.Source source(Compliance compliance) {
    return compliance.condition().requirement().figure().source();
  }
}
