package org.temhorn.optimizer.internal.score;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.temhorn.optimizer.result.SpecEdit;
import org.temhorn.optimizer.spec.AssemblySpec;
import org.temhorn.optimizer.spec.Condition;
import org.temhorn.optimizer.spec.Limit;
import org.temhorn.optimizer.spec.Requirement;
import org.temhorn.optimizer.spec.Spec;
import org.temhorn.optimizer.spec.SpecBuilder;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.figure.Unit;
import org.temhorn.physics.response.Band;

/**
 * Turns the limits that one horn's faults call for into lines that fit the spec's own file. A YAML
 * key may stand only once, so all the limits on a figure, old and new, share one line.
 */
final class SpecAdvice {
  private static final String REQUIRE = "require";

  private final AssemblySpec spec;
  private final List<Condition> advised;
  private final Set<String> keysGiven = new HashSet<>();

  /** The advised limits are those of all the faults. Each is a ceiling. */
  SpecAdvice(AssemblySpec spec, List<Condition> advised) {
    this.spec = spec;
    this.advised = advised;
  }

  /** The edits for one fault, without those whose key an earlier fault has had. */
  List<SpecEdit> editsFor(Remedy remedy) {
    Optional<Condition> limit = remedy.limit();
    List<SpecEdit> edits = new ArrayList<>();
    limit.ifPresent(ceiling -> edits.add(line(ceiling.requirement().figure())));
    // The first requirement that a file gains ends the default one.
    if (limit.isPresent() && mayRestOnDefaults()) {
      edits.add(line(Figure.RETURN_LOSS));
    }
    edits.addAll(remedy.others());
    return edits.stream().filter(edit -> keysGiven.add(edit.section() + "." + edit.key())).toList();
  }

  /** The spec's own limits on a figure, without any guard. */
  static List<Condition> stated(AssemblySpec spec, Figure figure) {
    return spec.conditions().stream()
        .filter(each -> !each.isGuard() && each.requirement().figure() == figure)
        .toList();
  }

  /** Whether some horn could keep this ceiling beside the spec's own limits. */
  static boolean fits(AssemblySpec spec, Condition ceiling) {
    Requirement wanted = ceiling.requirement();
    return stated(spec, wanted.figure()).stream()
        .map(Condition::requirement)
        .noneMatch(
            old ->
                overlap(old.band(), wanted.band()) && old.limit().low() >= wanted.limit().high());
  }

  static boolean overlap(Band one, Band other) {
    return one.low() <= other.high() && other.low() <= one.high();
  }

  /** Whether the file may have no requirement and no objective of its own. */
  private boolean mayRestOnDefaults() {
    SpecBuilder bare = Spec.forBand(spec.band());
    spec.launch().ifPresent(launch -> bare.connector(launch.connector()));
    AssemblySpec defaults = bare.buildAssembly();
    return spec.aims().equals(defaults.aims())
        && spec.conditions().stream()
            .filter(each -> !each.isGuard())
            .toList()
            .equals(stated(defaults, Figure.RETURN_LOSS));
  }

  private SpecEdit line(Figure figure) {
    List<Condition> added =
        advised.stream().filter(each -> each.requirement().figure() == figure).distinct().toList();
    List<Condition> old = stated(spec, figure);
    List<String> limits =
        Stream.concat(
                old.stream()
                    .filter(each -> added.stream().noneMatch(ceiling -> implies(ceiling, each))),
                added.stream())
            .map(this::yaml)
            .toList();
    String value = limits.size() == 1 ? limits.get(0) : "[" + String.join(", ", limits) + "]";
    return new SpecEdit(REQUIRE, figure.key(), value, !old.isEmpty());
  }

  private static boolean implies(Condition ceiling, Condition other) {
    Requirement tight = ceiling.requirement();
    Requirement loose = other.requirement();
    return loose.limit() instanceof Limit.AtMost
        && loose.limit().high() >= tight.limit().high()
        && tight.band().spanning(loose.band()).equals(tight.band())
        && ceiling.beyond().equals(other.beyond());
  }

  private String yaml(Condition condition) {
    Requirement requirement = condition.requirement();
    Unit unit = requirement.figure().unit();
    Limit limit = requirement.limit();
    StringJoiner keys = new StringJoiner(", ", "{", "}");
    if (limit instanceof Limit.Near near) {
      keys.add("target: " + Wording.stated(unit, near.target()));
      keys.add("tolerance: " + Wording.stated(unit, near.tolerance()));
    } else if (limit instanceof Limit.AtLeast) {
      keys.add("min: " + Wording.stated(unit, limit.low()));
    } else {
      keys.add("max: " + Wording.stated(unit, limit.high()));
    }
    condition
        .beyond()
        .ifPresent(angle -> keys.add("beyond: " + Wording.stated(Unit.DEGREE, angle)));
    Band band = requirement.band();
    if (!band.equals(spec.band())) {
      // In full, as an end that was rounded could leave the spec's band.
      keys.add("at: " + Wording.band(band, 15));
    }
    return keys.toString();
  }
}
