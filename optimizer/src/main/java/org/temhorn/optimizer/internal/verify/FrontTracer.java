package org.temhorn.optimizer.internal.verify;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.util.MathArrays;
import org.temhorn.optimizer.internal.evaluate.Accuracy;
import org.temhorn.optimizer.internal.evaluate.FullWaveEvaluator;
import org.temhorn.optimizer.internal.evaluate.Work;
import org.temhorn.optimizer.internal.polish.Convergence;
import org.temhorn.optimizer.internal.polish.Goal;
import org.temhorn.optimizer.internal.polish.Iterate;
import org.temhorn.optimizer.internal.polish.Polisher;
import org.temhorn.optimizer.internal.polish.ShapeFit;
import org.temhorn.optimizer.internal.rank.Ranking;
import org.temhorn.optimizer.internal.rank.ShapeSignature;
import org.temhorn.optimizer.internal.score.Assessed;
import org.temhorn.optimizer.internal.score.Scorer;
import org.temhorn.optimizer.internal.score.Term;
import org.temhorn.optimizer.internal.shape.Design;
import org.temhorn.optimizer.internal.space.DesignSpace;
import org.temhorn.optimizer.internal.sqp.TrustRegionSqp;
import org.temhorn.optimizer.internal.sqp.WarmStart;

/**
 * Traces the front by continuation. Each point starts from the one before, gives up a little of the
 * first cost, and lowers another, until that one has reached its own optimum. Then the widest gaps
 * are halved.
 */
final class FrontTracer {
  /** In steps: what each point gives up, which is 12% of a size or 1.4 dB of return loss. */
  private static final double STRIDE_IN_SIZE = 2.4;

  private static final double STRIDE = 0.7;
  private static final int ITERATIONS = 3;

  /** A front of fewer points takes longer strides, and may have wider gaps. */
  private static final int USUAL_POINTS = 26;

  private static final int MOST_STRIDES = 30;

  /** In steps. The front has ended when two strides in a row gain less than this. */
  private static final double LEAST_GAIN = 0.04;

  /** Of the front's range in the first cost. */
  private static final double WIDEST_GAP = 0.13;

  /** Halves of so many gaps are solved side by side. */
  private static final int BATCH = 4;

  /** Two neighbours on the way toward one cost's optimum. */
  private record Gap(Iterate from, Iterate to, int cost) {}

  private final Scorer scorer;
  private final FullWaveEvaluator evaluator;
  private final Polisher polisher;
  private final Convergence convergence;
  private final List<Iterate> found;
  private final List<Gap> gaps = new ArrayList<>();
  private double secondsLeft;

  /**
   * @param found receives each horn that meets the spec
   * @param cap in estimated seconds
   */
  FrontTracer(
      Scorer scorer,
      FullWaveEvaluator evaluator,
      Polisher polisher,
      List<Iterate> found,
      double cap) {
    this.scorer = scorer;
    this.evaluator = evaluator;
    this.polisher = polisher;
    this.found = found;
    convergence = new Convergence(scorer, polisher, evaluator);
    secondsLeft = cap;
  }

  /**
   * Returns false if the cap cut it short.
   *
   * @param points that the front should have
   */
  boolean trace(Iterate winner, int points) {
    double strides = Math.max(1, Math.sqrt((double) USUAL_POINTS / points));
    double forMarching = 0.7 * secondsLeft / (scorer.costs().size() - 1);
    boolean isWhole = true;
    for (int cost = 1; cost < scorer.costs().size(); cost++) {
      isWhole &=
          march(
              winner,
              cost,
              strides * (scorer.isSize(0) ? STRIDE_IN_SIZE : STRIDE),
              secondsLeft - forMarching);
    }
    for (List<Gap> widest = widest(points); !widest.isEmpty(); widest = widest(points)) {
      if (secondsLeft <= 0) {
        return false;
      }
      halve(widest);
    }
    return isWhole;
  }

