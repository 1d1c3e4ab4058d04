package org.temhorn.physics.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static org.temhorn.physics.reference.Plates.inMillimetres;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class DielectricTest {
  private static final double MM = 1e-3;
  private static final Material PLA = Material.named("pla");

  /** The flare rises at 45°. */
  private static final Plate UPPER = inMillimetres(-15, 0.8, 10, 0, 0.8, 10, 30, 30.8, 40);

  private static final Assembly HORN =
      new Assembly(
              UPPER,
              UPPER.mirrored(),
              Optional.of(Connector.of(ConnectorType.SMA, new Mount.Through(-10 * MM))))
          .withThickness(0.5 * MM);
  private static final Fill SPACER = Fill.of(-3 * MM, 0, PLA);
  private static final Backing SHELL = Backing.of(PlateSide.UPPER, 0, 2 * MM, PLA);

  private static Loft box(double from, double to, double width, double bottom, double top) {
    return Loft.of(
        Stream.of(from, to)
            .map(z -> LoftSection.rectangle(z * MM, width * MM, bottom * MM, top * MM))
            .toList(),
        PLA);
  }

  @Test
  void aFillFollowsThePlatesAndEndsWithThem() {
    List<LoftSection> sections = Fill.of(-3 * MM, 1, PLA).sections(HORN);
    assertThat(sections.stream().map(section -> section.corners().get(2)))
        .usingElementComparator((a, b) -> distance(a, b) < 1e-12 ? 0 : 1)
        .containsExactly(
            new Vertex(5 * MM, 0.8 * MM, -3 * MM),
            new Vertex(5 * MM, 0.8 * MM, 0),
            new Vertex(20 * MM, 30.8 * MM, 30 * MM));
  }

  @Test
  void theOuterFaceIsMitredAndABackingLiesOnIt() {
    List<PlateRow> outer = HORN.outerFace(PlateSide.LOWER).rows();
    assertThat(outer.get(1).y()).isCloseTo(-1.3 * MM, within(1e-12));
    assertThat(outer.get(1).z()).isCloseTo(-0.5 * MM * Math.tan(Math.PI / 8), within(1e-12));
    Vertex tip = SHELL.sections(HORN).get(1).corners().get(2);
    double shift = 2.5 * Math.sqrt(0.5);
    assertThat(distance(tip, new Vertex(20 * MM, (30.8 + shift) * MM, (30 - shift) * MM)))
        .isLessThan(1e-12);
  }

  @Test
  void aThickSheetFollowsAFoldAmongThousandsOfRows() {
    Plate dense =
        new Plate(
            IntStream.rangeClosed(-500, 1000)
                .mapToObj(i -> new PlateRow(2e-5 * i, 0.8 * MM + 2e-5 * Math.max(0, i), 10 * MM))
                .toList());
    Assembly horn =
        new Assembly(dense, dense.mirrored(), Optional.empty())
            .withThickness(MM)
            .withDielectrics(List.of(SHELL));
    assertThat(horn.outerFace(PlateSide.UPPER).rows().stream().map(PlateRow::z).toList())
        .isSorted();
  }

  @Test
  void aStepInWidthOnASlopeIsNoBend() {
    Plate stepped = inMillimetres(0, 1, 10, 20, 11, 30, 20.001, 11, 20, 30, 16, 20);
    Assembly horn =
        new Assembly(stepped, stepped.mirrored(), Optional.empty())
            .withThickness(MM)
            .withDielectrics(List.of(SHELL));
    assertThat(horn.outerFace(PlateSide.UPPER).rows().get(2).y())
        .isCloseTo((11 + 2 / Math.sqrt(5)) * MM, within(1e-6));
  }

  static Stream<UnaryOperator<Assembly>> transformations() {
    return Stream.of(
        horn -> horn.withCableTimes(2),
        horn -> horn.withConnector(Optional.empty()),
        horn -> horn.withPlates(horn.upper(), horn.lower()),
        horn -> horn.withPlatesMoved(horn.upper(), horn.lower()),
        horn -> horn.withThickness(horn.thickness()),
        horn -> horn.withDielectrics(horn.dielectrics()),
        new BuildError(0.1 * MM, 0.2 * MM, 0.02)::applyTo);
  }

  @ParameterizedTest
  @MethodSource("transformations")
  void everyTransformationKeepsEveryPart(UnaryOperator<Assembly> transformation) {
    Assembly horn = HORN.withDielectrics(List.of(SPACER, SHELL, box(35, 40, 20, -9, 9)));
    Assembly changed = transformation.apply(horn);
    assertThat(changed.thickness()).isEqualTo(0.5 * MM);
    assertThat(changed.dielectrics()).hasSize(3).startsWith(SPACER, SHELL);
    assertThat(changed.idealHorn()).isEmpty();
  }

  @Test
  void aLoftThatTouchesThePlatesMovesWithThem() {
    Assembly drawn = HORN.withDielectrics(List.of(Fill.of(-3 * MM, 30 * MM, PLA)));
    BuildError error = new BuildError(-0.3 * MM, 0.2 * MM, 0);
    List<LoftSection> wanted = error.applyTo(drawn).lofts().get(0).sections();
    List<LoftSection> found =
        error.applyTo(drawn.withDielectrics(drawn.lofts())).lofts().get(0).sections();
    for (int i = 0; i < 12; i++) {
      assertThat(
              distance(
                  found.get(i / 4).corners().get(i % 4), wanted.get(i / 4).corners().get(i % 4)))
          .isLessThan(1e-9);
    }
  }

  @Test
  void onlyMirroredBodiesKeepAHornMirrored() {
    Assembly ideal = HORN.withConnector(Optional.empty());
    Backing below = Backing.of(PlateSide.LOWER, 0, 2 * MM, PLA);
    assertThat(ideal.withDielectrics(List.of(SPACER, SHELL, below)).isMirrored()).isTrue();
    assertThat(ideal.withDielectrics(List.of(SPACER, SHELL)).isMirrored()).isFalse();
  }

  @Test
  void bodiesMayTouchMetalAndEachOtherAndSurroundThePin() {
    List<Dielectric> bodies =
        List.of(
            Fill.of(-15 * MM, 0, PLA),
            Fill.of(0, 30 * MM, PLA).withWidth(60 * MM),
            SHELL,
            Backing.of(PlateSide.LOWER, -15 * MM, MM, PLA),
            box(29.99, 40, 20, -9, 9));
    assertThat(HORN.withDielectrics(bodies).lofts()).hasSize(5);
  }

  static Stream<Arguments> badBodies() {
    List<Vertex> corners = LoftSection.rectangle(50 * MM, 20 * MM, 0, 9 * MM).corners();
    LoftSection first = LoftSection.rectangle(40 * MM, 20 * MM, 0, 9 * MM);
    LoftSection crossed = new LoftSection(Stream.of(0, 1, 3, 2).map(corners::get).toList());
    LoftSection left =
        new LoftSection(corners.stream().map(c -> new Vertex(-c.x(), c.y(), c.z())).toList());
    return Stream.of(
        arguments(Fill.of(-MM, 5 * MM, PLA), "dielectric 2 (fill) overlaps dielectric 1 (fill)"),
        arguments(box(5, 10, 4, 0, 9), "2 (loft) cuts through the upper plate between its rows 2"),
        arguments(Fill.of(31 * MM, 40 * MM, PLA), "dielectric 2 (fill) lies beyond the plates"),
        arguments(Fill.of(-12 * MM, -8 * MM, PLA).withWidth(MM), "2 (fill) cuts through the pin"),
        arguments(box(-12, -8, 4, -9, -5), "dielectric 2 (loft) cuts through the cable"),
        arguments(box(40, 40, 4, 0, 9), "dielectric 2 (loft) has no volume"),
        arguments(Loft.of(List.of(first, crossed), PLA), "twisted between its sections 1 and 2"),
        arguments(Loft.of(List.of(first, left), PLA), "negative x in its section 2"));
  }

  @ParameterizedTest
  @MethodSource("badBodies")
  void aBadBodyIsNamed(Dielectric body, String message) {
    assertThatThrownBy(() -> HORN.withDielectrics(List.of(SPACER, body)))
        .isInstanceOf(ImpossibleAssemblyException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aBadMaterialIsRefused() {
    assertThatThrownBy(() -> Material.named("wood"))
        .hasMessageContainingAll("wood", "ptfe", "petg");
    assertThatThrownBy(() -> Material.of(0.9, 0)).hasMessageContaining("1 or more");
    assertThatThrownBy(() -> PLA.withInfill(1.2)).hasMessageContaining("infill");
  }

  /** Wiener's bounds: layers across the field and along it. */
  @Test
  void aPrintWithInfillLiesBetweenTheBoundsOfAMixture() {
    Material half = Material.named("PLA").withInfill(0.5);
    assertThat(half.permittivity()).isBetween(2 / (1 + 1 / 2.7), (1 + 2.7) / 2);
    assertThat(half.lossTangent()).isBetween(0.0027, 0.0073);
  }

  private static double distance(Vertex one, Vertex other) {
    return Math.hypot(Math.hypot(one.x() - other.x(), one.y() - other.y()), one.z() - other.z());
  }
}
