package org.temhorn.formats.result;

import java.util.Optional;
import org.apache.commons.lang3.StringUtils;
import org.temhorn.formats.store.Decimals;
import org.temhorn.optimizer.spec.AssemblySpec;
import org.temhorn.optimizer.spec.Fabrication;
import org.temhorn.optimizer.spec.Tolerances;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.response.AssemblyResponse;
import org.temhorn.physics.response.Band;
import org.temhorn.physics.response.ModelKind;
import org.temhorn.physics.response.Reflection;
import org.temhorn.physics.taper.HornDesign;

/**
 * A horn, with all that its files say of it.
 *
 * @param name the spec's or the horn file's, which is the user's text
 * @param place in its result, such as "rank 2", in our own words; empty for a horn from a file
 * @param design its parameters, which go into horn.yaml only if they give the whole assembly
 * @param portImpedance in ohms
 * @param assessment against its spec, if it has one
 * @param match empty, like the beam, until a model has solved it
 */
public record ExportedHorn(
    String name,
    Optional<String> place,
    Optional<HornDesign> design,
    Assembly assembly,
    Band band,
    double portImpedance,
    Tolerances tolerances,
    Fabrication fabrication,
    Optional<Assessment> assessment,
    Optional<Match> match,
    Optional<BeamSummary> beam) {

  /** S11, and the model behind it. */
  public record Match(ModelKind model, Reflection reflection) {}

  /** A horn that has no spec, and is not yet solved. */
  public static ExportedHorn of(String name, Assembly assembly, Band band, double portImpedance) {
    return new ExportedHorn(
        name,
        Optional.empty(),
        Optional.empty(),
        assembly,
        band,
        portImpedance,
        Tolerances.USUAL,
        Fabrication.NONE,
        Optional.empty(),
        Optional.empty(),
        Optional.empty());
  }

  static ExportedHorn of(String name, Assembly assembly, AssemblySpec spec, Assessment assessment) {
    return new ExportedHorn(
        name,
        Optional.empty(),
        Optional.empty(),
        assembly,
        spec.band(),
        spec.portImpedance(),
        spec.build(),
        spec.fabrication(),
        Optional.of(assessment),
        Optional.empty(),
        Optional.empty());
  }

  /** Takes from a solution what it lacks. A stored match stays, as the figures rest on it. */
  public ExportedHorn completedBy(AssemblyResponse response) {
    return new ExportedHorn(
        name,
        place,
        design,
        assembly,
        band,
        portImpedance,
        tolerances,
        fabrication,
        assessment,
        match.or(() -> Optional.of(new Match(response.model(), response.reflection()))),
        beam.or(() -> BeamSummary.of(response)));
  }

  public ExportedHorn withKerf(double kerf) {
    return new ExportedHorn(
        name,
        place,
        design,
        assembly,
        band,
        portImpedance,
        tolerances,
        fabrication.withKerf(kerf),
        assessment,
        match,
        beam);
  }

  /** Whether it has a spec, and does not meet it. */
  public boolean missesSpec() {
    return assessment.filter(known -> !known.meetsSpec()).isPresent();
  }

  /** The name, on one line and cut to so many letters, with its place. */
  public String title(int longest) {
    int[] letters = StringUtils.normalizeSpace(name).codePoints().toArray();
    String shown =
        new String(letters, 0, Math.min(letters.length, longest))
            + (letters.length > longest ? "…" : "");
    return shown
        + place.map(known -> ", " + known).orElse("")
        + (missesSpec() ? " (misses the spec)" : "");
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