  /** Returns whether it reached the end before only so many seconds were left. */
  private boolean march(Iterate winner, int cost, double stride, double reserve) {
    Goal goal = Goal.RUNNER_UP.trading(cost, stride);
    Iterate last = winner;
    Iterate now =
        new Iterate(winner.horn(), WarmStart.cold(0.2), winner.status(), false, Work.NONE);
    for (int strides = 0, idle = 0; strides < MOST_STRIDES && idle < 2; strides++) {
      if (secondsLeft <= reserve && strides > 0) {
        return false;
      }
      Iterate before = now;
      now = polisher.round(before, goal, ITERATIONS, Accuracy.CONFIRMED);
      secondsLeft -= now.work().seconds();
      if (now.isAt(before) && now.status() != TrustRegionSqp.Status.OUT_OF_ITERATIONS) {
        break;
      }
      double gain =
          (cost(before, cost) - cost(now, cost))
              / scorer.step(cost, now.horn().findings().readings());
      idle = gain < LEAST_GAIN ? idle + 1 : 0;
      if (!polisher.passes(now.horn()) && (idle == 2 || isFar(last, now, stride))) {
        Convergence.Polished passed = convergence.pass(now, goal.trading(cost, 0));
        secondsLeft -= passed.work().seconds();
        now = passed.last();
      }
      if (polisher.passes(now.horn())) {
        found.add(now);
        gaps.add(new Gap(last, now, cost));
        last = now;
      }
    }
    return true;
  }

  /**
   * A stride that just misses the spec is made good by the next, unless that leaves too wide a gap.
   */
  private boolean isFar(Iterate last, Iterate now, double stride) {
    return cost(now, 0) - cost(last, 0)
        > 1.3 * stride * scorer.step(0, last.horn().findings().readings());
  }

  /** Those that are too wide, or any while the front has too few points. */
  private List<Gap> widest(int points) {
    Ranking ranking =
        new Ranking(found.stream().map(each -> evaluator.assess(each.horn())).toList());
    List<Assessed> front = ranking.front();
    double range =
        front.stream().mapToDouble(each -> each.score().cost(0)).max().orElse(0)
            - front.stream().mapToDouble(each -> each.score().cost(0)).min().orElse(0);
    ToDoubleFunction<Gap> width = gap -> Math.abs(cost(gap.to(), 0) - cost(gap.from(), 0));
    gaps.removeIf(
        gap ->
            signature(gap.from()).distanceTo(signature(gap.to())) < 2.5 * Ranking.COPY_DISTANCE
                || cost(gap.to(), gap.cost()) >= cost(gap.from(), gap.cost()));
    List<Gap> tooWide =
        gaps.stream()
            .filter(gap -> width.applyAsDouble(gap) > WIDEST_GAP * range * USUAL_POINTS / points)
            .toList();
    // Small horns are the quickest to solve, so a size's gaps count by their ratio.
    Comparator<Gap> widestFirst =
        Comparator.comparingDouble(
            gap ->
                -width.applyAsDouble(gap) / (scorer.isSize(0) ? Math.abs(cost(gap.to(), 0)) : 1));
    return (tooWide.isEmpty()
            ? gaps.stream().sorted(widestFirst).limit(Math.max(0, points - front.size()))
            : tooWide.stream())
        .limit(BATCH)
        .toList();
  }

  private void halve(List<Gap> widest) {
    gaps.removeAll(widest);
    List<Optional<Convergence.Polished>> middles =
        evaluator.pool().map(widest.size(), i -> middle(widest.get(i)));
    for (int i = 0; i < widest.size(); i++) {
      Gap gap = widest.get(i);
      middles
          .get(i)
          .ifPresent(
              middle -> {
                secondsLeft -= middle.work().seconds();
                if (polisher.passes(middle.last().horn())) {
                  found.add(middle.last());
                  gaps.add(new Gap(gap.from(), middle.last(), gap.cost()));
                  gaps.add(new Gap(middle.last(), gap.to(), gap.cost()));
                }
              });
    }
  }

  private Optional<Convergence.Polished> middle(Gap gap) {
    DesignSpace space = gap.from().horn().space();
    double[] point =
        MathArrays.scale(
            0.5, MathArrays.ebeAdd(gap.from().horn().point(), gap.to().horn().point()));
    return space
        .ifPossible(point, Design::plates)
        .flatMap(
            possible ->
                polisher.start(
                    space,
                    ShapeFit.withinTheRules(scorer, space, point),
                    Accuracy.CONFIRMED,
                    gap.to().known()))
        .map(
            start -> {
              Convergence.Polished passed =
                  convergence.pass(start, Goal.RUNNER_UP.trading(gap.cost(), 0));
              return new Convergence.Polished(
                  passed.last(), passed.ending(), passed.work().plus(start.work()));
            });
  }

  private double cost(Iterate iterate, int cost) {
    return Term.greatest(scorer.costs().get(cost), iterate.horn().findings().readings());
  }

  private static ShapeSignature signature(Iterate iterate) {
    return new ShapeSignature(iterate.horn().design().plates());
  }
}
