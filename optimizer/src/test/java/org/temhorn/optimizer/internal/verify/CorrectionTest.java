package org.temhorn.optimizer.internal.verify;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.temhorn.optimizer.internal.Run;
import org.temhorn.optimizer.internal.bench.Specimen;
import org.temhorn.optimizer.internal.search.Genome;
import org.temhorn.optimizer.internal.search.Search;
import org.temhorn.optimizer.spec.Range;
import org.temhorn.optimizer.spec.Spec;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.geometry.Horn;
import org.temhorn.physics.response.Band;
import org.temhorn.physics.taper.TaperFamily;

class CorrectionTest {
  /**
   * An invented truth: 1.5 dB less than the fast model, and 2 dB more for each e-fold of length.
   */
  private static double truth(Horn horn, double quick) {
    return quick - 1.5 + 2 * Math.log(horn.length() / 0.06);
  }

  @Test
  void learnsAnErrorThatDependsOnTheShape() {
    Spec spec =
        Spec.forBand(new Band(3e9, 6e9))
            .length(new Range(0.03, 0.12))
            .flareAngle(new Range(0.6, 0.7))
            .tapers(List.of(TaperFamily.LINEAR))
            .maximize(Figure.DIRECTIVITY)
            .build();
    Search search = new Search(spec, Run.unattended(1, 1));
    Random random = new Random(5);
    List<Specimen> specimens = new ArrayList<>();
    for (int i = 0; i < 60; i++) {
      double[] genes = random.doubles(Genome.SIZE).toArray();
      Horn horn = search.genome().decode(genes).horn();
      double[] readings = search.measure(horn);
      readings[0] = truth(horn, readings[0]);
      specimens.add(new Specimen(genes, readings, new double[2], new double[0], 6e9));
    }
    Correction correction = new Correction(search, specimens.subList(0, 45));
    double squares = 0;
    for (Specimen unseen : specimens.subList(45, 60)) {
      Horn horn = search.genome().decode(unseen.genes()).horn();
      double[] corrected = correction.apply(horn, search.measure(horn));
      squares += Math.pow(corrected[0] - unseen.readings()[0], 2);
      assertThat(corrected[1]).isEqualTo(horn.length());
    }
    // The mean alone would leave 0.8 dB.
    assertThat(Math.sqrt(squares / 15)).isLessThan(0.25);
  }
}
