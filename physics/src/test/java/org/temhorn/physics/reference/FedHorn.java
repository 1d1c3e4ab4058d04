package org.temhorn.physics.reference;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.geometry.Connector;
import org.temhorn.physics.geometry.ConnectorType;
import org.temhorn.physics.geometry.Mount;
import org.temhorn.physics.geometry.PlateSide;
import org.temhorn.physics.response.Sampling;

/**
 * A horn as built that another program solved; {@code reference-fed/README.md} gives the method.
 * Units are those of {@link ReferenceHorn}.
 */
public record FedHorn(String name) {
  /** Beyond the aperture, where the reference gives the field. */
  public static final double FIELD_DISTANCE = 0.1;

  /** One frequency of the sweep. */
  public record Row(
      double frequency,
      Complex s11,
      double directivity,
      double backLobe,
      double realizedGain,
      double efficiency,
      double squint,
      double field) {}

  public static List<FedHorn> all() {
    return Stream.of(
            "through", "end", "balun", "half", "rolled", "loaded", "unequal", "n-connector")
        .map(FedHorn::new)
        .toList();
  }

  public Assembly assembly() {
    return new Assembly(
        Plates.read(path("plates.csv"), PlateSide.UPPER),
        Plates.read(path("plates.csv"), PlateSide.LOWER),
        connector());
  }

  public List<Row> sweep() {
    return Resources.numbers(path("sweep.csv")).stream()
        .map(
            v ->
                new Row(
                    v[0] * 1e9,
                    new Complex(v[1], v[2]),
                    v[3],
                    v[6],
                    v[7],
                    v[8] / 100,
                    Math.toRadians(v[9]),
                    v[10]))
        .toList();
  }

  public List<ReferenceHorn.CutPoint> cuts() {
    return Resources.numbers(path("cuts.csv")).stream()
        .map(v -> new ReferenceHorn.CutPoint(v[0] * 1e9, Math.toRadians(v[1]), v[2], v[3]))
        .toList();
  }

  public double fidelity() {
    return number("figures.json", "\"fidelity\"").orElseThrow();
  }

  public double ringing() {
    return number("figures.json", "\"ringing_db\"").orElseThrow();
  }

  /** S11 and cuts at every frequency of the sweep. */
  public Sampling sampling() {
    double[] frequencies = sweep().stream().mapToDouble(Row::frequency).toArray();
    return new Sampling(Connector.IMPEDANCE, frequencies, frequencies, 181);
  }

  @Override
  public String toString() {
    return name;
  }

  private Optional<Connector> connector() {
    String text = Resources.text(path("horn.yaml")).orElseThrow();
    if (!text.contains("connector")) {
      return Optional.empty();
    }
    Connector usual =
        Connector.of(
            text.contains("type: n") ? ConnectorType.N : ConnectorType.SMA,
            number("horn.yaml", "z")
                .<Mount>map(z -> new Mount.Through(z / 1e3))
                .orElseGet(Mount.End::new));
    return Optional.of(
        number("horn.yaml", "cable").map(mm -> usual.withCable(mm / 1e3)).orElse(usual));
  }

  private Optional<Double> number(String file, String key) {
    Matcher value =
        Pattern.compile(key + ": ([-.\\d]+)").matcher(Resources.text(path(file)).orElseThrow());
    return value.find() ? Optional.of(Double.valueOf(value.group(1))) : Optional.empty();
  }

  private String path(String file) {
    return "reference-fed/" + name + "/" + file;
  }
}
