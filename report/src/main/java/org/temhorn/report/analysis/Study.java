package org.temhorn.report.analysis;

import java.util.List;
import java.util.Map;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.fullwave.CheckedAssembly;
import org.temhorn.physics.response.AssemblyResponse;
import org.temhorn.physics.response.SurfaceCurrents;

/** Something that {@code analyze} works out beside the sweep, from the same solution. */
public interface Study {
  /** The frequencies at which it needs S11 and a beam, besides the sweep's. */
  default List<Double> frequencies() {
    return List.of();
  }

  /** The distances beyond the aperture at which it needs each beam's field on the axis. */
  default List<Double> fieldDistances() {
    return List.of();
  }

  /** Receives the currents at each beam's frequency from the full-wave model, on any thread. */
  default void observe(SurfaceCurrents currents) {}

  /** The estimated error of each figure that it gives, from a full-wave solution. */
  default Map<Figure, Double> errors(CheckedAssembly checked) {
    return Map.of();
  }

  /** Adds what it found, once the horn is solved. */
  void report(AssemblyResponse response, StudyOutput output);
}
