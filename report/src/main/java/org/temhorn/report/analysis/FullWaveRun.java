package org.temhorn.report.analysis;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.temhorn.formats.store.Decimals;
import org.temhorn.physics.figure.ErrorEstimate;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.fullwave.CheckedAssembly;
import org.temhorn.physics.fullwave.Cost;
import org.temhorn.physics.fullwave.FullWaveModel;
import org.temhorn.physics.fullwave.MeshLevel;
import org.temhorn.physics.internal.Parallel;
import org.temhorn.report.analysis.Solver.HornToSolve;
import org.temhorn.report.analysis.Solver.SolvedHorns;
import org.temhorn.report.text.StatusListener;
import org.temhorn.report.text.TaskProgress;

/** Full-wave solutions, with their cost said before and their estimated error after. */
final class FullWaveRun implements Supplier<SolvedHorns> {
  /** The checks on a coarser mesh and of the power balance add half to the time. */
  private static final double COST_WITH_CHECKS = 1.5;

  private static final double LARGE_S11_ERROR = 0.05;
  private static final double LARGE_IMBALANCE = 0.02;

  private static final List<Figure> ESTIMATED =
      List.of(Figure.DIRECTIVITY, Figure.BACK_LOBE, Figure.EFFICIENCY, Figure.FIELD);

  private final Solver solver;
  private final List<HornToSolve> jobs;
  private final StatusListener status;
  private final FullWaveModel model;
  private final Cost cost;

  FullWaveRun(Solver solver, List<HornToSolve> jobs, StatusListener status) {
    this.solver = solver;
    this.jobs = jobs;
    this.status = status;
    model = solver.fullWave();
    Cost total = new Cost(0, 0, 0);
    for (HornToSolve job : jobs) {
      Cost one =
          solver.orBadInput(
              job.place(), () -> withFields(model, job).cost(job.assembly(), job.sampling()));
      total =
          new Cost(
              Math.max(total.unknowns(), one.unknowns()),
              Math.max(total.bytes(), one.bytes()),
              total.seconds() + COST_WITH_CHECKS * one.seconds());
    }
    cost = total;
  }

  @Override
  public SolvedHorns get() {
    status.inform(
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
    // One horn to each core is quickest, if the heap holds all their matrices at once.
    boolean sideBySide =
        jobs.size() >= solver.threads()
            && 2 * cost.bytes() * solver.threads() < Runtime.getRuntime().maxMemory();
    FullWaveModel each = model.withThreads(sideBySide ? 1 : solver.threads());
    double[] done = new double[jobs.size()];
    List<CheckedAssembly> solved;
    try (TaskProgress bar = status.progress("Solving")) {
      solved =
          Parallel.map(
              sideBySide ? solver.threads() : 1,
              jobs.size(),
              i ->
                  solve(
                      each.withProgress(fraction -> report(bar, done, i, fraction)), jobs.get(i)));
    }
    return new SolvedHorns(
        solved.stream().map(CheckedAssembly::response).toList(), accuracy(solved));
  }

  private CheckedAssembly solve(FullWaveModel plain, HornToSolve job) {
    List<Study> studies = job.studies();
    FullWaveModel observed =
        withFields(plain, job)
            .withCurrents(currents -> studies.forEach(study -> study.observe(currents)));
    return solver.orBadInput(
        job.place(), () -> observed.solveChecked(job.assembly(), job.sampling()));
  }

  private static FullWaveModel withFields(FullWaveModel plain, HornToSolve job) {
    return plain.withFieldDistances(
        job.studies().stream().flatMap(s -> s.fieldDistances().stream()).toList());
  }

  private static synchronized void report(
      TaskProgress bar, double[] done, int job, double fraction) {
    done[job] = fraction;
    bar.update(Arrays.stream(done).sum() / done.length);
  }

  private List<String> accuracy(List<CheckedAssembly> solved) {
    double s11 = 0;
    double imbalance = 0;
    boolean hasLoss = jobs.stream().map(HornToSolve::assembly).anyMatch(Caveats::hasLoss);
    Map<Figure, Double> errors = new EnumMap<>(Figure.class);
    for (int i = 0; i < solved.size(); i++) {
      CheckedAssembly checked = solved.get(i);
      s11 = Math.max(s11, ErrorEstimate.ofReflection(checked.s11Error()));
      imbalance = Math.max(imbalance, checked.powerImbalance());
      for (Figure figure : ESTIMATED) {
        if (hasLoss || figure != Figure.EFFICIENCY) {
          errors.merge(figure, largestError(checked, figure), Math::max);
        }
      }
      jobs.get(i).studies().forEach(study -> errors.putAll(study.errors(checked)));
    }
    if (s11 > LARGE_S11_ERROR || imbalance > LARGE_IMBALANCE) {
      status.warn(
          "the estimated error is large"
              + (solver.mesh() == MeshLevel.FINE ? "" : "; try a finer --mesh"));
    }
    return List.of(
        "Estimated error at worst, from a coarser mesh: S11 "
            + Decimals.fixed(s11, 4)
            + errors.entrySet().stream()
                .filter(error -> !error.getValue().isNaN())
                .map(error -> ", " + describe(error.getKey(), error.getValue()))
                .collect(Collectors.joining())
            + ".",
        (hasLoss ? "Radiated plus dissipated" : "Radiated")
            + " and accepted power differ by "
            + Decimals.fixed(100 * imbalance, 2)
            + "%.");
  }

  private static double largestError(CheckedAssembly checked, Figure figure) {
    return IntStream.range(0, checked.response().beams().size())
        .mapToDouble(i -> checked.error(figure, mesh -> figure.of(mesh.beams().get(i))))
        .max()
        .orElse(Double.NaN);
  }

  private static String describe(Figure figure, double error) {
    String unit =
        switch (figure.unit()) {
          case DECIBEL_ISOTROPIC -> "dB";
          case PERCENT -> "points";
          default -> figure.unit().symbol();
        };
    String digits = Decimals.fixed(figure.unit().fromSi(error), unit.isEmpty() ? 4 : 2);
    return (figure.key().replace('_', ' ') + " " + digits + " " + unit).strip();
  }

  private static String roughly(double seconds) {
    return seconds < 100 ? (long) Math.ceil(seconds) + " s" : Math.round(seconds / 60) + " min";
  }
}
