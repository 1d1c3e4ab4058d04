package org.temhorn.optimizer.internal.rank;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.temhorn.optimizer.internal.genetic.Fronts;
import org.temhorn.optimizer.internal.genetic.Score;
import org.temhorn.optimizer.internal.score.Assessed;

/** Chooses what to offer of the horns found. No unbuildable horn is ever among it. */
public final class Ranking {
  public static final int LIST_SIZE = 10;
  public static final int FRONT_SIZE = 300;

  /** Horns that meet the spec by their first cost, then the others by their violation. */
  public static final Comparator<Assessed> ORDER =
      Comparator.comparing((Assessed horn) -> !horn.candidate().meetsSpec())
          .thenComparing(horn -> horn.candidate().meetsSpec() ? 0 : horn.score().violation())
          .thenComparing((a, b) -> compareCosts(a.score(), b.score()));

  /** Outlines closer than this are copies. */
  public static final double COPY_DISTANCE = 0.008;

  /** A horn that the front beats must differ by this much to be worth a place on the list. */
  private static final double[] DIFFERENT = {0.04, COPY_DISTANCE};

  private record Shaped(Assessed horn, ShapeSignature outline) {}

  private final List<Shaped> passing = new ArrayList<>();
  private final List<Shaped> failing = new ArrayList<>();
  private final List<Shaped> front = new ArrayList<>();

  public Ranking(List<Assessed> found) {
    for (Assessed each : found.stream().sorted(ORDER).toList()) {
      if (each.isBuildable()) {
        (each.candidate().meetsSpec() ? passing : failing)
            .add(new Shaped(each, new ShapeSignature(each.candidate().assembly())));
      }
    }
    addDifferent(
        Fronts.first(passing.isEmpty() ? failing : passing, this::costs),
        COPY_DISTANCE,
        Integer.MAX_VALUE,
        front);
  }

  /**
   * The horns that meet the spec and that no other beats on every cost, without copies. If none
   * meets it, the violation counts as one more cost.
   */
  public List<Assessed> front() {
    return Fronts.thinned(front, FRONT_SIZE, this::costs).stream().map(Shaped::horn).toList();
  }

  /**
   * The best horn and others spread evenly over the front, ranked. Where the front has too few, the
   * next best that meet the spec fill the list. Only if none meets it does the list hold the
   * nearest misses.
   */
  public List<Assessed> shortlist(int size) {
    List<Shaped> chosen = new ArrayList<>(passing.isEmpty() ? List.of() : spread(front, size));
    for (double distance : DIFFERENT) {
      addDifferent(passing.isEmpty() ? failing : passing, distance, size, chosen);
    }
    return chosen.stream().map(Shaped::horn).sorted(ORDER).toList();
  }

  /** If so, no horn that the front beats can change the list. */
  public boolean frontFills(int size) {
    return !passing.isEmpty() && front.size() >= size;
  }

  private Score costs(Shaped shaped) {
    return passing.isEmpty() ? withViolationAsCost(shaped) : shaped.horn().score();
  }

  private static void addDifferent(
      List<Shaped> pool, double distance, int size, List<Shaped> chosen) {
    for (Shaped next : pool) {
      if (chosen.size() < size
          && chosen.stream().allMatch(old -> old.outline().distanceTo(next.outline()) > distance)) {
        chosen.add(next);
      }
    }
  }

  /**
   * Both ends of the front, and between them the horns whose steps in the first cost are most even:
   * those with the least sum of squares, by dynamic programming.
   */
  private static List<Shaped> spread(List<Shaped> front, int size) {
    if (front.size() <= size || size == 1) {
      return front.subList(0, Math.min(size, front.size()));
    }
    double[] places = front.stream().mapToDouble(shaped -> shaped.horn().score().cost(0)).toArray();
    if (places[0] == places[places.length - 1]) {
      Arrays.setAll(places, i -> i);
    }
    int[][] before = new int[size][places.length];
    double[] least = new double[places.length];
    Arrays.fill(least, 1, least.length, Double.POSITIVE_INFINITY);
    for (int count = 1; count < size; count++) {
      for (int to = places.length - 1; to >= 0; to--) {
        least[to] = Double.POSITIVE_INFINITY;
        for (int from = 0; from < to; from++) {
          double sum = least[from] + (places[to] - places[from]) * (places[to] - places[from]);
          before[count][to] = sum < least[to] ? from : before[count][to];
          least[to] = Math.min(least[to], sum);
        }
      }
    }
    List<Shaped> spread = new ArrayList<>();
    for (int count = size - 1, at = places.length - 1; count >= 0; at = before[count--][at]) {
      spread.add(front.get(at));
    }
    return spread;
  }

  private static Score withViolationAsCost(Shaped shaped) {
    Score score = shaped.horn().score();
    double[] costs = new double[score.size() + 1];
    Arrays.setAll(costs, i -> i == 0 ? score.violation() : score.cost(i - 1));
    return new Score(0, costs);
  }

  private static int compareCosts(Score a, Score b) {
    int order = 0;
    for (int i = 0; i < a.size() && order == 0; i++) {
      order = Double.compare(a.cost(i), b.cost(i));
    }
    return order;
  }
}
