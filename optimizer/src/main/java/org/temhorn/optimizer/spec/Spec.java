package org.temhorn.optimizer.spec;

import java.util.List;
import org.temhorn.physics.geometry.Feed;
import org.temhorn.physics.response.Band;

/**
 * A design problem with every default filled in.
 *
 * @param portImpedance in ohms: what S11 is measured against
 */
public record Spec(
    String name,
    Band band,
    double portImpedance,
    Feed feed,
    List<Requirement> requirements,
    SearchSpace search,
    List<Objective> objectives) {
  public Spec {
    requirements = List.copyOf(requirements);
    objectives = List.copyOf(objectives);
  }

  /** Starts a spec whose defaults are scaled to this band. */
  public static SpecBuilder forBand(Band band) {
    return new SpecBuilder(band);
  }
}
