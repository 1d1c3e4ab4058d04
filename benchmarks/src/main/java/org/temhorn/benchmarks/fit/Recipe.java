package org.temhorn.benchmarks.fit;

import java.util.Locale;

/**
 * Everything that a user chooses about a fit.
 *
 * @param rounds of searches, each on a trial model trained on all the horns before it
 * @param searches in each round
 * @param trialEpochs of each trial model's training
 * @param epochs of the last training
 */
record Recipe(long seed, int randomHorns, int rounds, int searches, int trialEpochs, int epochs) {
  static final Recipe USUAL = new Recipe(1, 3000, 2, 250, 12, 100);

  /** The fewest horns that fill a batch of each network. */
  private static final int LEAST_HORNS = 50;

  Recipe {
    if (randomHorns < LEAST_HORNS) {
      throw new IllegalArgumentException("a fit needs at least " + LEAST_HORNS + " random horns");
    }
    if (rounds < 0 || searches < 1 || trialEpochs < 1 || epochs < 1) {
      throw new IllegalArgumentException(
          "searches and epochs must be at least 1, and rounds at least 0");
    }
  }

  /** The command that follows this recipe. */
  String command() {
    return String.format(
        Locale.ROOT,
        "benchmarks/fit --seed %d --horns %d --rounds %d --searches %d --trial-epochs %d"
            + " --epochs %d",
        seed,
        randomHorns,
        rounds,
        searches,
        trialEpochs,
        epochs);
  }

  /** The same for two recipes that draw and solve the same horns. */
  String hornsKey() {
    return String.format(Locale.ROOT, "seed%d-%d-%dx%d", seed, randomHorns, searches, trialEpochs);
  }
}
