package org.temhorn.optimizer.internal.shape;

import java.util.List;
import java.util.Optional;
import org.temhorn.optimizer.spec.AssemblySpec;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.geometry.ImpossibleAssemblyException;
import org.temhorn.physics.holder.BuildMethod;
import org.temhorn.physics.holder.Lens;

/** What holds a horn's plates, and what sits between them. */
public record Plastic(Optional<BuildMethod> method, Optional<Lens> lens) {
  /** Thin plates in air. */
  public static final Plastic NONE = new Plastic(Optional.empty(), Optional.empty());

  /** For each insert that a spec allows, with its usual shape. */
  public static List<Plastic> allowedBy(AssemblySpec spec) {
    return spec.fabrication().inserts().stream()
        .map(insert -> new Plastic(spec.fabrication().method(), insert.map(Lens::of)))
        .toList();
  }

  /**
   * The plates with their thickness, print and lens.
   *
   * @throws ImpossibleAssemblyException if the plates leave it no room
   */
  public Assembly addTo(Assembly plates) {
    Assembly held = method.map(each -> each.hold(plates)).orElse(plates);
    return lens.map(each -> each.addTo(held)).orElse(held);
  }
}
