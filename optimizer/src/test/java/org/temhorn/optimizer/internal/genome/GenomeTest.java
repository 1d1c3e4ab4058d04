package org.temhorn.optimizer.internal.genome;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.temhorn.optimizer.internal.shape.AssemblyDesign;
import org.temhorn.optimizer.spec.AssemblySpec;
import org.temhorn.optimizer.spec.Edge;
import org.temhorn.optimizer.spec.Layout;
import org.temhorn.optimizer.spec.Limit;
import org.temhorn.optimizer.spec.Range;
import org.temhorn.optimizer.spec.Spec;
import org.temhorn.optimizer.spec.SpecBuilder;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.geometry.Buildability;
import org.temhorn.physics.geometry.ConnectorType;
import org.temhorn.physics.response.Band;
import org.temhorn.physics.taper.HornDesign;
import org.temhorn.physics.taper.TaperFamily;

class GenomeTest {
  private static final Band BAND = new Band(2e9, 8e9);

  private static List<HornDesign> drawn(SpecBuilder spec) {
    return drawn(spec.buildAssembly(), false).stream()
        .map(design -> design.ideal().orElseThrow())
        .toList();
  }

  /** A sixth of the genes land on each end of their range. */
  private static List<AssemblyDesign> drawn(AssemblySpec spec, boolean isRefined) {
    Genome genome = new Genome(spec);
    Random random = new Random(1);
    int size =
        isRefined
            ? genome.refined(new double[genome.searchedSize()]).length
            : genome.searchedSize();
    List<AssemblyDesign> designs = new ArrayList<>();
    while (designs.size() < 1000) {
      double[] genes = new double[size];
      for (int i = 0; i < size; i++) {
        genes[i] = Math.max(0, Math.min(1, random.nextDouble(-0.25, 1.25)));
      }
      designs.add(genome.decode(genes));
    }
    return designs;
  }

  private static SpecBuilder withEveryPart(SpecBuilder spec) {
    return spec.length(new Range(0.03, 0.2))
        .flareAngle(new Range(0, Math.toRadians(140)))
        .layouts(List.of(Layout.values()))
        .edges(List.of(Edge.values()))
        .loading(new Range(0, 400));
  }

  /** The assembly's constructor throws for parts that do not fit. */
  @ParameterizedTest
  @CsvSource({
    "SMA, 25, 0",
    "SMA, 9.6, 0",
    "SMA, 5.1, 0",
    "SMA, 60, 0.5",
    "SMA, 18, 8",
    "N, 64, 0",
    "N, 25, 2"
  })
  void everyDrawCanBePutTogetherWithinTheSpecsLimits(ConnectorType type, double feed, double gap) {
    SpecBuilder builder = withEveryPart(Spec.forBand(BAND)).connector(type).feedLength(feed / 1000);
    AssemblySpec spec = (gap > 0 ? builder.feedGap(gap / 1000) : builder).buildAssembly();

    for (boolean isRefined : List.of(false, true)) {
      for (AssemblyDesign design : drawn(spec, isRefined)) {
        Assembly assembly = design.geometry().assembly();

        assertThat(assembly.length()).isBetween(0.03 - 1e-12, 0.2);
        assertThat(Math.min(assembly.upper().first().z(), assembly.lower().first().z()))
            .isGreaterThanOrEqualTo(-feed / 1000);
        assertThat(design.loading()).allMatch(ohms -> ohms > 0 && ohms <= 400);
      }
    }
  }

  @Test
  void drawsTakeEveryConstructionAndManyOfEachAreBuildable() {
    AssemblySpec spec =
        withEveryPart(Spec.forBand(BAND)).connector(ConnectorType.SMA).buildAssembly();

    assertThat(
            drawn(spec, false).stream()
                .filter(design -> design.geometry().breach(false) == 0)
                .collect(
                    Collectors.groupingBy(AssemblyDesign::construction, Collectors.counting())))
        .hasSize(8)
        .allSatisfy((construction, count) -> assertThat(count).isGreaterThan(30));
  }

  @Test
  void anIdealPortTakesEveryOtherPartToo() {
    for (AssemblyDesign design : drawn(withEveryPart(Spec.forBand(BAND)).buildAssembly(), true)) {
      Assembly assembly = design.geometry().assembly();

      assertThat(assembly.isMirrored()).isEqualTo(design.ground().isEmpty());
      assertThat(assembly.lower().first().width()).isEqualTo(assembly.upper().first().width());
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {25, 50, 100, 200, 300})
  void mostDrawsAreBuildableForAnyPort(double impedance) {
    List<HornDesign> designs = drawn(Spec.forBand(BAND).impedance(impedance));

    assertThat(designs.stream().filter(design -> Buildability.isBuildable(design.horn())).count())
        .isGreaterThan(700);
    assertThat(designs.stream().map(design -> design.taper().family()).distinct())
        .containsExactlyInAnyOrder(TaperFamily.values());
  }

  @Test
  void drawsKeepToTheSearchLimitsAndTheRequiredSize() {
    SpecBuilder spec =
        Spec.forBand(BAND)
            .length(new Range(0.05, 0.3))
            .flareAngle(new Range(0.4, 1.2))
            .require(Figure.HEIGHT, new Limit.AtMost(0.09))
            .require(Figure.WIDTH, new Limit.AtMost(0.07));

    for (HornDesign design : drawn(spec)) {
      assertThat(design.length()).isBetween(0.05, 0.3);
      assertThat(design.flareAngle()).isBetween(0.4, 1.2);
      assertThat(design.horn().height()).isLessThanOrEqualTo(0.09);
      // Klopfenstein's plate stops one step short of its end impedance, and so is wider.
      if (design.taper().family() != TaperFamily.KLOPFENSTEIN) {
        assertThat(design.horn().aperture().width()).isLessThan(0.07001);
      }
    }
  }

  @Test
  void fixedValuesAreKeptExactly() {
    SpecBuilder spec =
        Spec.forBand(BAND)
            .length(new Range(0.1, 0.1))
            .flareAngle(new Range(0.5, 0.5))
            .tapers(List.of(TaperFamily.HECKEN));

    assertThat(drawn(spec))
        .allMatch(design -> design.length() == 0.1 && design.flareAngle() == 0.5)
        .allMatch(design -> design.taper().family() == TaperFamily.HECKEN);
  }

  @Test
  void widthsThatPeakAndNarrowAgainAreCommon() {
    assertThat(drawn(Spec.forBand(BAND).tapers(List.of(TaperFamily.SPLINE))))
        .map(HornDesign::horn)
        .filteredOn(horn -> horn.aperture().width() < 0.6 * horn.width())
        .hasSizeBetween(100, 900);
  }
}
