package org.temhorn.physics.reference;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.temhorn.physics.geometry.Horn;
import org.temhorn.physics.geometry.Station;
import org.temhorn.physics.response.Sampling;

/**
 * A horn solved by other programs, against 50 Ω; {@code reference/README.md} gives the method.
 * Frequencies are in hertz, angles in radians and levels in decibels.
 */
public record ReferenceHorn(String name, Horn horn, List<Row> sweep, List<CutPoint> cuts) {
  public static final double PORT_IMPEDANCE = 50;

  /** One frequency of the moment-method sweep. */
  public record Row(
      double frequency,
      Complex s11,
      double directivity,
      double beamwidthH,
      double beamwidthE,
      double backLobe) {}

  /** The directivity in both planes at one frequency and angle. */
  public record CutPoint(double frequency, double angle, double hPlane, double ePlane) {}

  public static List<ReferenceHorn> all() {
    return Stream.concat(
            Stream.of("l50-a30", "l50-a75", "l75-a30", "l100-a30", "l100-a45", "l100-a60")
                .map(size -> "built-" + size),
            IntStream.rangeClosed(1, 10).mapToObj(i -> (i < 10 ? "shaped-0" : "shaped-") + i))
        .map(ReferenceHorn::named)
        .toList();
  }

  public static ReferenceHorn named(String name) {
    return new ReferenceHorn(
        name,
        new Horn(table(name, "stations", v -> new Station(v[0] / 1e3, v[1] / 1e3, v[2] / 1e3))),
        table(
            name,
            "sweep",
            v ->
                new Row(
                    v[0] * 1e9,
                    new Complex(v[1], v[2]),
                    v[3],
                    Math.toRadians(v[4]),
                    Math.toRadians(v[5]),
                    v[6])),
        table(name, "cuts", v -> new CutPoint(v[0] * 1e9, Math.toRadians(v[1]), v[2], v[3])));
  }

  /** The sweep's 37 frequencies. */
  public double[] frequencies() {
    return sweep.stream().mapToDouble(Row::frequency).toArray();
  }

  /** S11 and cuts at every frequency of the sweep. */
  public Sampling sampling() {
    return Sampling.of(horn, PORT_IMPEDANCE, frequencies());
  }

  @Override
  public String toString() {
    return name;
  }

  private static <T> List<T> table(String name, String file, Function<double[], T> row) {
    return Resources.numbers("reference/" + name + "/" + file + ".csv").stream().map(row).toList();
  }
}
