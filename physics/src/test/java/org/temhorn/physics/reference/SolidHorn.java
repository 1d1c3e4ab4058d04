package org.temhorn.physics.reference;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.geometry.Backing;
import org.temhorn.physics.geometry.Connector;
import org.temhorn.physics.geometry.ConnectorType;
import org.temhorn.physics.geometry.Fill;
import org.temhorn.physics.geometry.Loft;
import org.temhorn.physics.geometry.LoftSection;
import org.temhorn.physics.geometry.Material;
import org.temhorn.physics.geometry.Mount;
import org.temhorn.physics.geometry.PlateSide;
import org.temhorn.physics.geometry.Vertex;
import org.temhorn.physics.response.Sampling;

/**
 * A horn with thick sheet or plastic that another program solved; {@code reference-solid/README.md}
 * gives the method. The parts are those of each {@code horn.yaml}.
 */
public enum SolidHorn {
  THICK,
  SPACER,
  RIB,
  BACKED,
  LENS;

  private static final double MM = 1e-3;

  public Assembly assembly() {
    Assembly bare =
        new Assembly(
            Plates.read(path("plates.csv"), PlateSide.UPPER),
            Plates.read(path("plates.csv"), PlateSide.LOWER),
            Optional.of(Connector.of(ConnectorType.SMA, new Mount.Through(-10.5 * MM))));
    Material pla = Material.of(2.7, 0.01);
    return switch (this) {
      case THICK -> bare.withThickness(0.8 * MM);
      case SPACER ->
          bare.withThickness(0.3 * MM)
              .withDielectrics(List.of(Fill.of(-3.5 * MM, 0, Material.of(2.05, 0))));
      case RIB -> bare.withDielectrics(List.of(Fill.of(0, 40.3 * MM, pla).withWidth(3.9 * MM)));
      case BACKED ->
          bare.withDielectrics(
              Stream.of(PlateSide.values())
                  .map(side -> Backing.of(side, 0, 1.7 * MM, Material.of(4.4, 0.02)))
                  .toList());
      case LENS -> bare.withDielectrics(List.of(Loft.of(sections(), pla)));
    };
  }

  /** Each row holds the frequency in GHz, and then the columns of {@code sweep.csv}. */
  public List<double[]> sweep() {
    return Resources.numbers(path("sweep.csv"));
  }

  public Sampling sampling() {
    double[] frequencies = sweep().stream().mapToDouble(row -> row[0] * 1e9).toArray();
    return new Sampling(Connector.IMPEDANCE, frequencies, frequencies, 181);
  }

  private List<LoftSection> sections() {
    List<Vertex> corners =
        Resources.numbers(path("lens.csv")).stream()
            .map(row -> new Vertex(row[1] * MM, row[2] * MM, row[3] * MM))
            .toList();
    return IntStream.range(0, corners.size() / 4)
        .mapToObj(i -> new LoftSection(corners.subList(4 * i, 4 * i + 4)))
        .toList();
  }

  private String path(String file) {
    return "reference-solid/" + name().toLowerCase(Locale.ROOT) + "/" + file;
  }
}
