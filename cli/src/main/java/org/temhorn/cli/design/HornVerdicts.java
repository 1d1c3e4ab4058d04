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
import org.temhorn.optimizer.result.Verdict;
import org.temhorn.optimizer.spec.AssemblySpec;
import org.temhorn.optimizer.spec.Condition;
import org.temhorn.optimizer.spec.Tolerances;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.figure.Unit;
import org.temhorn.physics.response.ModelKind;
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

  void print(String title) {
    if (!horn.compliance().isEmpty()) {
      printTable(title);
      out.println();
    }
    printGuards();
    printYield();
    horn.cable().ifPresent(this::printCable);
    horn.beamFaults().forEach(this::printFault);
  }

  private void printTable(String title) {
    boolean hasCable =
        horn.compliance().stream().anyMatch(each -> each.withLongerCable().isPresent());
    List<String> headings = new ArrayList<>(List.of(title, "worst", "margin", "error"));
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
      cells.add(ConditionText.of(condition, spec.band()) + (condition.isGuard() ? " (guard)" : ""));
      cells.add(ConditionText.number(figure, verdict.value()));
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
          List.of(figure.unit().symbol(), outcome(compliance), ConditionText.source(horn, figure)));
      table.row(cells);
    }
    table.print(out);
  }

  private static String outcome(Compliance compliance) {
    if (compliance.verdict().isMet()) {
      return compliance.isMet() ? "met" : "MISSED with a longer cable";
    }
    return compliance.verdict().margin() >= 0 ? "TOO CLOSE" : "MISSED";
  }

  private void printGuards() {
    List<String> guards = new ArrayList<>();
    spec.conditions().stream()
        .filter(Condition::isGuard)
        .forEach(guard -> guards.add(ConditionText.of(guard, spec.band())));
    if (spec.guardsShoulders()) {
      guards.add("no required beamwidth on a shoulder");
    }
    if (!guards.isEmpty()) {
      out.println(
          "Guards: " + String.join(", ", guards) + ". The spec's 'guards' sets or lifts each.");
    }
  }

  private void printYield() {
    BuildYield build = horn.buildYield();
    if (build.costliest().isEmpty()) {
      out.println("Yield: the spec has no electrical limit that a built horn could miss.");
      return;
    }
    Tolerances.Kind costliest = build.costliest().get();
    double without = build.shareWithout().getOrDefault(costliest, Double.NaN);
    out.println(
        "Yield: %s%% (%s) when built to %s. The %s costs most%s."
            .formatted(
                ConditionText.number(Figure.YIELD, build.share()),
                build.model().key(),
                Stream.of(Tolerances.Kind.values())
                    .map(this::tolerance)
                    .collect(Collectors.joining(", ")),
                costliest.key(),
                without > build.share()
                    ? ": made exact, it gives " + ConditionText.number(Figure.YIELD, without) + "%"
                    : " of the margins"));
  }

  private String tolerance(Tolerances.Kind kind) {
    Unit unit = kind == Tolerances.Kind.BEND ? Unit.DEGREE : Unit.MILLIMETRE;
    return kind.key() + " +/- " + Wording.stated(unit, spec.build().of(kind));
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
    out.println("Cable: doubled and quadrupled, it moves " + spread + ".");
    out.println("  " + cable.ferriteAdvice().orElse("No ferrite sleeve is called for."));
  }

  private void printFault(BeamFault fault) {
    String model = horn.model() == ModelKind.FULL_WAVE ? "" : " (" + horn.model().key() + " model)";
    out.println(
        ConditionText.name(fault).toUpperCase(Locale.ROOT)
            + model
            + ": "
            + fault.message()
            + (fault.failsSpec() ? " This breaks the guard against shoulders." : ""));
    out.println("  To rule it out, add under require:  " + fault.specLine());
  }
}
