package org.temhorn.formats.input;

import java.util.List;
import java.util.Optional;
import org.temhorn.optimizer.spec.Limit;
import org.temhorn.optimizer.spec.SpecBuilder;
import org.temhorn.physics.figure.Figure;
import org.yaml.snakeyaml.nodes.ScalarNode;

/** Reads a spec's {@code guards}, which set or lift the requirements that a connector brings. */
final class GuardReader {
  static final List<String> KEYS = List.of("boresight_dip", "yield", "shoulder", "shape");

  private static final List<Figure> FIGURES = List.of(Figure.BORESIGHT_DIP, Figure.YIELD);
  private static final String OFF = "(?i)none|off|false|no";
  private static final String ON = "(?i)on|true|yes";

  private final SpecBuilder spec;
  private final RequirementReader requirements;

  GuardReader(SpecBuilder spec, RequirementReader requirements) {
    this.spec = spec;
    this.requirements = requirements;
  }

  void read(YamlEntry entry) {
    if (isOff(entry)) {
      FIGURES.forEach(spec::liftGuard);
      spec.guardShoulders(false).guardShape(false);
      return;
    }
    YamlSection guards = entry.section(KEYS);
    for (Figure figure : FIGURES) {
      guards.get(figure.key()).ifPresent(guard -> readLimit(figure, guard));
    }
    guards.get("shoulder").flatMap(GuardReader::isOn).ifPresent(spec::guardShoulders);
    guards.get("shape").flatMap(GuardReader::isOn).ifPresent(spec::guardShape);
  }

  private void readLimit(Figure figure, YamlEntry guard) {
    if (isOff(guard)) {
      spec.liftGuard(figure);
      return;
    }
    requirements
        .lineOf(figure)
        .ifPresent(
            line ->
                guard.complain(
                    "the requirement on line "
                        + line
                        + " replaces this guard; expected one of the two"));
    String side = FigureRules.usualSide(figure);
    Optional<YamlEntry> limit =
        guard.isSection()
            ? guard.section(List.of(side)).require(side, "the guard's limit")
            : Optional.of(guard);
    limit
        .flatMap(entry -> entry.read(text -> FigureRules.value(figure, text)))
        .ifPresent(
            value ->
                spec.guard(
                    figure,
                    figure.higherIsBetter() ? new Limit.AtLeast(value) : new Limit.AtMost(value)));
  }

  /** Empty after a mistake. */
  private static Optional<Boolean> isOn(YamlEntry guard) {
    if (isOff(guard) || says(guard, ON)) {
      return Optional.of(!isOff(guard));
    }
    guard.reject("on or none");
    return Optional.empty();
  }

  private static boolean isOff(YamlEntry entry) {
    return says(entry, OFF);
  }

  private static boolean says(YamlEntry entry, String words) {
    return entry.node() instanceof ScalarNode scalar && scalar.getValue().matches(words);
  }
}
