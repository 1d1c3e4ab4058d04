package org.temhorn.benchmarks.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.temhorn.physics.fast.FastModel;
import org.temhorn.physics.geometry.Buildability;
import org.temhorn.physics.geometry.Horn;
import org.temhorn.physics.internal.fast.Coefficients;
import org.temhorn.physics.internal.fast.Currents;
import org.temhorn.physics.internal.fast.Echoes;
import org.temhorn.physics.internal.fast.Network;
import org.temhorn.physics.plain.Fixtures;

class FitTest {
  /** Small horns, so that each solution is quick. */
  private static final List<SolvedHorn> SOLVED =
      IntStream.range(0, 4)
          .mapToObj(i -> SolvedHorn.of(Fixtures.design(i).horn().scaled(0.3), i))
          .toList();

  @Test
  void theGradientsAreThoseOfTheLosses() {
    checkGradient(EchoExample.of(SOLVED.get(1)).get(20), Echoes.WEIGHTS);
    checkGradient(BeamExample.of(SOLVED.get(1)).get(5), Currents.WEIGHTS);
  }

  /**
   * The errors come from the model itself, so this also ties the trainer's physics to the model's.
   */
  @Test
  void trainingReproducesTheHornsThatItSawAndRepeatsExactly() throws IOException {
    Errors untrained = new Errors(new TrialModel(train(0)), SOLVED);
    Coefficients coefficients = train(40);
    Errors trained = new Errors(new TrialModel(coefficients), SOLVED);
    for (String error : List.of("complex S11", "directivity_dbi", "back_lobe_db")) {
      assertThat(trained.rms(error)).as(error).isLessThan(untrained.rms(error) / 4);
    }
    assertThat(bytes(train(2))).isEqualTo(bytes(train(2)));
  }

  @Test
  void randomHornsAreBuildableAndTheSameEveryTime() {
    List<Horn> horns = IntStream.range(0, 200).mapToObj(RandomHorns::number).toList();
    assertThat(horns).allMatch(Buildability::isBuildable).doesNotHaveDuplicates();
    assertThat(horns).anyMatch(horn -> horn.width() > 2 * horn.aperture().width());
    assertThat(RandomHorns.number(7)).isEqualTo(horns.get(7));
  }

  @Test
  void aSearchOffersSeveralHorns() {
    assertThat(OptimizedHorns.ofSearch(0, new FastModel()))
        .hasSizeBetween(2, OptimizedHorns.PER_SEARCH);
  }

  private static void checkGradient(Example example, int size) {
    Dice dice = new Dice(0, 0);
    float[] outputs = new float[size];
    float[] gradient = new float[size];
    for (int i = 0; i < size; i++) {
      outputs[i] = (float) (0.05 * dice.normal());
    }
    example.loss(outputs, gradient);
    float step = 1e-4f;
    for (int i = 0; i < size; i++) {
      float[] moved = outputs.clone();
      moved[i] += step;
      double above = example.loss(moved, new float[size]);
      moved[i] -= 2 * step;
      double slope = (above - example.loss(moved, new float[size])) / (2 * step);
      assertThat((double) gradient[i])
          .isCloseTo(slope, within(0.02 * Math.abs(slope) + size * 5e-4));
    }
  }

  private static Coefficients train(int epochs) {
    return new Coefficients(
        train(EchoExample::of, Echoes.WEIGHTS, epochs),
        train(BeamExample::of, Currents.WEIGHTS, epochs));
  }

  private static Network train(Function<SolvedHorn, List<Example>> kind, int outputs, int epochs) {
    List<Example> few = SOLVED.stream().map(kind).flatMap(List::stream).toList();
    List<Example> batches =
        IntStream.range(0, 4 * Layer.BATCH).mapToObj(i -> few.get(i % few.size())).toList();
    return Training.fit(batches, new Training.Plan(outputs, 32, 2, epochs, 0.05, 0, 0.01));
  }

  private static byte[] bytes(Coefficients coefficients) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    coefficients.write(bytes);
    return bytes.toByteArray();
  }
}
