package org.temhorn.report.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.temhorn.formats.BadInputException;
import org.temhorn.formats.input.FeedRules;
import org.temhorn.formats.input.Frequencies;
import org.temhorn.physics.aperture.ApertureModel;
import org.temhorn.physics.fast.FastModel;
import org.temhorn.physics.fullwave.FullWaveModel;
import org.temhorn.physics.fullwave.MeshLevel;
import org.temhorn.physics.fullwave.TooLargeException;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.geometry.Horn;
import org.temhorn.physics.geometry.ImpossibleAssemblyException;
import org.temhorn.physics.internal.Parallel;
import org.temhorn.physics.response.AssemblyResponse;
import org.temhorn.physics.response.HornModel;
import org.temhorn.physics.response.ModelKind;
import org.temhorn.physics.response.Sampling;
import org.temhorn.report.text.StatusListener;

/** Runs the chosen model on one horn or on many, and says how far its figures can be trusted. */
public record Solver(ModelKind kind, MeshLevel mesh, int maxUnknowns, int threads) {
  /**
   * One horn to solve.
   *
   * @param place names it in a message
   * @param studies are given its currents
   */
  public record HornToSolve(
      String place, Assembly assembly, Sampling sampling, List<Study> studies) {}

  /**
   * The answers, in the order of the jobs.
   *
   * @param notes on their accuracy
   */
  public record SolvedHorns(List<AssemblyResponse> responses, List<String> notes) {}

  /**
   * Checks every job, and returns the work without starting it, so that bad input costs no time.
   *
   * @throws BadInputException if a horn is out of scale, or beyond the chosen model
   */
  public Supplier<SolvedHorns> plan(List<HornToSolve> jobs, StatusListener status) {
    for (HornToSolve job : jobs) {
      Frequencies.checkSize(job.place(), job.assembly(), job.sampling().band().high());
    }
    jobs.stream()
        .flatMap(
            job ->
                job
                    .assembly()
                    .connector()
                    .flatMap(one -> FeedRules.aboveRating(one, job.sampling().band().high()))
                    .stream())
        .distinct()
        .forEach(status::warn);
    if (kind == ModelKind.FULL_WAVE) {
      return new FullWaveRun(this, jobs, status);
    }
    List<Horn> horns = jobs.stream().map(this::ideal).toList();
    HornModel model = kind == ModelKind.FAST ? new FastModel() : new ApertureModel();
    List<String> notes = new ArrayList<>(Caveats.ofQuickModel(kind, horns));
    if (model instanceof FastModel fast) {
      Optional<String> outside = Caveats.outsideFit(fast, jobs, horns);
      outside.ifPresent(status::warn);
      outside.ifPresent(warning -> notes.add("Warning: " + warning + "."));
    }
    return () ->
        new SolvedHorns(
            Parallel.map(
                threads,
                jobs.size(),
                i -> AssemblyResponse.of(model.solve(horns.get(i), jobs.get(i).sampling()))),
            notes);
  }

  FullWaveModel fullWave() {
    return new FullWaveModel().withMesh(mesh).withMaxUnknowns(maxUnknowns).withThreads(threads);
  }

  /** Does some full-wave work, and reports a horn that the model refuses as bad input. */
  <T> T orBadInput(String place, Supplier<T> work) {
    try {
      return work.get();
    } catch (ImpossibleAssemblyException refusal) {
      throw new BadInputException(place + ": " + refusal.getMessage());
    } catch (TooLargeException refusal) {
      throw new BadInputException(
          place
              + ": "
              + refusal.getMessage()
              + ". Lower the frequency"
              + (mesh == MeshLevel.COARSE ? "" : ", use --mesh coarse")
              + ", or raise the limit (--max-unknowns; JAVA_OPTS=-Xmx for the heap)");
    }
  }

  private Horn ideal(HornToSolve job) {
    return job.assembly()
        .idealHorn()
        .orElseThrow(
            () ->
                new BadInputException(
                    "%s: the %s model does not model %s; use --model full-wave"
                        .formatted(
                            job.place(), kind.key(), Caveats.fullWaveParts(job.assembly()))));
  }
}
