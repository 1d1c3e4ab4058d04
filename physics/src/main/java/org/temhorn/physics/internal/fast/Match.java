package org.temhorn.physics.internal.fast;

import org.temhorn.physics.internal.kernel.Kernels;
import org.temhorn.physics.internal.line.FrequencyGrid;
import org.temhorn.physics.internal.line.MutableReflection;

/**
 * S11 of the fast model at every frequency of a sampling. The echoes' weights are smooth, so their
 * network runs at a few fixed electrical sizes, and a Chebyshev series gives the rest.
 */
final class Match {
  private static final int KNOTS = Kernels.LANES;
  private static final int WAY = 2 * Echoes.AT_END;
  private static final int FACTOR = WAY + 2 * Echoes.ON_THE_WAY;

  /** The size, in radians, around which the knots are spread. */
  private static final float MIDDLE = 8;

  private static final float STRETCH = (float) (2 * (1 + MIDDLE / Proportions.LARGEST_SIZE));
  private static final float[] KNOT_SIZES = new float[KNOTS];
  private static final float[] TO_SERIES = new float[KNOTS * KNOTS];

  static {
    for (int knot = 0; knot < KNOTS; knot++) {
      double angle = Math.PI * (knot + 0.5) / KNOTS;
      double share = (1 + Math.cos(angle)) / STRETCH;
      KNOT_SIZES[knot] = (float) (MIDDLE * share / (1 - share));
      for (int order = 0; order < KNOTS; order++) {
        TO_SERIES[knot * KNOTS + order] =
            (float) (Math.cos(order * angle) * (order == 0 ? 1 : 2) / KNOTS);
      }
    }
  }

  private final Kernels kernels;
  private final NetworkRunner network;
  private final Echoes echoes;
  private final MutableReflection reflection = new MutableReflection();
  private final double[] sums = new double[Echoes.SUMS];
  private final float[] atKnots = new float[Echoes.WEIGHTS * KNOTS];
  private final float[] series = new float[Echoes.WEIGHTS * KNOTS];
  private float[] polynomials = {};
  private float[] weights = {};
  private float[] wayWeights = {};
  private float[] phases = {};
  private float[] atEnd = {};
  private float[] onTheWay = {};
  private int lanes;

  Match(Kernels kernels, Network network) {
    this.kernels = kernels;
    this.network = new NetworkRunner(kernels, network);
    echoes = new Echoes(kernels);
  }

  void solve(UnrolledPlate plate, Proportions proportions, FrequencyGrid frequencies) {
    float[] wavenumbers = frequencies.wavenumbers();
    resize(wavenumbers.length);
    echoes.prepare(plate, frequencies);
    network.run(proportions, KNOT_SIZES, KNOTS);
    for (int knot = 0; knot < KNOTS; knot++) {
      readKnot(knot);
    }
    kernels.multiply(atKnots, TO_SERIES, series, Echoes.WEIGHTS, KNOTS, KNOTS);
    tabulatePolynomials(wavenumbers, 2 * Math.PI * plate.flarePath());
    kernels.multiply(series, polynomials, weights, Echoes.WEIGHTS, KNOTS, lanes);

    kernels.multiply(echoes.endDelays(), wavenumbers, phases, Echoes.AT_END, 1, lanes);
    kernels.superpose(weights, phases, 1, atEnd, Echoes.AT_END, lanes);
    System.arraycopy(weights, WAY * lanes, wayWeights, 0, (FACTOR - WAY) * lanes);
    kernels.multiply(echoes.wayDelays(), wavenumbers, phases, Echoes.ON_THE_WAY, 1, lanes);
    kernels.superpose(wayWeights, phases, 1, onTheWay, Echoes.ON_THE_WAY, lanes);
  }

  /** S11 against the plates' own impedance at the port, valid until the next call. */
  MutableReflection reflection(int lane) {
    double trust = network.trust();
    sums[0] = trust * atEnd[lane];
    sums[1] = trust * atEnd[lanes + lane];
    sums[2] = trust * onTheWay[lane];
    sums[3] = trust * onTheWay[lanes + lane];
    sums[4] = trust * weights[FACTOR * lanes + lane];
    sums[5] = trust * weights[(FACTOR + 1) * lanes + lane];
    echoes.reflect(lane, sums, reflection);
    return reflection;
  }

  private void readKnot(int knot) {
    for (int weight = 0; weight < Echoes.WEIGHTS; weight++) {
      atKnots[weight * KNOTS + knot] = network.output(knot, weight);
    }
  }

  private void tabulatePolynomials(float[] wavenumbers, double radians) {
    for (int lane = 0; lane < lanes; lane++) {
      float size = Proportions.limited(radians * wavenumbers[lane]);
      polynomials[lane] = 1;
      polynomials[lanes + lane] = STRETCH * size / (size + MIDDLE) - 1;
    }
    kernels.chebyshev(polynomials, KNOTS, lanes);
  }

  private void resize(int lanes) {
    this.lanes = lanes;
    polynomials = Kernels.atLeast(polynomials, KNOTS * lanes);
    weights = Kernels.atLeast(weights, Echoes.WEIGHTS * lanes);
    wayWeights = Kernels.atLeast(wayWeights, 2 * Echoes.ON_THE_WAY * lanes);
    phases = Kernels.atLeast(phases, Echoes.ON_THE_WAY * lanes);
    atEnd = Kernels.atLeast(atEnd, 2 * lanes);
    onTheWay = Kernels.atLeast(onTheWay, 2 * lanes);
  }
}
