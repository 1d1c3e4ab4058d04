package org.temhorn.cli.analysis;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.temhorn.cli.BadInputException;
import org.temhorn.cli.analysis.Solver.Job;
import org.temhorn.cli.analysis.Solver.Solved;
import org.temhorn.cli.terminal.ProgressBar;
import org.temhorn.cli.terminal.Terminal;
import org.temhorn.cli.terminal.TextTable;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.fullwave.CheckedResponse;
import org.temhorn.physics.fullwave.Cost;
import org.temhorn.physics.fullwave.FullWaveModel;
import org.temhorn.physics.fullwave.MeshLevel;
import org.temhorn.physics.fullwave.TooLargeException;
import org.temhorn.physics.internal.Parallel;
import org.temhorn.physics.response.Beam;

/** Full-wave solutions, with their cost said before and their estimated error after. */
final class FullWaveRun implements Supplier<Solved> {
  /** Of the coarser mesh and the power balance, beside the solution itself. */
  private static final double COST_WITH_CHECKS = 1.5;

  private static final double DOUBTFUL_S11_ERROR = 0.05;
  private static final double DOUBTFUL_IMBALANCE = 0.02;

  private final Solver solver;
  private final List<Job> jobs;
  private final Terminal terminal;
  private final FullWaveModel model;
  private final Cost cost;

  FullWaveRun(Solver solver, List<Job> jobs, Terminal terminal) {
    this.solver = solver;
    this.jobs = jobs;
    this.terminal = terminal;
    model = new FullWaveModel().withMesh(solver.mesh()).withMaxUnknowns(solver.maxUnknowns());
    Cost total = new Cost(0, 0, 0);
    for (Job job : jobs) {
      Cost one = costOf(job);
      total =
          new Cost(
              Math.max(total.unknowns(), one.unknowns()),
              Math.max(total.bytes(), one.bytes()),
              total.seconds() + COST_WITH_CHECKS * one.seconds());
    }
    cost = total;
  }

  @Override
  public Solved get() {
    terminal
        .err()
        .println(
            "Full-wave, "
                + solver.mesh().key()
                + " mesh: "
                + (jobs.size() > 1 ? jobs.size() + " horns of up to " : "")
                + cost.unknowns()
                + " unknowns, about "
                + (cost.bytes() >> 20)
                + " MB and "
                + roughly(cost.seconds())
                + " on one core");
    // Horns side by side use the cores best, but each one takes the heap for its own.
    boolean sideBySide =
        jobs.size() >= solver.threads()
            && 2 * cost.bytes() * solver.threads() < Runtime.getRuntime().maxMemory();
    FullWaveModel each = model.withThreads(sideBySide ? 1 : solver.threads());
    double[] done = new double[jobs.size()];
    List<CheckedResponse> solved;
    try (ProgressBar bar = terminal.progress("Solving")) {
      solved =
          Parallel.map(
              sideBySide ? solver.threads() : 1,
              jobs.size(),
              i ->
                  each.withProgress(fraction -> report(bar, done, i, fraction))
                      .solveChecked(jobs.get(i).horn(), jobs.get(i).sampling()));
    }
    return new Solved(solved.stream().map(CheckedResponse::response).toList(), accuracy(solved));
  }

  private Cost costOf(Job job) {
    try {
      return model.cost(job.horn(), job.sampling());
    } catch (TooLargeException refusal) {
      throw new BadInputException(
          job.place()
              + ": "
              + refusal.getMessage()
              + ". Lower the frequency, raise the limit (--max-unknowns; JAVA_OPTS=-Xmx for the heap), or use "
              + (solver.mesh() == MeshLevel.COARSE ? "" : "--mesh coarse or ")
              + "--model fast");
    }
  }

  private static synchronized void report(
      ProgressBar bar, double[] done, int job, double fraction) {
    done[job] = fraction;
    bar.update(Arrays.stream(done).sum() / done.length);
  }

  private List<String> accuracy(List<CheckedResponse> solved) {
    double s11 = 0;
    double imbalance = 0;
    Map<Figure, Double> errors = new EnumMap<>(Figure.class);
    for (CheckedResponse checked : solved) {
      s11 = Math.max(s11, checked.s11Error());
      imbalance = Math.max(imbalance, checked.powerImbalance());
      List<Beam> beams = checked.response().beams();
      for (int i = 0; i < beams.size(); i++) {
        for (Figure figure : List.of(Figure.DIRECTIVITY, Figure.BACK_LOBE)) {
          errors.merge(
              figure,
              Math.abs(figure.of(beams.get(i)) - figure.of(checked.coarser().beams().get(i))),
              Math::max);
        }
      }
    }
    if (s11 > DOUBTFUL_S11_ERROR || imbalance > DOUBTFUL_IMBALANCE) {
      terminal.warn(
          "the estimated error is large"
              + (solver.mesh() == MeshLevel.FINE ? "" : "; try a finer --mesh"));
    }
    return List.of(
        "Estimated error, as the largest change from a coarser mesh: S11 "
            + TextTable.fixed(s11, 4)
            + ", directivity "
            + TextTable.fixed(errors.getOrDefault(Figure.DIRECTIVITY, Double.NaN), 2)
            + " dB, back lobe "
            + TextTable.fixed(errors.getOrDefault(Figure.BACK_LOBE, Double.NaN), 2)
            + " dB.",
        "Radiated and accepted power differ by " + TextTable.fixed(100 * imbalance, 2) + "%.");
  }

  private static String roughly(double seconds) {
    return seconds < 100 ? (long) Math.ceil(seconds) + " s" : Math.round(seconds / 60) + " min";
  }
}
