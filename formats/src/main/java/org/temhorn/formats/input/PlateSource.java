package org.temhorn.formats.input;

import java.nio.file.Path;
import java.util.List;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.taper.TaperFamily;

/** Where a horn file's plates come from. */
sealed interface PlateSource {
  /** The file's own parameters; the lists are a spline's knots. */
  record Tapered(TaperFamily family, List<Double> gapSlopes, List<Double> impedances)
      implements PlateSource {}

  /** A table in another file. */
  record Tabled(Path table, Assembly plates) implements PlateSource {}
}
