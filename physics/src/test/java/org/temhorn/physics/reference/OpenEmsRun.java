package org.temhorn.physics.reference;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.complex.Complex;

/** A reference horn as openEMS solved it, in the units of {@link ReferenceHorn}. */
public record OpenEmsRun(
    ReferenceHorn reference,
    double[] frequencies,
    List<Complex> s11,
    List<ReferenceHorn.CutPoint> cuts) {

  /** The five horns that have such a run. */
  public static List<OpenEmsRun> all() {
    return ReferenceHorn.all().stream()
        .flatMap(
            horn ->
                Resources.text("reference/" + horn.name() + "/openems.json")
                    .map(text -> parse(horn, text))
                    .stream())
        .toList();
  }

  @Override
  public String toString() {
    return reference.name();
  }

  private static OpenEmsRun parse(ReferenceHorn reference, String text) {
    JsonNode run;
    try {
      run = new ObjectMapper().readTree(text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    double[] frequencies = new double[run.get("frequency_ghz").size()];
    List<Complex> s11 = new ArrayList<>();
    for (int i = 0; i < frequencies.length; i++) {
      frequencies[i] = at(run, "frequency_ghz", i) * 1e9;
      s11.add(new Complex(at(run, "s11_re", i), at(run, "s11_im", i)));
    }
    List<ReferenceHorn.CutPoint> cuts = new ArrayList<>();
    for (JsonNode pattern : run.get("patterns")) {
      for (int i = 0; i < run.get("theta_deg").size(); i++) {
        cuts.add(
            new ReferenceHorn.CutPoint(
                pattern.get("frequency_ghz").asDouble() * 1e9,
                Math.toRadians(at(run, "theta_deg", i)),
                at(pattern, "h_plane_dbi", i),
                at(pattern, "e_plane_dbi", i)));
      }
    }
    return new OpenEmsRun(reference, frequencies, s11, cuts);
  }

  private static double at(JsonNode node, String array, int index) {
    return node.get(array).get(index).asDouble();
  }
}
