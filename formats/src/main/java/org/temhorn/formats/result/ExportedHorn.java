package org.temhorn.formats.result;

import java.util.Optional;
import org.apache.commons.lang3.StringUtils;
import org.temhorn.formats.store.Decimals;
import org.temhorn.optimizer.spec.Tolerances;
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

  /** The name, on one line and cut to so many letters, with the rank. */
  public String title(int longest) {
    int[] letters = StringUtils.normalizeSpace(name).codePoints().toArray();
    String shown =
        new String(letters, 0, Math.min(letters.length, longest))
            + (letters.length > longest ? "…" : "");
    return shown + ", rank " + rank + (meetsSpec ? "" : " (misses the spec)");
  }

  public String bandInGigahertz() {
    return Decimals.gigahertz(band.low())
        + (band.isSingle() ? "" : "-" + Decimals.gigahertz(band.high()));
  }

  /** What solves this horn again, in its folder. */
  public String analyzeCommand() {
    return "temhorn analyze horn.yaml --band " + bandInGigahertz() + "GHz";
  }

  /** Where the reflection is taken. */
  public String referencePlane() {
    return assembly.connector().isPresent()
        ? "the connector's face"
        : "an ideal balanced port across the plates' rear edges";
  }
}
