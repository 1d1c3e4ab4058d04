package org.temhorn.cli.design;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.temhorn.cli.terminal.TextTable;
import org.temhorn.optimizer.internal.score.Wording;
import org.temhorn.optimizer.result.Candidate;
import org.temhorn.optimizer.result.Verdict;
import org.temhorn.optimizer.spec.Objective;
import org.temhorn.optimizer.spec.Requirement;
import org.temhorn.optimizer.spec.Spec;
import org.temhorn.physics.figure.Figure;

/** The ranked horns, one a row, with each requirement's value and margin. */
final class RankedTable {
  private record Column(String heading, String below, Function<Candidate, String> cell) {}

  private final Spec spec;
  private final List<Column> columns = new ArrayList<>();

  RankedTable(Spec spec) {
    this.spec = spec;
    columns.add(new Column("meets", "spec", horn -> horn.meetsSpec() ? "yes" : "NO"));
    columns.add(new Column("model", "", horn -> horn.model().key()));
    columns.add(new Column("taper", "", horn -> horn.design().taper().family().key()));
    addUnlessShown(Figure.LENGTH);
    columns.add(
        new Column(
            "flare",
            "deg",
            horn -> TextTable.fixed(Math.toDegrees(horn.design().flareAngle()), 1)));
    addUnlessShown(Figure.WIDTH);
    addUnlessShown(Figure.HEIGHT);
    for (int i = 0; i < spec.requirements().size(); i++) {
      addRequirement(i);
    }
    for (int i = 0; i < spec.objectives().size(); i++) {
      addObjective(i);
    }
    addUnlessShown(Figure.RETURN_LOSS);
  }

  void print(List<Candidate> candidates, PrintWriter out) {
    List<Column> shown = new ArrayList<>(columns);
    if (candidates.stream().anyMatch(horn -> !remarks(horn).isEmpty())) {
      shown.add(new Column("remarks", "", RankedTable::remarks));
    }
    TextTable table =
        new TextTable()
            .header(line("rank", shown, Column::heading))
            .header(line("", shown, Column::below));
    for (int i = 0; i < candidates.size(); i++) {
      Candidate horn = candidates.get(i);
      table.row(line(String.valueOf(i + 1), shown, column -> column.cell().apply(horn)));
    }
    table.print(out);
  }

  /** In the unit that people read the figure in, without that unit. */
  static String number(Figure figure, double value) {
    return TextTable.fixed(figure.unit().fromSi(value), decimals(figure));
  }

  /** A miss keeps its minus sign, however small it is. */
  static String margin(Verdict verdict) {
    return (verdict.margin() < 0 && !verdict.isMet() ? "-" : "+")
        + number(verdict.requirement().figure(), Math.abs(verdict.margin()));
  }

  private static int decimals(Figure figure) {
    return switch (figure.unit()) {
      case NANOSECOND -> 3;
      case DECIBEL, DECIBEL_ISOTROPIC, RATIO -> 2;
      case DEGREE, MILLIMETRE, PERCENT, VOLT_PER_METRE -> 1;
    };
  }

  private static List<String> line(
      String first, List<Column> columns, Function<Column, String> text) {
    return Stream.concat(Stream.of(first), columns.stream().map(text)).toList();
  }

  private static String remarks(Candidate horn) {
    List<String> remarks = new ArrayList<>();
    horn.unverified().ifPresent(band -> remarks.add("not verified at " + Wording.band(band)));
    if (!horn.warnings().isEmpty()) {
      remarks.add("see warning");
    }
    return String.join("; ", remarks);
  }

  private void addRequirement(int index) {
    Requirement requirement = spec.requirements().get(index);
    Figure figure = requirement.figure();
    columns.add(
        new Column(
            figure.key() + Wording.where(requirement.band(), spec.band()),
            Wording.requirement(requirement, requirement.band())
                .substring(figure.key().length() + 1),
            horn -> {
              Verdict verdict = horn.verdicts().get(index);
              String mark = verdict.isMet() ? "" : verdict.margin() < 0 ? "!" : "?";
              return number(figure, verdict.value()) + " (" + margin(verdict) + mark + ")";
            }));
  }

  private void addObjective(int index) {
    Objective objective = spec.objectives().get(index);
    Figure figure = objective.figure();
    boolean maximized = objective.direction() == Objective.Direction.MAXIMIZE;
    if (figure.source() == Figure.Source.GEOMETRY) {
      return;
    }
    if (objective.band().equals(spec.band()) && maximized == figure.higherIsBetter()) {
      addUnlessShown(figure);
    } else {
      columns.add(
          new Column(
              figure.key() + Wording.where(objective.band(), spec.band()),
              (maximized ? "least " : "most ") + figure.unit().symbol(),
              horn -> number(figure, horn.objectives().get(index))));
    }
  }

  /** A figure's worst value over the band, if no other column gives it. */
  private void addUnlessShown(Figure figure) {
    boolean required =
        spec.requirements().stream()
            .anyMatch(each -> each.figure() == figure && each.band().equals(spec.band()));
    if (!required && columns.stream().noneMatch(column -> column.heading().equals(figure.key()))) {
      columns.add(
          new Column(
              figure.key(),
              figure.unit().symbol(),
              horn -> number(figure, horn.figures().getOrDefault(figure, Double.NaN))));
    }
  }
}
