package org.temhorn.benchmarks.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.temhorn.physics.geometry.Horn;
import org.temhorn.physics.geometry.ImpossibleAssemblyException;
import org.temhorn.physics.internal.Parallel;
import org.temhorn.physics.internal.fast.Coefficients;
import org.temhorn.physics.internal.fast.Currents;
import org.temhorn.physics.internal.fast.Echoes;
import org.temhorn.physics.internal.fast.Network;
import org.temhorn.physics.response.HornModel;
import org.temhorn.physics.response.NumericalFailureException;

/**
 * The whole fit. Random horns train a first model. Searches on that model then show where it is
 * wrong in the way that matters, and their horns join the next round. One horn or one search in ten
 * is never trained on.
 */
final class Fit {
  private static final int HELD_OUT_EVERY = 10;
  private static final int WIDTH = 64;
  private static final int DEPTH = 3;

  /** The coefficients, and the horns that they were not fitted to. */
  record Result(
      Coefficients coefficients,
      int trainedOn,
      List<SolvedHorn> random,
      List<SolvedHorn> optimized) {
    String errorsOf(HornModel model) {
      return "Random horns, held out: "
          + new Errors(model, random).table()
          + "Optimized horns, held out: "
          + new Errors(model, optimized).table();
    }
  }

  private final Recipe recipe;
  private final int threads;
  private final FitFolder folder;
  private final BiFunction<Horn, SeededRandom, SolvedHorn> solver;
  private final Consumer<String> log;
  private final List<Example> echoes = new ArrayList<>();
  private final List<Example> beams = new ArrayList<>();
  private int fitted;

  Fit(
      Recipe recipe,
      int threads,
      FitFolder folder,
      BiFunction<Horn, SeededRandom, SolvedHorn> solver,
      Consumer<String> log) {
    this.recipe = recipe;
    this.threads = threads;
    this.folder = folder;
    this.solver = solver;
    this.log = log;
  }

  Result run() {
    log.accept("Solving " + recipe.randomHorns() + " random horns");
    List<SolvedHorn> random = takeIn(recipe.randomHorns(), this::randomHorn);
    List<SolvedHorn> optimized = new ArrayList<>();
    for (int round = 0; round < recipe.rounds(); round++) {
      HornModel model =
          new TrialModel(
              folder.coefficients(
                  "trial-" + recipe.trialKey() + "-" + round, () -> train(recipe.trialEpochs())));
      int first = round * recipe.searches();
      log.accept("Running " + recipe.searches() + " searches, and solving their horns");
      optimized.addAll(takeIn(recipe.searches(), i -> search(first + i, model)));
    }
    return new Result(train(recipe.epochs()), fitted, random, optimized);
  }

  private List<SolvedHorn> randomHorn(int number) {
    return folder.horns(
        "random-" + number,
        () -> solved(List.of(RandomHorns.number(recipe.seed(), number)), number));
  }

  private List<SolvedHorn> search(int number, HornModel model) {
    return folder.horns(
        "search-" + recipe.trialKey() + "-" + number,
        () -> solved(OptimizedHorns.ofSearch(recipe.seed(), number, model), -1 - number));
  }

  private List<SolvedHorn> solved(List<Horn> horns, int group) {
    SeededRandom random = new SeededRandom(recipe.seed(), SeededRandom.Stream.FREQUENCIES, group);
    List<SolvedHorn> solved = new ArrayList<>();
    for (Horn horn : horns) {
      try {
        solved.add(solver.apply(horn, random));
      } catch (NumericalFailureException | ImpossibleAssemblyException failure) {
        log.accept("Leaving out a horn: " + failure.getMessage());
      }
    }
    return solved;
  }

  /** Solves groups of related horns, learns from most, and returns the horns of the others. */
  private List<SolvedHorn> takeIn(int groups, IntFunction<List<SolvedHorn>> group) {
    List<List<SolvedHorn>> solved = Parallel.map(threads, groups, group);
    List<SolvedHorn> heldOut = new ArrayList<>();
    List<SolvedHorn> kept = new ArrayList<>();
    for (int i = 0; i < groups; i++) {
      (i % HELD_OUT_EVERY == 0 ? heldOut : kept).addAll(solved.get(i));
    }
    kept.forEach(horn -> echoes.addAll(EchoExample.of(horn)));
    Parallel.map(threads, kept.size(), i -> BeamExample.of(kept.get(i))).forEach(beams::addAll);
    fitted += kept.size();
    return heldOut;
  }

  private Coefficients train(int epochs) {
    log.accept("Training on " + fitted + " horns for " + epochs + " epochs");
    Recipe.Descent descent = recipe.descent();
    Training.Plan ofEchoes = plan(Echoes.WEIGHTS, epochs, descent.restraint() / 10);
    Training.Plan ofCurrents = plan(Currents.WEIGHTS, epochs, descent.restraint());
    List<Network> networks =
        Parallel.map(
            threads,
            2,
            i ->
                i == 0
                    ? Training.fit(echoes, ofEchoes, recipe.seed())
                    : Training.fit(beams, ofCurrents, recipe.seed()));
    return new Coefficients(networks.get(0), networks.get(1), "");
  }

  private Training.Plan plan(int outputs, int epochs, double restraint) {
    Recipe.Descent descent = recipe.descent();
    return new Training.Plan(
        outputs, WIDTH, DEPTH, epochs, descent.rate(), descent.decay(), restraint);
  }
}
