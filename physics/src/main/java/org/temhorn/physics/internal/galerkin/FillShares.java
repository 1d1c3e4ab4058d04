package org.temhorn.physics.internal.galerkin;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A subdomain's shares as the fill uses them. The charge that a body leaves on a surface has a
 * share in every term there, and the fill's cost grows as the square of the shares. So each such
 * unknown becomes one further term of the charge, which is summed from the others on the Vector
 * API.
 */
final class FillShares {
  private final Shares shares;
  private final int terms;
  private final int sums;

  /** For each further term, the weight of each of the surface's own. */
  private final float[] weights;

  /** By function, as {@link LocalBasis} gives them. The fill's inner loop reads these. */
  private final int[] chargeOf;

  private final int[] chargeSigns;

  FillShares(LocalBasis basis, Shares all) {
    terms = basis.chargeFunctions();
    int own = all.countBelow(basis.currentFunctions());
    int count = all.unknowns().length;
    int[] bound = Arrays.stream(all.unknowns(), own, count).distinct().sorted().toArray();
    sums = count - own > 2 * bound.length ? bound.length : 0;
    chargeOf = IntStream.range(0, basis.size() + sums).map(basis::chargeOf).toArray();
    chargeSigns = IntStream.range(0, chargeOf.length).map(basis::chargeSign).toArray();
    weights = new float[sums * terms];
    if (sums == 0) {
      shares = all;
      return;
    }
    for (int i = own; i < count; i++) {
      int sum = Arrays.binarySearch(bound, all.unknowns()[i]);
      weights[sum * terms + basis.chargeOf(all.functions()[i])] += (float) all.weights()[i];
    }
    shares =
        new Shares(
            Arrays.copyOf(all.functions(), own + sums),
            Arrays.copyOf(all.unknowns(), own + sums),
            Arrays.copyOf(all.weights(), own + sums));
    for (int sum = 0; sum < sums; sum++) {
      shares.functions()[own + sum] = basis.size() + sum;
      shares.unknowns()[own + sum] = bound[sum];
      shares.weights()[own + sum] = 1;
    }
  }

  Shares shares() {
    return shares;
  }

  int[] chargeOf() {
    return chargeOf;
  }

  int[] chargeSigns() {
    return chargeSigns;
  }

  /** The terms of the charge, the further ones included. */
  int chargeTerms() {
    return terms + sums;
  }

  /** Given a row of this length for each of the surface's own terms, appends the further ones. */
  void appendSums(float[] rows, int length) {
    if (sums > 0) {
      MomentKernels.BEST.combine(
          weights,
          Rows.strided(rows, 0, length, terms),
          Rows.strided(rows, terms * length, length, sums),
          length,
          false);
    }
  }
}
