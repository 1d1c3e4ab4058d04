package org.temhorn.cli.design;

import java.io.PrintWriter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.temhorn.optimizer.internal.score.Wording;
import org.temhorn.optimizer.result.AssemblyCandidate;
import org.temhorn.optimizer.result.AssemblyResult;
import org.temhorn.optimizer.result.Parameter;
import org.temhorn.optimizer.result.Price;
import org.temhorn.optimizer.result.SearchReport;
import org.temhorn.optimizer.spec.Aim;
import org.temhorn.optimizer.spec.AssemblySpec;
import org.temhorn.optimizer.spec.Objective;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.figure.Unit;
import org.temhorn.report.text.TextTable;

/** Prints what the limits cost the winner, and what each taper family would. */
final class TradeOffs {
  private final AssemblySpec spec;
  private final AssemblyCandidate best;
  private final SearchReport report;
  private final PrintWriter out;

  /** The result has a candidate. */
  TradeOffs(AssemblyResult result, PrintWriter out) {
    spec = result.spec();
    best = result.candidates().get(0);
    report = result.report();
    this.out = out;
  }

  void print() {
    if (!report.prices().isEmpty() && !spec.aims().isEmpty()) {
      out.println("What the limits cost rank 1, estimated from its slopes:");
      report.prices().forEach(price -> out.println("  " + sentence(price)));
      out.println();
    }
    if (report.byTaper().size() > 1) {
      printTapers();
      out.println();
    }
  }

  private String sentence(Price price) {
    Figure limited = price.condition().requirement().figure();
    Objective objective = spec.aims().get(0).objective();
    Figure figure = objective.figure();
    String amount =
        Wording.difference(
            figure, new BigDecimal(Math.abs(price.change()), new MathContext(2)).doubleValue());
    boolean isLowered = objective.direction() == Objective.Direction.MINIMIZE;
    return "easing %s by %s would %s"
        .formatted(
            Wording.name(price.condition(), spec),
            limited.unit() == Unit.PERCENT
                ? "one point"
                : Wording.difference(limited, Price.easing(limited)),
            isLowered && figure.source() == Figure.Source.GEOMETRY
                ? "save " + amount + " of " + figure.key()
                : (isLowered ? "lower " : "raise ") + figure.key() + " by " + amount);
  }

  /** By the first objective; a spec with none is compared by its match. */
  private void printTapers() {
    Optional<Aim> aim = spec.aims().stream().findFirst();
    Figure figure = aim.map(first -> first.objective().figure()).orElse(Figure.RETURN_LOSS);
    ToDoubleFunction<AssemblyCandidate> value =
        horn ->
            aim.isPresent()
                ? horn.objectives().get(0)
                : horn.figures().getOrDefault(figure, Double.NaN);
    TextTable table =
        new TextTable()
            .header(
                "best horn of",
                aim.map(first -> ConditionText.name(first, spec.band())).orElse(figure.key()),
                "against",
                "overall",
                "verdict")
            .header("each taper", figure.unit().symbol(), "rank 1", "L x W x H, mm", "");
    for (AssemblyCandidate horn : report.byTaper()) {
      table.row(
          taper(horn),
          ConditionText.number(figure, value.applyAsDouble(horn)),
          ConditionText.change(figure, value.applyAsDouble(horn) - value.applyAsDouble(best)),
          ConditionText.overallSize(horn),
          ConditionText.verdict(horn));
    }
    table.print(out);
  }

  private static String taper(AssemblyCandidate horn) {
    for (Parameter parameter : horn.parameters()) {
      if (parameter instanceof Parameter.Choice choice && choice.key().equals("taper")) {
        return choice.value();
      }
    }
    return horn.design().map(design -> design.taper().family().key()).orElse("-");
  }
}
