package org.temhorn.optimizer.internal.genetic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/**
 * Pareto dominance by costs alone. Every list here must be sorted by its costs, the first cost
 * first: then only an earlier item can dominate a later one (Zhang and others' efficient
 * non-dominated sort). Of equal items, the first counts as dominating the rest.
 */
public final class Fronts {
  private Fronts() {}

  /** The items that no other dominates. */
  public static <T> List<T> first(List<T> sorted, Function<T, Score> scoreOf) {
    List<T> front = new ArrayList<>();
    for (T item : sorted) {
      if (!dominates(front, scoreOf.apply(item), scoreOf)) {
        front.add(item);
      }
    }
    return front;
  }

  /** Every front, best first. Takes n log n steps for two costs. */
  static <T> List<List<T>> all(List<T> sorted, Function<T, Score> scoreOf) {
    List<List<T>> fronts = new ArrayList<>();
    for (T item : sorted) {
      Score score = scoreOf.apply(item);
      int low = 0;
      int high = fronts.size();
      while (low < high) {
        int middle = (low + high) >>> 1;
        if (dominates(fronts.get(middle), score, scoreOf)) {
          low = middle + 1;
        } else {
          high = middle;
        }
      }
      if (low == fronts.size()) {
        fronts.add(new ArrayList<>());
      }
      fronts.get(low).add(item);
    }
    return fronts;
  }

  /** Keeps at most so many of a front, in their order, dropping the most crowded. */
  public static <T> List<T> thinned(List<T> front, int most, Function<T, Score> scoreOf) {
    List<T> kept = front;
    while (kept.size() > most) {
      kept = leastCrowded(kept, Math.max(most, kept.size() * 5 / 6), scoreOf);
    }
    return kept;
  }

  private static <T> boolean dominates(List<T> front, Score score, Function<T, Score> scoreOf) {
    // Along a front of two costs the second only falls, so the last member speaks for all.
    int end = score.size() <= 2 ? Math.max(0, front.size() - 1) : 0;
    for (int i = front.size() - 1; i >= end; i--) {
      if (scoreOf.apply(front.get(i)).covers(score)) {
        return true;
      }
    }
    return false;
  }

  private static <T> List<T> leastCrowded(List<T> front, int count, Function<T, Score> scoreOf) {
    Score[] scores = new Score[front.size()];
    Arrays.setAll(scores, i -> scoreOf.apply(front.get(i)));
    double[] room = crowdingDistances(scores);
    int[] byRoom = order(room);
    boolean[] dropped = new boolean[room.length];
    for (int i = 0, excess = room.length - count; i < room.length && excess > 0; i++) {
      int at = byRoom[i];
      // Close neighbours are both crowded, and dropping both would tear a hole.
      if (!dropped[Math.max(at - 1, 0)] && !dropped[Math.min(at + 1, room.length - 1)]) {
        dropped[at] = true;
        excess--;
      }
    }
    List<T> kept = new ArrayList<>(count);
    for (int i = 0; i < room.length; i++) {
      if (!dropped[i]) {
        kept.add(front.get(i));
      }
    }
    return kept;
  }

  private static double[] crowdingDistances(Score[] scores) {
    int last = scores.length - 1;
    double[] room = new double[scores.length];
    double[] costs = new double[scores.length];
    for (int axis = 0; axis < scores[0].size(); axis++) {
      for (int i = 0; i <= last; i++) {
        costs[i] = scores[i].cost(axis);
      }
      int[] order = order(costs);
      double span = costs[order[last]] - costs[order[0]];
      for (int i = 1; i < last && span > 0; i++) {
        room[order[i]] += (costs[order[i + 1]] - costs[order[i - 1]]) / span;
      }
      room[order[0]] = Float.MAX_VALUE;
      room[order[last]] = Float.MAX_VALUE;
    }
    room[0] = Double.POSITIVE_INFINITY;
    return room;
  }

  /** The indices by rising value, to single precision: one primitive sort, with no boxing. */
  private static int[] order(double[] values) {
    long[] keys = new long[values.length];
    for (int i = 0; i < keys.length; i++) {
      int bits = Float.floatToIntBits((float) values[i]);
      keys[i] = (long) (bits < 0 ? bits ^ Integer.MAX_VALUE : bits) << 32 | i;
    }
    Arrays.sort(keys);
    int[] order = new int[keys.length];
    for (int i = 0; i < keys.length; i++) {
      order[i] = (int) keys[i];
    }
    return order;
  }
}
