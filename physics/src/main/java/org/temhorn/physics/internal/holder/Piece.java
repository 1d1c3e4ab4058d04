package org.temhorn.physics.internal.holder;

import java.util.List;
import org.temhorn.physics.geometry.Loft;
import org.temhorn.physics.geometry.Material;

/**
 * One body of a printed part.
 *
 * @param isUpper whether it belongs with the upper plate; all else joins the lower plate's side
 */
public record Piece(boolean isUpper, List<Slice> slices) {
  public Loft loft(Material material) {
    return Loft.of(slices.stream().map(Slice::section).toList(), material);
  }
}
