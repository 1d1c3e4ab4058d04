package org.temhorn.cli.design;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.temhorn.optimizer.internal.score.Wording;
import org.temhorn.optimizer.result.AssemblyCandidate;
import org.temhorn.optimizer.result.BeamFault;
import org.temhorn.optimizer.result.BuildYield;
import org.temhorn.optimizer.result.CableSpread;
import org.temhorn.optimizer.result.Compliance;
import org.temhorn.optimizer.result.SpecEdit;
import org.temhorn.optimizer.result.Verdict;
import org.temhorn.optimizer.spec.AssemblySpec;
import org.temhorn.optimizer.spec.Condition;
import org.temhorn.optimizer.spec.Tolerances;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.figure.Unit;
import org.temhorn.physics.response.Band;
import org.temhorn.physics.response.ModelKind;
import org.temhorn.report.text.HornSize;
import org.temhorn.report.text.TextTable;

/** Prints one horn in full: its verdicts, its yield, what its cable does, and its beam's faults. */
final class HornVerdicts {
  /** Those that a cable moves most, and so are reported whatever the spec requires. */
  private static final List<Figure> MOVED_BY_CABLE =
      List.of(Figure.RETURN_LOSS, Figure.REALIZED_GAIN, Figure.BACK_LOBE);

  private final AssemblySpec spec;
  private final AssemblyCandidate horn;
  private final PrintWriter out;

  HornVerdicts(AssemblySpec spec, AssemblyCandidate horn, PrintWriter out) {
    this.spec = spec;
    this.horn = horn;
    this.out = out;
  }

  /**
   * Advice on the beam adds limits, so it is no help while no horn meets those that the spec has.
   */
  void print(String title, boolean advises) {
    if (!horn.compliance().isEmpty()) {
      printTable(title);
      out.println();
    }
    printSize();
    printGuards();
    printYield();
    horn.cable().ifPresent(this::printCable);
    horn.beamFaults().forEach(fault -> printFault(fault, advises ? fault.edits() : List.of()));
  }

  private void printTable(String title) {
    boolean hasCable =
        horn.compliance().stream().anyMatch(each -> each.withLongerCable().isPresent());
    List<String> headings = new ArrayList<>(List.of(title, "worst", "at", "margin", "error"));
    if (hasCable) {
      headings.add("longer cable");
    }
    headings.addAll(List.of("unit", "verdict", "model"));
    TextTable table = new TextTable().header(headings);
    for (Compliance compliance : horn.compliance()) {
      Condition condition = compliance.condition();
      Verdict verdict = compliance.verdict();
      Figure figure = verdict.requirement().figure();
      List<String> cells = new ArrayList<>();
      cells.add(
          Wording.condition(condition, spec.band()) + (condition.isGuard() ? " (guard)" : ""));
      cells.add(ConditionText.value(compliance));
      cells.add(
          compliance.frequency().stream()
              .mapToObj(hertz -> Wording.band(Band.at(hertz)))
              .findFirst()
              .orElse("-"));
      cells.add(ConditionText.margin(verdict));
      cells.add(
          verdict.uncertainty() > 0 ? ConditionText.number(figure, verdict.uncertainty()) : "-");
      if (hasCable) {
        cells.add(
            compliance
                .withLongerCable()
                .map(longer -> ConditionText.number(figure, longer.value()))
                .orElse("-"));
      }
      cells.addAll(
          List.of(
              figure.unit().symbol(),
              ConditionText.outcome(compliance.outcome()),
              ConditionText.source(horn, figure)));
      table.row(cells);
    }
    table.print(out);
  }

  private void printSize() {
    out.println(
        "Size (length x width x height): %s mm overall; the plates from the throat on, %s mm."
            .formatted(ConditionText.overallSize(horn), HornSize.PLATES.text(horn.assembly())));
  }

