package org.temhorn.formats.result;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.temhorn.physics.response.AssemblyBeam;
import org.temhorn.physics.response.AssemblyResponse;
import org.temhorn.physics.response.Cut;
import org.temhorn.physics.response.ModelKind;

/**
 * What a data sheet shows of a horn's beam, as a result stores it.
 *
 * @param gigahertz rising
 * @param gains realized, on boresight, in dBi at each frequency
 * @param patterns at the lowest frequency, in the middle and at the highest
 */
public record BeamSummary(
    ModelKind model, List<Double> gigahertz, List<Double> gains, List<Pattern> patterns) {
  private static final int ANGLES = 120;
  private static final double FLOOR = 1e-6;

  /** Directivities in dBi, at even steps round the circle from -180°, which is not repeated. */
  public record Pattern(double gigahertz, List<Double> hPlane, List<Double> ePlane) {}

  /** Empty if the response has no beam. */
  static Optional<BeamSummary> of(AssemblyResponse response) {
    List<AssemblyBeam> beams = response.beams();
    if (beams.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        new BeamSummary(
            response.model(),
            beams.stream().map(beam -> beam.frequency() / 1e9).toList(),
            beams.stream().map(beam -> decibels(beam.realizedGain(), 100)).toList(),
            Stream.of(0, beams.size() / 2, beams.size() - 1)
                .distinct()
                .map(i -> beams.get(i).beam())
                .map(
                    beam ->
                        new Pattern(
                            beam.frequency() / 1e9, circle(beam.hPlane()), circle(beam.ePlane())))
                .toList()));
  }

  static BeamSummary read(JsonField beam, ModelKind model) {
    List<Double> gigahertz = beam.get("frequency_ghz").positives();
    beam.require(!gigahertz.isEmpty(), "one frequency at least");
    return new BeamSummary(
        model,
        gigahertz,
        numbers(beam.get("realized_gain_dbi"), gigahertz.size()),
        beam.get("cuts").items().stream()
            .map(
                cut ->
                    new Pattern(
                        cut.get("frequency_ghz").positive(),
                        numbers(cut.get("h_plane_dbi"), ANGLES),
                        numbers(cut.get("e_plane_dbi"), ANGLES)))
            .toList());
  }

  JsonNode tree() {
    ObjectNode node = Json.object();
    node.set("frequency_ghz", Json.array(gigahertz, Json::number));
    node.set("realized_gain_dbi", Json.array(gains, Json::number));
    return node.set("cuts", Json.array(patterns, BeamSummary::tree));
  }

  private static JsonNode tree(Pattern pattern) {
    ObjectNode node = Json.object();
    node.set("frequency_ghz", Json.number(pattern.gigahertz()));
    node.set("h_plane_dbi", Json.array(pattern.hPlane(), Json::number));
    return node.set("e_plane_dbi", Json.array(pattern.ePlane(), Json::number));
  }

  private static List<Double> numbers(JsonField list, int count) {
    return list.items(count).stream().map(JsonField::number).toList();
  }

  private static List<Double> circle(Cut cut) {
    return IntStream.range(0, ANGLES)
        .mapToObj(i -> decibels(cut.directivityAt(Math.PI * (2.0 * i / ANGLES - 1)), 10))
        .toList();
  }

  /** Finite, and rounded to so many steps in a decibel. */
  private static double decibels(double ratio, int steps) {
    return Math.rint(steps * 10 * Math.log10(ratio > FLOOR ? ratio : FLOOR)) / steps;
  }
}
