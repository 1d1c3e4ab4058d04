package org.temhorn.cli.export;

import java.util.Optional;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.response.Band;
import org.temhorn.physics.response.ModelKind;
import org.temhorn.physics.response.Reflection;
import org.temhorn.physics.taper.HornDesign;

/**
 * A ranked horn, with all that its files say of it.
 *
 * @param name the spec's, which is the user's text
 * @param design its parameters, which go into horn.yaml only if they give the whole assembly
 * @param assembly what was solved
 * @param portImpedance in ohms
 * @param model the model behind the reflection
 */
public record ExportedHorn(
    String name,
    int rank,
    boolean meetsSpec,
    Optional<HornDesign> design,
    Assembly assembly,
    Band band,
    double portImpedance,
    ModelKind model,
    Reflection reflection,
    Tolerances tolerances) {

  /** What the workshop may be off by, each ±: two lengths in metres and an angle in radians. */
  public record Tolerances(double gap, double cut, double bend) {
    /** For a result that states none. */
    public static final Tolerances USUAL = new Tolerances(0.1e-3, 0.2e-3, Math.toRadians(1));
  }
}
