package org.temhorn.optimizer.internal.shape;

import java.util.List;
import java.util.Optional;
import org.temhorn.physics.geometry.Feed;
import org.temhorn.physics.geometry.PlateRow;
import org.temhorn.physics.geometry.PlateSide;
import org.temhorn.physics.taper.TaperFamily;

/** Both plates from the throat on. */
public sealed interface Flare permits TaperedFlare, DrawnFlare {
  /** Its last cross-section is the throat. */
  Feed feed();

  TaperFamily family();

  /** The full angle between the plates' chords, as if they were mirrored. */
  double angle();

  Optional<Roll> roll();

  /** One plate from the throat to its end, any roll included, drawn as if it were the upper one. */
  List<PlateRow> rows(PlateSide side);
}
