package org.temhorn.optimizer.internal.shape;

import java.util.List;
import java.util.Optional;
import org.temhorn.optimizer.result.Parameter;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.geometry.ImpossibleAssemblyException;
import org.temhorn.physics.taper.HornDesign;
import org.temhorn.physics.taper.TaperFamily;

/** One horn of a search: its shape, and what was chosen to get it. */
public interface Design {
  /**
   * The whole horn.
   *
   * @throws ImpossibleAssemblyException if the parts do not fit together
   */
  Geometry geometry();

  /** The plates and the connector, which are quicker to draw than the plastic. */
  Assembly plates();

  /**
   * The horn whose changes a polish follows. A sheet's thickness and its frame make a solution
   * eight times as slow, and shift the figures by nearly the same for like horns, so those are left
   * to each round's survey.
   */
  Assembly steered();

  /** Under the names that users read. The assembly is the design's own. */
  List<Parameter> parameters(Assembly assembly);

  /** The same horn by its taper, if it is just mirrored plates of plain metal at an ideal port. */
  Optional<HornDesign> ideal();

  /** Empty for a horn that began as the user's own. */
  Optional<TaperFamily> family();
}
