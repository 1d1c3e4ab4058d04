package org.temhorn.optimizer.internal.verify;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.temhorn.optimizer.internal.Run;
import org.temhorn.optimizer.internal.evaluate.EvaluatedHorn;
import org.temhorn.optimizer.internal.evaluate.Scrutiny;
import org.temhorn.optimizer.internal.score.Findings;
import org.temhorn.optimizer.internal.search.Search;
import org.temhorn.optimizer.internal.shape.AssemblyDesign;
import org.temhorn.optimizer.result.BuildYield;
import org.temhorn.optimizer.spec.AssemblySpec;
import org.temhorn.optimizer.spec.Range;
import org.temhorn.optimizer.spec.Spec;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.response.Band;
import org.temhorn.physics.response.ModelKind;
import org.temhorn.physics.taper.TaperFamily;

class CorrectionTest {
  /**
   * An invented truth: 1.5 dB less than the fast model, and 2 dB more for each e-fold of length.
   */
  private static double truth(AssemblyDesign design, double quick) {
    return quick - 1.5 + 2 * Math.log(design.flare().length() / 0.06);
  }

  @Test
  void learnsAnErrorThatDependsOnTheShape() {
    AssemblySpec spec =
        Spec.forBand(new Band(3e9, 6e9))
            .length(new Range(0.03, 0.12))
            .flareAngle(new Range(0.6, 0.7))
            .tapers(List.of(TaperFamily.LINEAR))
            .maximize(Figure.DIRECTIVITY)
            .buildAssembly();
    Search search = new Search(spec, Run.unattended(1, 1));
    Random random = new Random(5);
    BuildYield unknown = new BuildYield(0, ModelKind.FULL_WAVE, Map.of(), Optional.empty());
    List<EvaluatedHorn> lessons = new ArrayList<>();
    for (int i = 0; i < 60; i++) {
      double[] genes = random.doubles(search.genome().searchedSize()).toArray();
      AssemblyDesign design = search.genome().decode(genes);
      double[] readings = search.measure(design.geometry());
      readings[0] = truth(design, readings[0]);
      Findings findings =
          new Findings(readings, new double[2], Map.of(), unknown, Optional.empty());
      lessons.add(new EvaluatedHorn(genes, Scrutiny.SINGLE_SOLUTION, findings, Optional.empty()));
    }

    Correction correction = new Correction(search, lessons.subList(0, 45));

    double squares = 0;
    for (EvaluatedHorn unseen : lessons.subList(45, 60)) {
      AssemblyDesign design = search.genome().decode(unseen.genes());
      double[] corrected = correction.apply(design, search.measure(design.geometry()));
      squares += Math.pow(corrected[0] - unseen.readings()[0], 2);
      assertThat(corrected[1]).isEqualTo(design.flare().length());
    }
    // The mean alone would leave 0.8 dB.
    assertThat(Math.sqrt(squares / 15)).isLessThan(0.25);
  }
}
