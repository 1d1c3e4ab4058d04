package org.temhorn.physics.fullwave;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static org.temhorn.physics.reference.Plates.inMillimetres;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.geometry.Backing;
import org.temhorn.physics.geometry.Connector;
import org.temhorn.physics.geometry.ConnectorType;
import org.temhorn.physics.geometry.Fill;
import org.temhorn.physics.geometry.Loft;
import org.temhorn.physics.geometry.LoftSection;
import org.temhorn.physics.geometry.Material;
import org.temhorn.physics.geometry.Mount;
import org.temhorn.physics.geometry.Plate;
import org.temhorn.physics.geometry.PlateSide;
import org.temhorn.physics.geometry.Vertex;
import org.temhorn.physics.response.Reflection;
import org.temhorn.physics.response.Sampling;

/**
 * The capacitance per length of plates 8 mm wide and 1.6 mm apart. The expected values solve
 * Laplace's equation on the cross-section, by another program.
 */
class LineCapacitanceTest {
  private static final double FREQUENCY = 5e7;
  private static final double VACUUM = 8.8541878e-12;
  private static final double IN_AIR = perLength(line -> line);

  static Stream<Arguments> lines() {
    Material pla = Material.of(2.7, 0);
    UnaryOperator<Assembly> filled =
        line -> line.withDielectrics(List.of(Fill.of(0, 1, Material.of(2.1, 0))));
    UnaryOperator<Assembly> backed =
        line ->
            line.withDielectrics(
                Stream.of(PlateSide.values()).map(side -> Backing.of(side, 0, 2e-3, pla)).toList());
    UnaryOperator<Assembly> walled =
        line ->
            line.withThickness(0.5e-3)
                .withDielectrics(List.of(Loft.of(List.of(wall(0), wall(line.apertureZ())), pla)));
    return Stream.of(
        arguments("0.5 mm sheet between side walls", walled, 31.3, 0.5),
        arguments("0.5 mm sheet", thick(0.5e-3), 4.1, 0.3),
        arguments("1 mm sheet", thick(1e-3), 6.3, 0.3),
        arguments("filled", filled, 85.0, 0.3),
        arguments("backed", backed, 4.3, 0.3));
  }

  /** 2 mm thick and 6 mm high, against the plates' rims. */
  private static LoftSection wall(double z) {
    return new LoftSection(
        List.of(
            new Vertex(4e-3, -3e-3, z),
            new Vertex(6e-3, -3e-3, z),
            new Vertex(6e-3, 3e-3, z),
            new Vertex(4e-3, 3e-3, z)));
  }

  private static UnaryOperator<Assembly> thick(double thickness) {
    return line -> line.withThickness(thickness);
  }

  @Test
  void thinPlatesInAir() {
    assertThat(IN_AIR).isCloseTo(57.5e-12, withinPercentage(0.3));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("lines")
  void theRiseAgrees(String name, UnaryOperator<Assembly> change, double percent, double points) {
    assertThat(100 * (perLength(change) / IN_AIR - 1)).isCloseTo(percent, within(points));
  }

  /** Far from the plates' edges the field is uniform, so a rib adds exactly its own share. */
  @Test
  void aNarrowRibBetweenWidePlatesAddsItsParallelPlateCapacitance() {
    Fill rib = Fill.of(0, 1, Material.of(2.7, 0)).withWidth(3.9e-3);
    assertThat(
            perLength(6, 36, 60, line -> line.withDielectrics(List.of(rib)))
                - perLength(6, 36, 60, line -> line))
        .isCloseTo(VACUUM * 1.7 * 3.9 / 6, withinPercentage(1));
  }

  /** Between plates that the pin joins to the port, every field line lies within the fill. */
  @Test
  void aFillRoundThePinMultipliesTheCapacitanceThere() {
    Plate plate = inMillimetres(-15, 1, 30, 15, 1, 30);
    Connector sma = Connector.of(ConnectorType.SMA, new Mount.Through(0));
    Assembly bare = new Assembly(plate, plate.mirrored(), Optional.of(sma));
    Assembly filled =
        bare.withDielectrics(List.of(Fill.of(-6e-3, 6e-3, Material.of(3, 0)).withWidth(12e-3)));
    // What the port and its pin add, by finite elements on the axisymmetric problem.
    double atPort = -0.232e-3;
    assertThat(capacitance(filled) - capacitance(bare))
        .isCloseTo(2 * VACUUM * (12e-3 * 12e-3 / 2e-3 + atPort), withinPercentage(1));
  }

  private static double perLength(UnaryOperator<Assembly> change) {
    return perLength(1.6, 8, 25, change);
  }

  /** Sizes are in millimetres. The difference between two lengths leaves out the ends. */
  private static double perLength(
      double gap, double width, double shorter, UnaryOperator<Assembly> change) {
    double[] capacitances =
        DoubleStream.of(shorter, 2 * shorter)
            .mapToObj(length -> inMillimetres(0, gap / 2, width, length, gap / 2, width))
            .mapToDouble(
                plate ->
                    capacitance(
                        change.apply(new Assembly(plate, plate.mirrored(), Optional.empty()))))
            .toArray();
    return (capacitances[1] - capacitances[0]) / (1e-3 * shorter);
  }

  /** At two low frequencies, which gives the limit at none. */
  private static double capacitance(Assembly line) {
    Sampling sampling = new Sampling(50, new double[] {FREQUENCY, 2 * FREQUENCY}, new double[0], 5);
    Reflection reflection = new FullWaveModel().solve(line, sampling).reflection();
    double[] apparent = new double[2];
    for (int i = 0; i < 2; i++) {
      Complex admittance = Complex.ONE.subtract(reflection.s11(i)).divide(reflection.s11(i).add(1));
      apparent[i] = admittance.getImaginary() / 50 / (2 * Math.PI * (i + 1) * FREQUENCY);
    }
    return (4 * apparent[0] - apparent[1]) / 3;
  }
}
