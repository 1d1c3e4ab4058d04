package org.temhorn.optimizer.internal.shape;

import java.util.List;
import org.temhorn.physics.geometry.Connector;
import org.temhorn.physics.geometry.PlateRow;

/**
 * A connector, and each plate's rows behind the throat. Their widths are the balun.
 *
 * @param upper from the back edge, without the row at the throat
 * @param lower likewise
 */
public record Launch(Connector connector, List<PlateRow> upper, List<PlateRow> lower) {

  /** How far the plates reach behind the throat. */
  double length() {
    return -Math.min(upper.get(0).z(), lower.get(0).z());
  }
}
