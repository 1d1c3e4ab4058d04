package org.temhorn.physics.fullwave;

import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.temhorn.physics.geometry.Backing;
import org.temhorn.physics.geometry.BuildError;
import org.temhorn.physics.geometry.Dielectric;
import org.temhorn.physics.geometry.Fill;
import org.temhorn.physics.geometry.Loft;
import org.temhorn.physics.geometry.LoftSection;
import org.temhorn.physics.geometry.Vertex;
import org.temhorn.physics.reference.SolidHorn;
import org.temhorn.physics.response.Sampling;

/** The slopes by thickness, by a body's size and by its material. */
@Tag("slow")
class SolidSlopesTest {
  private static final FullWaveModel MODEL = new FullWaveModel().withThreads(2);
  private static final Sampling SAMPLING =
      new Sampling(50, new double[] {3e9, 6e9}, new double[] {6e9}, 91);

  static Stream<Arguments> changes() {
    SlopesTest.Change thickness =
        (horn, amount) -> horn.withThickness(horn.thickness() + 3e-5 * amount);
    SlopesTest.Change bend =
        (horn, amount) -> new BuildError(2e-5 * amount, 0, 0.004 * amount, 0).applyTo(horn);
    return Stream.of(
        arguments(SolidHorn.SPACER, "thickness", thickness),
        arguments(SolidHorn.RIB, "a bend", bend),
        arguments(
            SolidHorn.RIB,
            "length",
            ofBodies((rib, amount) -> Fill.of(1e-3 + 2e-4 * amount, 1, rib.material()))),
        arguments(
            SolidHorn.RIB,
            "width",
            ofBodies((rib, amount) -> ((Fill) rib).withWidth(3.9e-3 + 2e-4 * amount))),
        arguments(
            SolidHorn.BACKED,
            "a layer",
            ofBodies((layer, amount) -> ((Backing) layer).withThickness(1.7e-3 + 1e-4 * amount))),
        arguments(
            SolidHorn.LENS,
            "depth",
            ofBodies((lens, amount) -> deeper((Loft) lens, 0.03 * amount))),
        arguments(
            SolidHorn.LENS,
            "permittivity",
            ofBodies(
                (lens, amount) ->
                    lens.withMaterial(
                        lens.material().withSusceptibilityTimes(1 + 0.03 * amount)))));
  }

  @ParameterizedTest(name = "{0}: {1}")
  @MethodSource("changes")
  void slopesMatchCentralDifferences(SolidHorn horn, String what, SlopesTest.Change change) {
    SlopesTest.assertSlopes(MODEL, SAMPLING, horn.assembly(), what, change);
  }

  private static SlopesTest.Change ofBodies(BiFunction<Dielectric, Double, Dielectric> change) {
    return (horn, amount) ->
        horn.withDielectrics(
            horn.dielectrics().stream().map(body -> change.apply(body, amount)).toList());
  }

  private static Loft deeper(Loft lens, double share) {
    double rear = lens.sections().get(0).corners().get(0).z();
    return lens.withSections(
        lens.sections().stream()
            .map(
                section ->
                    new LoftSection(
                        section.corners().stream()
                            .map(at -> new Vertex(at.x(), at.y(), at.z() + share * (at.z() - rear)))
                            .toList()))
            .toList());
  }
}
