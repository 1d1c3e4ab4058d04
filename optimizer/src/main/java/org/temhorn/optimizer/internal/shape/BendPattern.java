package org.temhorn.optimizer.internal.shape;

import java.util.stream.IntStream;

/** The direction in which a line may bend at each of its corners, with few changes of direction. */
final class BendPattern {
  private final int[] signs;

  private BendPattern(int[] signs) {
    this.signs = signs;
  }

  /** The pattern with at most so many changes that these turns go against least. */
  static BendPattern nearest(double[] turns, int changes) {
    BendPattern rising = nearest(turns, changes, 1);
    BendPattern falling = nearest(turns, changes, -1);
    return falling.against(turns) < rising.against(turns) ? falling : rising;
  }

  /** How often the direction changes, counting only bends of at least this angle in all. */
  static int changes(double[] turns, double least) {
    int runs = 0;
    int direction = 0;
    double against = 0;
    for (double turn : turns) {
      against =
          direction == 0 ? against + turn : -direction * Math.max(0, -direction * (against + turn));
      if (Math.abs(against) >= least) {
        direction = against > 0 ? 1 : -1;
        against = 0;
        runs++;
      }
    }
    return Math.max(0, runs - 1);
  }

  /** The sum of the turns that go against it. */
  double against(double[] turns) {
    double sum = 0;
    for (int i = 0; i < turns.length; i++) {
      sum += Math.max(0, against(turns, i));
    }
    return sum;
  }

  /** One turn, positive if it goes against the pattern. */
  double against(double[] turns, int corner) {
    return -signs[corner] * turns[corner];
  }

  /** The sum of the turns where the pattern bends in one direction, as a positive angle. */
  double total(double[] turns, int direction) {
    return IntStream.range(0, turns.length)
        .filter(i -> signs[i] == direction)
        .mapToDouble(i -> direction * turns[i])
        .sum();
  }

  /** By dynamic programming over the run that each corner belongs to. */
  private static BendPattern nearest(double[] turns, int changes, int firstSign) {
    double[][] least = new double[turns.length + 1][changes + 1];
    for (int i = 0; i < turns.length; i++) {
      double before = Double.POSITIVE_INFINITY;
      for (int run = 0; run <= changes; run++) {
        before = Math.min(before, least[i][run]);
        least[i + 1][run] = before + Math.max(0, -sign(firstSign, run) * turns[i]);
      }
    }
    int[] signs = new int[turns.length];
    for (int i = turns.length, run = changes; i > 0; i--) {
      for (int earlier = run - 1; earlier >= 0; earlier--) {
        run = least[i][earlier] < least[i][run] ? earlier : run;
      }
      signs[i - 1] = sign(firstSign, run);
    }
    return new BendPattern(signs);
  }

  private static int sign(int first, int run) {
    return run % 2 == 0 ? first : -first;
  }
}
