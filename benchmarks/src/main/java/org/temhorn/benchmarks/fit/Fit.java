package org.temhorn.benchmarks.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.temhorn.physics.geometry.Horn;
import org.temhorn.physics.internal.Parallel;
import org.temhorn.physics.internal.fast.Coefficients;
import org.temhorn.physics.internal.fast.Currents;
import org.temhorn.physics.internal.fast.Echoes;
import org.temhorn.physics.internal.fast.Network;
import org.temhorn.physics.response.HornModel;

/**
 * The whole fit. Random horns train a first model. Searches on that model then show where it is
 * wrong in the way that matters, and their horns join the next round. One horn or one search in ten
 * is never trained on.
 */
final class Fit {
  private static final int HELD_OUT_EVERY = 10;

  /**
   * @param searches in each round after the first
   * @param epochs of the last training; the earlier ones take a quarter
   */
  record Size(int randomHorns, int rounds, int searches, int epochs) {
    static final Size FULL = new Size(3000, 3, 300, 80);
  }

  /** The coefficients, and their errors on horns that they were not fitted to. */
  record Result(Coefficients coefficients, Errors onRandom, Errors onOptimized) {}

  private final Size size;
  private final int threads;
  private final BiFunction<Horn, Integer, SolvedHorn> solver;
  private final Consumer<String> log;
  private final List<Example> echoes = new ArrayList<>();
  private final List<Example> beams = new ArrayList<>();
  private int fitted;

  Fit(Size size, int threads, BiFunction<Horn, Integer, SolvedHorn> solver, Consumer<String> log) {
    this.size = size;
    this.threads = threads;
    this.solver = solver;
    this.log = log;
  }

  Result run() {
    log.accept("Solving " + size.randomHorns() + " random horns");
    List<SolvedHorn> random =
        takeIn(size.randomHorns(), i -> List.of(solver.apply(RandomHorns.number(i), i)));
    List<SolvedHorn> optimized = new ArrayList<>();
    for (int round = 1; round < size.rounds(); round++) {
      HornModel model = new TrialModel(train(size.epochs() / 4));
      int first = (round - 1) * size.searches();
      log.accept("Running " + size.searches() + " searches, and solving their horns");
      optimized.addAll(takeIn(size.searches(), i -> search(first + i, model)));
    }
    Coefficients coefficients = train(size.epochs());
    HornModel model = new TrialModel(coefficients);
    return new Result(coefficients, new Errors(model, random), new Errors(model, optimized));
  }

  private List<SolvedHorn> search(int number, HornModel model) {
    List<Horn> horns = OptimizedHorns.ofSearch(number, model);
    int first = size.randomHorns() + number * OptimizedHorns.PER_SEARCH;
    return IntStream.range(0, horns.size())
        .mapToObj(i -> solver.apply(horns.get(i), first + i))
        .toList();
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
    Training.Plan ofEchoes = new Training.Plan(Echoes.WEIGHTS, 64, 3, epochs, 0.02, 0.02, 0.01);
    Training.Plan ofCurrents = new Training.Plan(Currents.WEIGHTS, 64, 3, epochs, 0.02, 0.02, 0.1);
    List<Network> networks =
        Parallel.map(
            threads,
            2,
            i -> i == 0 ? Training.fit(echoes, ofEchoes) : Training.fit(beams, ofCurrents));
    return new Coefficients(networks.get(0), networks.get(1));
  }
}
