package org.temhorn.optimizer.internal.verify;

import org.temhorn.optimizer.internal.rank.Ranking;
import org.temhorn.optimizer.spec.SearchSpace;

/**
 * The most solving that each stage may do, in the solver's estimated seconds on one core. The
 * estimates follow from meshes, never from a clock, so the result is the same on any machine. Only
 * a large horn or a small search reaches them.
 *
 * @param frontPoints that the front should have
 */
record Caps(double race, double winner, double tapers, double front, int frontPoints) {
  /** The usual population times the usual generations. */
  private static final double USUAL_HORNS = 16_000;

  /** A spec that asks for a small search gets a short polish too. */
  static Caps of(SearchSpace space) {
    double effort =
        Math.max(
            0.01, Math.min((double) space.population() * space.generations() / USUAL_HORNS, 10));
    // The winner and its list matter most, so they give way least.
    double root = Math.sqrt(effort);
    return new Caps(
        300 * effort,
        600 * root,
        150 * effort,
        450 * root,
        (int) Math.max(Ranking.LIST_SIZE, Math.min(26 * root, 60)));
  }
}
