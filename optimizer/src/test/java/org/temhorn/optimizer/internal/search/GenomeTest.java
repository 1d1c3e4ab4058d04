package org.temhorn.optimizer.internal.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.temhorn.optimizer.spec.Limit;
import org.temhorn.optimizer.spec.Range;
import org.temhorn.optimizer.spec.Spec;
import org.temhorn.optimizer.spec.SpecBuilder;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.geometry.Buildability;
import org.temhorn.physics.response.Band;
import org.temhorn.physics.taper.HornDesign;
import org.temhorn.physics.taper.TaperFamily;

class GenomeTest {
  private static final Band BAND = new Band(2e9, 8e9);

  private static List<HornDesign> drawn(SpecBuilder spec) {
    Genome genome = new Genome(spec.build());
    Random random = new Random(1);
    // A sixth of the genes land on each end of their range.
    return Stream.generate(() -> random.doubles(Genome.SIZE, -0.25, 1.25))
        .map(genes -> genome.decode(genes.map(gene -> Math.max(0, Math.min(1, gene))).toArray()))
        .limit(1000)
        .toList();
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

  @ParameterizedTest
  @EnumSource(TaperFamily.class)
  void theShapingGenesAreExactlyThoseThatChangeTheHorn(TaperFamily family) {
    Genome genome = new Genome(Spec.forBand(BAND).tapers(List.of(family)).build());
    double[] genes = new Random(1).doubles(Genome.SIZE, 0.3, 0.6).toArray();

    IntStream effective =
        IntStream.range(0, Genome.SIZE)
            .filter(
                gene -> {
                  double[] moved = genes.clone();
                  moved[gene] += 0.1;
                  return !genome.decode(moved).equals(genome.decode(genes));
                });

    assertThat(genome.shapingGenes(genes)).isEqualTo(effective.toArray());
  }
}
