package org.temhorn.cli.design;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.temhorn.cli.terminal.Terminal;
import org.temhorn.formats.store.Decimals;
import org.temhorn.optimizer.internal.score.Wording;
import org.temhorn.optimizer.result.AssemblyCandidate;
import org.temhorn.optimizer.result.AssemblyResult;
import org.temhorn.optimizer.result.Effort;
import org.temhorn.optimizer.spec.AssemblySpec;
import org.temhorn.physics.response.ModelKind;
import org.temhorn.report.text.PlainText;

/** What the design command prints: the ranked table, the first row in full, and every caveat. */
public final class DesignSummary {
  private final AssemblyResult result;
  private final AssemblySpec spec;
  private final PrintWriter out;

  private DesignSummary(AssemblyResult result, PrintWriter out) {
    this.result = result;
    this.out = out;
    spec = result.spec();
  }

  public static void print(AssemblyResult result, Terminal terminal) {
    new DesignSummary(result, terminal.out()).print();
    Map<String, List<Integer>> ranksByWarning = new LinkedHashMap<>();
    for (int i = 0; i < result.candidates().size(); i++) {
      for (String warning : result.candidates().get(i).warnings()) {
        ranksByWarning.computeIfAbsent(warning, unused -> new ArrayList<>()).add(i + 1);
      }
    }
    ranksByWarning.forEach((warning, ranks) -> terminal.warn(ranks(ranks) + ": " + warning));
  }

  private static String ranks(List<Integer> ranks) {
    int first = ranks.get(0);
    int last = ranks.get(ranks.size() - 1);
    if (first == last) {
      return "rank " + first;
    }
    return last - first == ranks.size() - 1
        ? "ranks " + first + "-" + last
        : ranks.stream().map(String::valueOf).collect(Collectors.joining(", ", "ranks ", ""));
  }

  private void print() {
    out.println(PlainText.printable(spec.name()) + ", " + Wording.band(spec.band()));
    out.println(effort());
    out.println();
    if (!result.meetsSpec()) {
      out.println(result.complete() ? "No horn meets the spec." : "No horn meets the spec yet.");
      result.notes().forEach(note -> out.println("  " + note));
      out.println();
    }
    if (!result.candidates().isEmpty()) {
      AssemblyCandidate best = result.candidates().get(0);
      new RankedTable(spec, result.candidates()).print(out);
      out.println();
      new HornVerdicts(spec, best, out).print("rank 1", result.meetsSpec());
      out.println();
      result.report().start().ifPresent(start -> new StartComparison(spec, start, best).print(out));
      new TradeOffs(result, out).print();
    }
    if (result.meetsSpec()) {
      printConvergence();
      result.notes().forEach(out::println);
    } else if (!result.candidates().isEmpty()) {
      out.println("These are the nearest misses. What to ease is above the table.");
    }
    printUnverified();
    if (spec.launch().isEmpty()) {
      out.println(
          idealPort(spec)
              + "; add 'connector: sma' under feed to design the horn as it gets built.");
    }
  }

  static String idealPort(AssemblySpec spec) {
    return "These figures hold at an ideal "
        + Decimals.brief(spec.portImpedance())
        + " ohm port, with no connector or balun";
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

  private void printConvergence() {
    if (result.report().converged()) {
      out.println("The search converged: no small change to rank 1 improves it.");
    } else if (result.complete() && result.candidates().get(0).model() == ModelKind.FULL_WAVE) {
      out.println(
          "The search did NOT converge: rank 1 meets the spec, but a better horn may lie near it."
              + " To go on from it, design again with --start and this result's folder.");
    }
  }

  private void printUnverified() {
    List<AssemblyCandidate> horns = result.candidates();
    if (horns.stream().anyMatch(horn -> horn.unverified().isPresent())) {
      out.println(
          "Horns marked \"not verified\" are too large to solve full-wave, so their"
              + " figures are estimates. Raise --max-unknowns to verify more.");
    }
    if (horns.stream()
        .anyMatch(horn -> horn.model() != ModelKind.FULL_WAVE && horn.unverified().isEmpty())) {
      out.println(
          "NOT VERIFIED: figures of the "
              + spec.search().model().key()
              + " model are estimates, and a search tends to pick the horns that they flatter. Before"
              + " you build, let design verify them full-wave.");
    }
  }
}