  private void printGuards() {
    List<String> guards = new ArrayList<>();
    spec.conditions().stream()
        .filter(Condition::isGuard)
        .forEach(guard -> guards.add(Wording.condition(guard, spec.band())));
    if (spec.guardsShoulders()) {
      guards.add("no required beamwidth on a shoulder");
    }
    if (spec.guardsShape()) {
      guards.add("plates that are easy to cut and bend");
    }
    if (!guards.isEmpty()) {
      out.println(
          "Guards: " + String.join(", ", guards) + ". The spec's 'guards' sets or lifts each.");
    }
  }

  private void printYield() {
    BuildYield build = horn.buildYield();
    if (spec.conditions().stream()
        .map(each -> each.requirement().figure().source())
        .allMatch(source -> source == Figure.Source.GEOMETRY || source == Figure.Source.BUILD)) {
      out.println("Yield: the spec has no electrical limit that a built horn could miss.");
      return;
    }
    out.println(
        "Yield: %s%% (%s) when built to %s.%s"
            .formatted(
                ConditionText.number(Figure.YIELD, build.share()),
                build.model().key(),
                tolerances(),
                build.costliest().map(kind -> cost(build, kind)).orElse("")));
  }

  /** Nothing for a tolerance that costs no yield. */
  private static String cost(BuildYield build, Tolerances.Kind kind) {
    double without = build.shareWithout().getOrDefault(kind, Double.NaN);
    return without > build.share()
        ? " The %s costs most: made exact, it gives %s%%."
            .formatted(kind.key(), ConditionText.number(Figure.YIELD, without))
        : "";
  }

  /** A tolerance on plastic or film is named only for a horn that has some. */
  private String tolerances() {
    Tolerances build = spec.build();
    List<String> all = new ArrayList<>();
    all.add(tolerance("gap", Unit.MILLIMETRE, build.gap()));
    all.add(tolerance("cut", Unit.MILLIMETRE, build.cut()));
    all.add(tolerance("bend", Unit.DEGREE, build.bend()));
    if (build.profile() > 0) {
      all.add(tolerance("profile", Unit.MILLIMETRE, build.profile()));
    }
    if (build.permittivity() > 0 && !horn.assembly().lofts().isEmpty()) {
      all.add(tolerance("permittivity", Unit.PERCENT, build.permittivity()));
    }
    if (build.film() > 0
        && (horn.assembly().upper().isLoaded() || horn.assembly().lower().isLoaded())) {
      all.add(tolerance("film", Unit.PERCENT, build.film()));
    }
    return String.join(", ", all);
  }

  private static String tolerance(String key, Unit unit, double size) {
    return key + " +/- " + Wording.stated(unit, size);
  }

  private void printCable(CableSpread cable) {
    String spread =
        Stream.concat(
                MOVED_BY_CABLE.stream(), spec.aims().stream().map(aim -> aim.objective().figure()))
            .distinct()
            .filter(figure -> Double.isFinite(cable.spread().getOrDefault(figure, Double.NaN)))
            .map(
                figure ->
                    figure.key()
                        + " by "
                        + Wording.difference(
                            figure, cable.spread().getOrDefault(figure, Double.NaN)))
            .collect(Collectors.joining(", "));
    out.println("Cable: at two and four times its length, it moves " + spread + ".");
    out.println("  " + cable.ferriteAdvice().orElse("No ferrite sleeve is called for."));
  }

  private void printFault(BeamFault fault, List<SpecEdit> edits) {
    String model = horn.model() == ModelKind.FULL_WAVE ? "" : " (" + horn.model().key() + " model)";
    out.println(
        ConditionText.name(fault).toUpperCase(Locale.ROOT)
            + model
            + ": "
            + fault.message()
            + (fault.failsSpec() ? ". This breaks the shoulder guard." : ""));
    for (SpecEdit edit : edits) {
      out.println(
          (edit.equals(edits.get(0)) ? "  To rule it out, " : "  and ")
              + edit.instruction()
              + ":  "
              + edit.line());
    }
  }
}
