package org.temhorn.formats.result;

import java.util.List;
import java.util.Optional;
import org.temhorn.optimizer.spec.Fabrication;
import org.temhorn.optimizer.spec.Tolerances;
import org.temhorn.physics.response.Band;
import org.temhorn.physics.response.Reflection;

/** Reads one horn's entry, in any of a result's lists. */
final class StoredHorn {
  private StoredHorn() {}

  /** The first version knew only mirrored plates at an ideal port, and no tolerances. */
  static ExportedHorn read(String place, JsonField entry, JsonField spec, boolean isFirstVersion) {
    JsonField parameters = entry.get("parameters");
    boolean isIdeal = isFirstVersion || parameters.node().has("feed");
    Assessment assessment = Assessment.read(entry);
    return new ExportedHorn(
        spec.get("name").text(),
        Optional.of(place),
        isIdeal ? Optional.of(DesignJson.read(parameters)) : Optional.empty(),
        isFirstVersion ? AssemblyJson.readStations(entry) : AssemblyJson.read(entry),
        band(spec.get("band_ghz")),
        spec.get("feed").get("impedance_ohm").positive(),
        isFirstVersion ? Tolerances.USUAL : BuildJson.readTolerances(spec.get("build")),
        isFirstVersion ? Fabrication.NONE : BuildJson.readFabrication(spec.get("build")),
        Optional.of(assessment),
        present(entry.get("s11"))
            .map(s11 -> new ExportedHorn.Match(assessment.model(), reflection(s11))),
        present(entry.get("beam")).map(beam -> BeamSummary.read(beam, assessment.model())));
  }

  private static Optional<JsonField> present(JsonField field) {
    return Optional.of(field).filter(known -> !known.node().isMissingNode());
  }

  private static Band band(JsonField band) {
    List<JsonField> ends = band.items(2);
    return band.build(() -> new Band(ends.get(0).positive() * 1e9, ends.get(1).positive() * 1e9));
  }

  private static Reflection reflection(JsonField s11) {
    List<JsonField> points = s11.get("frequency_ghz").items();
    s11.require(!points.isEmpty(), "one frequency at least");
    double[] frequencies = new double[points.size()];
    for (int i = 0; i < frequencies.length; i++) {
      frequencies[i] = points.get(i).positive() * 1e9;
      points.get(i).require(i == 0 || frequencies[i] >= frequencies[i - 1], "rising frequencies");
    }
    return new Reflection(
        frequencies, floats(s11.get("re"), points.size()), floats(s11.get("im"), points.size()));
  }

  private static float[] floats(JsonField list, int count) {
    List<JsonField> items = list.items(count);
    float[] values = new float[count];
    for (int i = 0; i < count; i++) {
      values[i] = (float) items.get(i).number();
    }
    return values;
  }
}
