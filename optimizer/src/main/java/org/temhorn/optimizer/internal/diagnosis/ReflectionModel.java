package org.temhorn.optimizer.internal.diagnosis;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.temhorn.physics.fullwave.FullWaveModel;
import org.temhorn.physics.fullwave.Linearized;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.geometry.ImpossibleAssemblyException;
import org.temhorn.physics.response.HornModel;
import org.temhorn.physics.response.Reflection;
import org.temhorn.physics.response.Sampling;

/** S11 of one drawn horn, and of that horn as it might have been built. */
public sealed interface ReflectionModel {
  /** Plates of no thickness have one face, and thick ones two. */
  static boolean sharesMesh(Assembly drawn, Assembly built) {
    return (drawn.thickness() > 0) == (built.thickness() > 0);
  }

  /** Whether it leaves out no part of this horn. */
  boolean takes(Assembly horn);

  /** The drawn horn's first, then each slightly changed copy's, to first order at least. */
  List<Reflection> withSlopes(Assembly drawn, List<Assembly> changed, Sampling sampling);

  /**
   * Solved in full.
   *
   * @throws ImpossibleAssemblyException if the model cannot take the horn as built
   */
  Reflection built(Assembly drawn, Assembly built, Sampling sampling);

  /** Keeps the drawn horn's mesh, so that a difference is the build's and not the mesh's. */
  record FullWave(FullWaveModel model) implements ReflectionModel {
    @Override
    public List<Reflection> withSlopes(Assembly drawn, List<Assembly> changed, Sampling sampling) {
      Linearized solved = model.solveWithSlopes(drawn, changed, sampling);
      List<Reflection> all = new ArrayList<>(List.of(solved.base().reflection()));
      solved.changed().forEach(response -> all.add(response.reflection()));
      return all;
    }

    @Override
    public Reflection built(Assembly drawn, Assembly built, Sampling sampling) {
      return model
          .solveLike(sharesMesh(drawn, built) ? drawn : built, built, sampling)
          .reflection();
    }

    @Override
    public boolean takes(Assembly horn) {
      return true;
    }
  }

  /** For mirrored plates at an ideal port. */
  record Quick(HornModel model) implements ReflectionModel {
    @Override
    public boolean takes(Assembly horn) {
      return horn.isBare();
    }

    @Override
    public List<Reflection> withSlopes(Assembly drawn, List<Assembly> changed, Sampling sampling) {
      Function<Assembly, Reflection> solve = horn -> built(drawn, horn, sampling);
      List<Reflection> all = new ArrayList<>(List.of(solve.apply(drawn)));
      changed.stream().map(solve).forEach(all::add);
      return all;
    }

    @Override
    public Reflection built(Assembly drawn, Assembly built, Sampling sampling) {
      return model
          .solve(
              built
                  .idealHorn()
                  .orElseThrow(() -> new ImpossibleAssemblyException("the plates turn back")),
              sampling)
          .reflection();
    }
  }
}
