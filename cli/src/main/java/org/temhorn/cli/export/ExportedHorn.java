package org.temhorn.cli.export;

import org.temhorn.physics.geometry.Horn;
import org.temhorn.physics.response.Band;
import org.temhorn.physics.response.ModelKind;
import org.temhorn.physics.response.Reflection;
import org.temhorn.physics.taper.HornDesign;

/**
 * A ranked horn, with all that its files say of it.
 *
 * @param name the spec's, which is the user's text
 * @param horn the stations that were solved
 * @param portImpedance in ohms
 * @param model the model behind the reflection
 */
public record ExportedHorn(
    String name,
    int rank,
    boolean meetsSpec,
    HornDesign design,
    Horn horn,
    Band band,
    double portImpedance,
    ModelKind model,
    Reflection reflection) {}
