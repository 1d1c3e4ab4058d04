package org.temhorn.cli.design;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.temhorn.formats.store.Decimals;
import org.temhorn.optimizer.internal.score.Wording;
import org.temhorn.optimizer.result.AssemblyCandidate;
import org.temhorn.optimizer.result.CableSpread;
import org.temhorn.optimizer.result.Compliance;
import org.temhorn.optimizer.result.Outcome;
import org.temhorn.optimizer.result.Verdict;
import org.temhorn.optimizer.spec.Aim;
import org.temhorn.optimizer.spec.AssemblySpec;
import org.temhorn.optimizer.spec.Condition;
import org.temhorn.optimizer.spec.Objective;
import org.temhorn.optimizer.spec.Requirement;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.response.Band;
import org.temhorn.physics.response.ModelKind;
import org.temhorn.report.page.HornShape;
import org.temhorn.report.text.TextTable;

/** The ranked horns, one a row, with each requirement's value and margin. */
final class RankedTable {
  private static final List<Figure> ALWAYS_SHOWN =
      List.of(Figure.RETURN_LOSS, Figure.REALIZED_GAIN, Figure.BACK_LOBE, Figure.YIELD);

  private record Column(String heading, String below, Function<AssemblyCandidate, String> cell) {}

  private final AssemblySpec spec;
  private final List<AssemblyCandidate> horns;
  private final List<Column> columns = new ArrayList<>();

  RankedTable(AssemblySpec spec, List<AssemblyCandidate> horns) {
    this.spec = spec;
    this.horns = horns;
    columns.add(new Column("meets", "spec", horn -> horn.meetsSpec() ? "yes" : "NO"));
    columns.add(new Column("model", "", horn -> horn.model().key()));
    columns.add(new Column("shape", "", HornShape::brief));
    addUnlessShown(Figure.LENGTH);
    columns.add(
        new Column(
            "flare", "deg", horn -> Decimals.fixed(Math.toDegrees(HornShape.flareAngle(horn)), 1)));
    addUnlessShown(Figure.WIDTH);
    addUnlessShown(Figure.HEIGHT);
    columns.add(new Column("overall", "L x W x H, mm", ConditionText::overallSize));
    for (int i = 0; i < spec.conditions().size(); i++) {
      addCondition(i);
    }
    for (int i = 0; i < spec.aims().size(); i++) {
      addObjective(i);
    }
    ALWAYS_SHOWN.forEach(this::addUnlessShown);
    if (horns.stream().anyMatch(horn -> !remarks(horn).isEmpty())) {
      columns.add(new Column("remarks", "", RankedTable::remarks));
    }
  }

  void print(PrintWriter out) {
    TextTable table =
        new TextTable().header(line("rank", Column::heading)).header(line("", Column::below));
    for (int i = 0; i < horns.size(); i++) {
      AssemblyCandidate horn = horns.get(i);
      table.row(line(String.valueOf(i + 1), column -> column.cell().apply(horn)));
    }
    table.print(out);
    if (!spec.conditions().isEmpty()) {
      out.println(
          "In brackets, the margin: ! is missed, "
              + (spec.launch().isPresent() ? "c is missed with a longer cable, " : "")
              + "and ? is too close to call (within the solver's estimated error).");
    }
  }

  private List<String> line(String first, Function<Column, String> text) {
    return Stream.concat(Stream.of(first), columns.stream().map(text)).toList();
  }

  private static String remarks(AssemblyCandidate horn) {
    List<String> remarks = new ArrayList<>();
    horn.unverified().ifPresent(band -> remarks.add("not verified at " + Wording.band(band)));
    horn.beamFaults().stream().map(ConditionText::name).distinct().forEach(remarks::add);
    horn.cable().flatMap(CableSpread::ferriteAdvice).ifPresent(advice -> remarks.add("ferrite"));
    if (!horn.warnings().isEmpty()) {
      remarks.add("see warning");
    }
    return String.join(", ", remarks);
  }

  /** A value names its model, unless that is the row's. */
  private static String value(AssemblyCandidate horn, Figure figure, double value) {
    return ConditionText.number(figure, value) + otherModel(horn, figure, value);
  }

  private static String otherModel(AssemblyCandidate horn, Figure figure, double value) {
    ModelKind model = horn.modelOf(figure);
    return model != horn.model() && Double.isFinite(value) ? " [" + model.key() + "]" : "";
  }

  private void addCondition(int index) {
    Condition condition = spec.conditions().get(index);
    Requirement requirement = condition.requirement();
    Figure figure = requirement.figure();
    columns.add(
        new Column(
            ConditionText.name(condition, spec.band()),
            Wording.limit(figure, requirement.limit()),
            horn -> {
              Compliance compliance = horn.compliance().get(index);
              Verdict verdict = compliance.verdict();
              return "%s (%s%s)"
                  .formatted(
                      ConditionText.value(compliance) + otherModel(horn, figure, verdict.value()),
                      ConditionText.margin(verdict),
                      mark(compliance.outcome()));
            }));
  }

  private static String mark(Outcome outcome) {
    return switch (outcome) {
      case MET -> "";
      case TOO_CLOSE -> "?";
      case MISSED_WITH_LONGER_CABLE -> "c";
      case MISSED -> "!";
    };
  }

  private void addObjective(int index) {
    Aim aim = spec.aims().get(index);
    Figure figure = aim.objective().figure();
    Band band = aim.objective().band();
    boolean maximized = aim.objective().direction() == Objective.Direction.MAXIMIZE;
    if (figure.source() == Figure.Source.GEOMETRY) {
      return;
    }
    if (band.equals(spec.band())
        && maximized == figure.higherIsBetter()
        && aim.distance().isEmpty()
        && aim.beyond().isEmpty()) {
      addUnlessShown(figure);
    } else {
      columns.add(
          new Column(
              ConditionText.name(aim, spec.band()),
              (maximized ? "least " : "most ") + figure.unit().symbol(),
              horn -> value(horn, figure, horn.objectives().get(index))));
    }
  }

  /** A figure's worst value over the band, if no other column gives it. */
  private void addUnlessShown(Figure figure) {
    boolean required =
        spec.conditions().stream()
            .map(Condition::requirement)
            .anyMatch(each -> each.figure() == figure && each.band().equals(spec.band()));
    if (!required && columns.stream().noneMatch(column -> column.heading().equals(figure.key()))) {
      columns.add(
          new Column(
              figure.key(),
              figure.unit().symbol(),
              horn -> value(horn, figure, horn.figures().getOrDefault(figure, Double.NaN))));
    }
  }
}
