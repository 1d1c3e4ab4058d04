package org.temhorn.optimizer.internal.shape;

import java.util.List;
import java.util.Optional;
import org.temhorn.optimizer.result.Parameter;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.taper.HornDesign;
import org.temhorn.physics.taper.TaperFamily;

/** The user's own horn, with its rows moved. No taper draws it. */
public record AlteredHorn(Assembly assembly) implements Design {
  @Override
  public Assembly plates() {
    return assembly.bare();
  }

  /** Nothing says which of the user's bodies matter little. */
  @Override
  public Assembly steered() {
    return assembly;
  }

  @Override
  public Geometry geometry() {
    return Geometry.of(assembly);
  }

  @Override
  public List<Parameter> parameters(Assembly own) {
    return Parameters.of(own);
  }

  @Override
  public Optional<HornDesign> ideal() {
    return Optional.empty();
  }

  @Override
  public Optional<TaperFamily> family() {
    return Optional.empty();
  }
}
