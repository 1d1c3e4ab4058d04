package org.temhorn.cli.design;

import java.io.PrintWriter;
import java.util.List;
import org.temhorn.cli.analysis.Caveats;
import org.temhorn.cli.terminal.Terminal;
import org.temhorn.cli.terminal.TextTable;
import org.temhorn.optimizer.internal.score.Wording;
import org.temhorn.optimizer.result.Candidate;
import org.temhorn.optimizer.result.DesignResult;
import org.temhorn.optimizer.result.Effort;
import org.temhorn.optimizer.result.Verdict;
import org.temhorn.optimizer.spec.Spec;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.response.ModelKind;

/** What the design command prints: the ranked table, the first row in full, and every caveat. */
public final class DesignSummary {
  private final DesignResult result;
  private final Spec spec;
  private final PrintWriter out;

  private DesignSummary(DesignResult result, PrintWriter out) {
    this.result = result;
    this.out = out;
    spec = result.spec();
  }

  public static void print(DesignResult result, Terminal terminal) {
    new DesignSummary(result, terminal.out()).print();
    for (int i = 0; i < result.candidates().size(); i++) {
      for (String warning : result.candidates().get(i).warnings()) {
        terminal.warn("rank " + (i + 1) + ": " + warning);
      }
    }
  }

  private void print() {
    out.println(Terminal.printable(spec.name()) + ", " + Wording.band(spec.band()));
    out.println(effort());
    out.println();
    if (!result.candidates().isEmpty()) {
      new RankedTable(spec).print(result.candidates(), out);
      printVerdicts(result.candidates().get(0));
      out.println();
    }
    if (!result.meetsSpec()) {
      out.println(result.complete() ? "No horn meets the spec." : "No horn meets the spec yet.");
    }
    result.notes().forEach(out::println);
    printUnverified();
    out.println(Caveats.port(TextTable.brief(spec.portImpedance()) + " ohm"));
  }

  private String effort() {
    Effort effort = result.effort();
    return "Seed %d: %d horns searched on the %s model, %d solved full-wave, %d discarded; %d on the front."
        .formatted(
            result.seed(),
            effort.searched(),
            spec.search().model().key(),
            effort.solved(),
            effort.discarded(),
            result.paretoFront().size());
  }

  private void printVerdicts(Candidate best) {
    if (best.verdicts().isEmpty()) {
      return;
    }
    out.println(
        "In brackets, the margin: ! is a miss, and ? is within the solver's estimated error.");
    out.println();
    TextTable table =
        new TextTable().header("rank 1", "worst", "margin", "error", "unit", "verdict", "model");
    for (Verdict verdict : best.verdicts()) {
      Figure figure = verdict.requirement().figure();
      table.row(
          Wording.requirement(verdict.requirement(), spec.band()),
          RankedTable.number(figure, verdict.value()),
          RankedTable.margin(verdict),
          verdict.uncertainty() > 0 ? RankedTable.number(figure, verdict.uncertainty()) : "-",
          figure.unit().symbol(),
          verdict.isMet() ? "met" : verdict.margin() < 0 ? "MISSED" : "TOO CLOSE",
          source(best, figure));
    }
    table.print(out);
  }

  private static String source(Candidate horn, Figure figure) {
    if (figure.source() == Figure.Source.GEOMETRY) {
      return "geometry";
    }
    boolean behind = figure == Figure.BACK_LOBE || figure == Figure.FRONT_TO_BACK;
    return (behind && horn.model() == ModelKind.APERTURE ? ModelKind.FAST : horn.model()).key();
  }

  private void printUnverified() {
    List<Candidate> horns = result.candidates();
    if (horns.stream().anyMatch(horn -> horn.unverified().isPresent())) {
      out.println(
          "Horns marked \"not verified\" are too large to solve full-wave there, and that part of"
              + " their figures is an estimate. Raise --max-unknowns to verify more.");
    }
    if (horns.stream()
        .anyMatch(horn -> horn.model() != ModelKind.FULL_WAVE && horn.unverified().isEmpty())) {
      out.println(
          "NOT VERIFIED: figures of the "
              + spec.search().model().key()
              + " model are estimates, and a search finds a model's errors. Before you build, let"
              + " design verify them.");
    }
  }
}
