package org.temhorn.cli.design;

import java.io.PrintWriter;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.temhorn.optimizer.result.AssemblyCandidate;
import org.temhorn.optimizer.spec.Aim;
import org.temhorn.optimizer.spec.AssemblySpec;
import org.temhorn.optimizer.spec.Condition;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.geometry.PlateSide;
import org.temhorn.report.text.TextTable;

/** Prints what a design changed in the horn that it started from, and what that gained. */
final class StartComparison {
  private static final List<Figure> ALWAYS_SHOWN =
      List.of(
          Figure.RETURN_LOSS,
          Figure.REALIZED_GAIN,
          Figure.BACK_LOBE,
          Figure.SIDE_LOBE,
          Figure.YIELD,
          Figure.OVERALL_LENGTH,
          Figure.OVERALL_WIDTH,
          Figure.OVERALL_HEIGHT);

  /** A move within this share of search.within has reached it. */
  private static final double REACHED = 0.98;

  private final AssemblySpec spec;
  private final AssemblyCandidate start;
  private final AssemblyCandidate best;
  private final Set<String> shown = new HashSet<>();
  private final TextTable table =
      new TextTable().header("what changed", "start", "rank 1", "change", "unit");

  StartComparison(AssemblySpec spec, AssemblyCandidate start, AssemblyCandidate best) {
    this.spec = spec;
    this.start = start;
    this.best = best;
  }

  void print(PrintWriter out) {
    addFigures();
    table.print(out);
    out.println("The starting horn: " + ConditionText.verdict(start) + ".");
    double furthest = 0;
    for (PlateSide side : PlateSide.values()) {
      PlateMoves moves =
          PlateMoves.between(start.assembly().plate(side), best.assembly().plate(side));
      out.println("The " + side.name().toLowerCase(Locale.ROOT) + " plate " + moves.words() + ".");
      furthest =
          Math.max(
              furthest, Math.max(Math.abs(moves.across().size()), Math.abs(moves.edge().size())));
    }
    if (furthest >= REACHED * spec.within().orElse(Double.POSITIVE_INFINITY)) {
      out.println("That is all that search.within allows; more room may give a better horn.");
    }
    out.println();
  }

  private void addFigures() {
    for (int i = 0; i < spec.aims().size(); i++) {
      Aim aim = spec.aims().get(i);
      add(
          ConditionText.name(aim, spec.band()),
          aim.objective().figure(),
          start.objectives().get(i),
          best.objectives().get(i));
    }
    for (int i = 0; i < spec.conditions().size(); i++) {
      Condition condition = spec.conditions().get(i);
      add(
          ConditionText.name(condition, spec.band()),
          condition.requirement().figure(),
          start.compliance().get(i).verdict().value(),
          best.compliance().get(i).verdict().value());
    }
    for (Figure figure : ALWAYS_SHOWN) {
      add(
          figure.key(),
          figure,
          start.figures().getOrDefault(figure, Double.NaN),
          best.figures().getOrDefault(figure, Double.NaN));
    }
  }

  private void add(String name, Figure figure, double before, double after) {
    if (Double.isFinite(after - before) && shown.add(name)) {
      table.row(
          name,
          ConditionText.number(figure, before),
          ConditionText.number(figure, after),
          ConditionText.change(figure, after - before),
          figure.unit().symbol());
    }
  }
}
