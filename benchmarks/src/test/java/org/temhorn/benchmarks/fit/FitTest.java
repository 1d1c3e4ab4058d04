package org.temhorn.benchmarks.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.temhorn.physics.fast.FastModel;
import org.temhorn.physics.geometry.Buildability;
import org.temhorn.physics.geometry.Horn;
import org.temhorn.physics.internal.fast.Coefficients;
import org.temhorn.physics.internal.fast.Currents;
import org.temhorn.physics.internal.fast.Echoes;
import org.temhorn.physics.internal.fast.Network;
import org.temhorn.physics.plain.Fixtures;
import org.temhorn.physics.response.Sampling;

class FitTest {
  /** Small horns, so that each solution is quick. */
  private static final List<SolvedHorn> SOLVED =
      IntStream.range(0, 4)
          .mapToObj(i -> SolvedHorn.of(Fixtures.design(i).horn().scaled(0.3), random(i)))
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
    assertThat(train(2).toBytes()).isEqualTo(train(2).toBytes());
  }

  @Test
  void randomHornsAreBuildableAndTheSameEveryTime() {
    List<Horn> horns = IntStream.range(0, 200).mapToObj(i -> RandomHorns.number(1, i)).toList();
    assertThat(horns).allMatch(Buildability::isBuildable).doesNotHaveDuplicates();
    assertThat(horns).anyMatch(horn -> horn.width() > 2 * horn.aperture().width());
    assertThat(RandomHorns.number(1, 7)).isEqualTo(horns.get(7));
    assertThat(RandomHorns.number(2, 7)).isNotIn(horns);
  }

  @Test
  void aSearchOffersSeveralHorns() {
    assertThat(OptimizedHorns.ofSearch(1, 0, new FastModel()))
        .hasSizeBetween(2, OptimizedHorns.PER_SEARCH);
  }

  /** The fast model stands in for the solver, which would take a minute. */
  @Test
  void aStoppedFitSolvesOnlyWhatIsMissingAndEndsTheSame(@TempDir Path steps) throws IOException {
    List<Horn> asked = new ArrayList<>();
    BiFunction<Horn, SeededRandom, SolvedHorn> solver =
        (horn, random) -> {
          asked.add(horn);
          Sampling sampling = Fixtures.EVALUATION;
          return new SolvedHorn(horn, sampling, new FastModel().solve(horn, sampling));
        };
    Recipe recipe = new Recipe(3, 50, 1, 1, 1, 2, Recipe.USUAL.descent());
    Fit.Result whole = new Fit(recipe, 1, new FitFolder(steps), solver, line -> {}).run();
    assertThat(whole.trainedOn()).isEqualTo(45);
    assertThat(new Errors(new FastModel(), whole.random()).rms("complex S11")).isZero();
    assertThat(new Errors(new FastModel(), whole.random()).rms("back_lobe_db")).isZero();

    Files.delete(steps.resolve("random-7"));
    asked.clear();
    Fit.Result resumed = new Fit(recipe, 2, new FitFolder(steps), solver, line -> {}).run();
    assertThat(asked).containsExactly(RandomHorns.number(3, 7));
    assertThat(resumed.coefficients().toBytes()).isEqualTo(whole.coefficients().toBytes());
  }

  private static void checkGradient(Example example, int size) {
    SeededRandom random = random(0);
    float[] outputs = new float[size];
    float[] gradient = new float[size];
    for (int i = 0; i < size; i++) {
      outputs[i] = (float) (0.05 * random.normal());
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
        train(BeamExample::of, Currents.WEIGHTS, epochs),
        "");
  }

  private static Network train(Function<SolvedHorn, List<Example>> kind, int outputs, int epochs) {
    List<Example> few = SOLVED.stream().map(kind).flatMap(List::stream).toList();
    List<Example> batches =
        IntStream.range(0, 4 * Layer.BATCH).mapToObj(i -> few.get(i % few.size())).toList();
    return Training.fit(batches, new Training.Plan(outputs, 32, 2, epochs, 0.02, 0, 0.01), 1);
  }

  private static SeededRandom random(int index) {
    return new SeededRandom(1, SeededRandom.Stream.FREQUENCIES, index);
  }
}
