package org.temhorn.cli.design;

import java.io.PrintWriter;
import java.util.List;
import java.util.OptionalDouble;
import org.temhorn.cli.terminal.Terminal;
import org.temhorn.formats.result.CheckedHorn;
import org.temhorn.optimizer.internal.score.Wording;
import org.temhorn.optimizer.result.AssemblyCandidate;
import org.temhorn.optimizer.spec.AssemblySpec;
import org.temhorn.physics.figure.Figure;
import org.temhorn.report.text.PlainText;
import org.temhorn.report.text.TextTable;

/** What the check command prints: every figure, the verdicts, and whether the horn passes. */
public final class CheckSummary {
  private CheckSummary() {}

  public static void print(CheckedHorn checked, Terminal terminal) {
    PrintWriter out = terminal.out();
    AssemblySpec spec = checked.spec();
    AssemblyCandidate horn = checked.candidate();
    out.println(
        PlainText.printable(checked.name() + " against " + spec.name())
            + ", "
            + Wording.band(spec.band()));
    out.println();
    TextTable table = new TextTable().header("figure", "worst", "unit", "model");
    horn.figures()
        .forEach(
            (figure, value) -> {
              if (Double.isFinite(value) && figure.source() != Figure.Source.GEOMETRY) {
                table.row(
                    name(figure, spec),
                    ConditionText.number(figure, value),
                    figure.unit().symbol(),
                    horn.modelOf(figure).key());
              }
            });
    table.print(out);
    out.println();
    new HornVerdicts(spec, horn, out).print("requirement", true);
    checked.wrongConnector().ifPresent(out::println);
    if (horn.assembly().connector().isEmpty()) {
      out.println(DesignSummary.idealPort(spec) + ".");
    }
    out.println(
        checked.meetsSpec() ? "The horn meets the spec." : "The horn does NOT meet the spec.");
    horn.warnings().forEach(terminal::warn);
  }

  /** The field and the off-axis level are at the spec's first place for each. */
  private static String name(Figure figure, AssemblySpec spec) {
    OptionalDouble none = OptionalDouble.empty();
    return figure.key()
        + Wording.place(
            figure == Figure.FIELD ? first(spec.fieldDistances()) : none,
            figure == Figure.OFF_AXIS_LEVEL ? first(spec.offAxisAngles()) : none);
  }

  private static OptionalDouble first(List<Double> places) {
    return places.stream().mapToDouble(Double::doubleValue).findFirst();
  }
}
