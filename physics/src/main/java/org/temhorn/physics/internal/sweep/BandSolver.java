package org.temhorn.physics.internal.sweep;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.internal.mesher.MeshPlan;
import org.temhorn.physics.internal.patch.Symmetry;
import org.temhorn.physics.response.AssemblyResponse;
import org.temhorn.physics.response.Sampling;

/** Solves one horn over a band by the method of moments, and carries changed copies along. */
public final class BandSolver {
  private final SolverSettings settings;
  private final Assembly assembly;
  private final List<Assembly> changed;
  private final List<SubBand> bands;
  private final Readout readout;
  private final ResponseParts parts;
  private final List<ResponseParts> changedParts;
  private final Progress progress;
  private Optional<PortSolution> atTop = Optional.empty();

  private BandSolver(
      SolverSettings settings,
      Assembly template,
      Assembly assembly,
      List<Assembly> changed,
      Sampling sampling) {
    this.settings = settings;
    this.assembly = assembly;
    this.changed = changed;
    Symmetry symmetry =
        MeshPlan.symmetry(Stream.concat(Stream.of(template, assembly), changed.stream()));
    bands = new BandSplitter(template, symmetry, settings.resolution()).split(sampling);
    readout = new Readout(assembly, sampling, settings.fieldDistances());
    parts = new ResponseParts(assembly, sampling, readout);
    changedParts = changed.stream().map(one -> new ResponseParts(one, sampling, readout)).toList();
    progress =
        new Progress(settings.progress(), bands.stream().mapToDouble(SubBand::seconds).sum());
  }

  /**
   * Solves every frequency of a sampling.
   *
   * @param template the horn whose mesh is taken; usually the horn itself
   * @param changed copies whose responses are wanted to first order
   */
  public static BandSolver solve(
      SolverSettings settings,
      Assembly template,
      Assembly assembly,
      List<Assembly> changed,
      Sampling sampling) {
    BandSolver solver = new BandSolver(settings, template, assembly, changed, sampling);
    solver.bands.forEach(solver::solve);
    solver.progress.finish();
    return solver;
  }

  /** A rough time on one current core. */
  public static double seconds(SolverSettings settings, Assembly assembly, Sampling sampling) {
    return new BandSplitter(assembly, MeshPlan.symmetry(Stream.of(assembly)), settings.resolution())
        .split(sampling).stream().mapToDouble(SubBand::seconds).sum();
  }

  public AssemblyResponse response() {
    return parts.response();
  }

  public List<AssemblyResponse> changedResponses() {
    return changedParts.stream().map(ResponseParts::response).toList();
  }

  /** At the top of the band, as a fraction of the accepted power. */
  public double powerImbalance() {
    return readout.powerImbalance(atTop.orElseThrow());
  }

  private void solve(SubBand band) {
    PortSolution top =
        new SubBandSolver(settings, band, assembly, changed, parts::wantsBeam)
            .solve(progress, this::add);
    atTop = atTop.or(() -> Optional.of(top));
  }

  private void add(SubBandSolver.Solved solved) {
    parts.add(solved.solution(), settings.currents());
    for (int i = 0; i < solved.moved().size(); i++) {
      changedParts.get(i).add(solved.moved().get(i), currents -> {});
    }
  }
}
