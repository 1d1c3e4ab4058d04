package org.temhorn.cli.analysis;

import java.util.List;
import java.util.function.Supplier;
import org.temhorn.cli.input.Frequencies;
import org.temhorn.cli.terminal.Terminal;
import org.temhorn.physics.aperture.ApertureModel;
import org.temhorn.physics.fast.FastModel;
import org.temhorn.physics.fullwave.MeshLevel;
import org.temhorn.physics.geometry.Horn;
import org.temhorn.physics.internal.Parallel;
import org.temhorn.physics.response.HornModel;
import org.temhorn.physics.response.ModelKind;
import org.temhorn.physics.response.Response;
import org.temhorn.physics.response.Sampling;

/** Runs the chosen model on one horn or on many, and says how far its figures can be trusted. */
public record Solver(ModelKind kind, MeshLevel mesh, int maxUnknowns, int threads) {
  /**
   * One horn to solve.
   *
   * @param place names it in a message
   */
  public record Job(String place, Horn horn, Sampling sampling) {}

  /**
   * The answers, in the order of the jobs.
   *
   * @param notes on their accuracy
   */
  public record Solved(List<Response> responses, List<String> notes) {}

  /**
   * Checks every job, and gives the work to start once nothing else stands in its way.
   *
   * @throws BadInputException if a horn is out of scale, or too large for the full-wave model
   */
  public Supplier<Solved> plan(List<Job> jobs, Terminal terminal) {
    for (Job job : jobs) {
      Frequencies.checkSize(job.place(), job.horn(), job.sampling().band().high());
    }
    return switch (kind) {
      case APERTURE -> () -> estimate(new ApertureModel(), jobs);
      case FAST -> () -> estimate(new FastModel(), jobs);
      case FULL_WAVE -> new FullWaveRun(this, jobs, terminal);
    };
  }

  private Solved estimate(HornModel model, List<Job> jobs) {
    return new Solved(
        Parallel.map(
            threads, jobs.size(), i -> model.solve(jobs.get(i).horn(), jobs.get(i).sampling())),
        Caveats.ofQuickModel(kind, jobs.stream().map(Job::horn).toList()));
  }
}
