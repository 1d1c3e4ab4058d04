package org.temhorn.optimizer.internal.rank;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.math3.util.MathArrays;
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

  /** Outlines this close are copies. The finer limit applies only while the list is short. */
  private static final double[] COPY_DISTANCES = {0.04, 0.01};

  /** Where a spec leaves so little freedom that even the misses are all alike. */
  private static final double LEAST_DISTANCE = 0.002;

  private record Shaped(Assessed horn, ShapeSignature outline) {}

  private final List<Shaped> passing = new ArrayList<>();
  private final List<Shaped> failing = new ArrayList<>();

  public Ranking(List<Assessed> found) {
    for (Assessed each : found.stream().sorted(ORDER).toList()) {
      if (each.isBuildable()) {
        (each.candidate().meetsSpec() ? passing : failing)
            .add(new Shaped(each, new ShapeSignature(each.design())));
      }
    }
  }

  /**
   * The horns that meet the spec and that no other beats on every cost. If none meets it, the
   * violation counts as one more cost.
   */
  public List<Assessed> front() {
    Function<Shaped, Score> costs =
        passing.isEmpty() ? Ranking::withViolationAsCost : shaped -> shaped.horn().score();
    List<Shaped> front = Fronts.first(passing.isEmpty() ? failing : passing, costs);
    return Fronts.thinned(front, FRONT_SIZE, costs).stream().map(Shaped::horn).toList();
  }

  /**
   * The best horn and others that span the front, ranked. Where the front has too few different
   * horns, the next best fill the list, and after them the nearest misses.
   */
  public List<Assessed> shortlist(int size) {
    List<Shaped> spread = spreadFront();
    List<Shaped> chosen = chosenFrom(spread, size);
    for (List<List<Shaped>> pools : List.of(List.of(spread, passing), List.of(failing))) {
      for (double distance : COPY_DISTANCES) {
        for (List<Shaped> pool : pools) {
          addDifferent(pool, distance, size, chosen);
        }
      }
    }
    for (List<Shaped> pool : List.of(spread, passing, failing)) {
      addDifferent(pool, LEAST_DISTANCE, size, chosen);
    }
    return chosen.stream().map(Shaped::horn).sorted(ORDER).toList();
  }

  /** If so, no horn that the front beats can change the list. */
  public boolean frontFills(int size) {
    return chosenFrom(spreadFront(), size).size() == size;
  }

  private List<Shaped> spreadFront() {
    return spread(Fronts.first(passing, shaped -> shaped.horn().score()));
  }

  private static List<Shaped> chosenFrom(List<Shaped> front, int size) {
    List<Shaped> chosen = new ArrayList<>();
    addDifferent(front, COPY_DISTANCES[0], size, chosen);
    // A second horn from the front is worth more than one that the front beats.
    addDifferent(front, COPY_DISTANCES[0] / 2, size, chosen);
    return chosen;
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

  /** The best first, then always the horn whose costs are furthest from all before it. */
  private static List<Shaped> spread(List<Shaped> front) {
    double[][] places = places(front);
    double[] nearest = new double[front.size()];
    Arrays.fill(nearest, Double.POSITIVE_INFINITY);
    List<Shaped> spread = new ArrayList<>();
    int next = 0;
    while (spread.size() < front.size()) {
      spread.add(front.get(next));
      double[] taken = places[next];
      nearest[next] = -1;
      for (int i = 0; i < nearest.length; i++) {
        nearest[i] = Math.min(nearest[i], MathArrays.distance(places[i], taken));
      }
      for (int i = 0; i < nearest.length; i++) {
        next = nearest[i] > nearest[next] ? i : next;
      }
    }
    return spread;
  }

  /** Each horn's costs, scaled so that the front spans 1 in each. */
  private static double[][] places(List<Shaped> front) {
    int costs = front.isEmpty() ? 0 : front.get(0).horn().score().size();
    double[][] places = new double[front.size()][costs];
    for (int axis = 0; axis < costs; axis++) {
      DoubleSummaryStatistics range = new DoubleSummaryStatistics();
      for (Shaped shaped : front) {
        range.accept(shaped.horn().score().cost(axis));
      }
      double span = range.getMax() - range.getMin();
      for (int i = 0; i < places.length && span > 0; i++) {
        places[i][axis] = front.get(i).horn().score().cost(axis) / span;
      }
    }
    return places;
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
