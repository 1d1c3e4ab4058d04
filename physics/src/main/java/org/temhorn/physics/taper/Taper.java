package org.temhorn.physics.taper;

import java.util.List;
import org.temhorn.physics.geometry.Station;

/** How the gap and the width run from the throat to the aperture. */
public sealed interface Taper
    permits LinearTaper, ExponentialTaper, KlopfensteinTaper, HeckenTaper, SplineTaper {
  TaperFamily family();

  /** The stations after the throat, the aperture included. */
  List<Station> flare(Station throat, double length, double apertureGap);
}
