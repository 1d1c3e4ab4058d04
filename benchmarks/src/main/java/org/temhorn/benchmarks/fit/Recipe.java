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
record Recipe(
    long seed,
    int randomHorns,
    int rounds,
    int searches,
    int trialEpochs,
    int epochs,
    Descent descent) {
  static final Recipe USUAL = new Recipe(1, 2800, 2, 170, 12, 100, new Descent(0.02, 0.02, 0.1));

  /** As {@link Training.Plan} defines them, for the currents. The echoes get less restraint. */
  record Descent(double rate, double decay, double restraint) {
    Descent {
      if (!(rate > 0
          && decay >= 0
          && restraint >= 0
          && Double.isFinite(rate + decay + restraint))) {
        throw new IllegalArgumentException(
            "the rate must be positive, and the decay and the restraint at least 0");
      }
    }
  }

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
            + " --epochs %d --rate %s --decay %s --restraint %s",
        seed,
        randomHorns,
        rounds,
        searches,
        trialEpochs,
        epochs,
        descent.rate(),
        descent.decay(),
        descent.restraint());
  }

  /** The same for two recipes whose trial models, and so whose searches, are the same. */
  String trialKey() {
    return String.format(
        Locale.ROOT,
        "%d-%d-%d-%s-%s-%s",
        randomHorns,
        searches,
        trialEpochs,
        descent.rate(),
        descent.decay(),
        descent.restraint());
  }
}
