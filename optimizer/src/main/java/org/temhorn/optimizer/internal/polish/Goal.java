package org.temhorn.optimizer.internal.polish;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.temhorn.optimizer.internal.evaluate.NumberBuffer;
import org.temhorn.optimizer.internal.score.Bound;
import org.temhorn.optimizer.internal.score.Findings;
import org.temhorn.optimizer.internal.score.Reading;
import org.temhorn.optimizer.internal.score.Scorer;
import org.temhorn.optimizer.internal.score.Term;
import org.temhorn.optimizer.internal.shape.Geometry;
import org.temhorn.physics.figure.Figure;

/**
 * One number to lower: weighted costs, plus a steep penalty for whatever is missed. Everything is
 * in steps of about equal difficulty, such as 2 dB of return loss or 5% of a length.
 */
public final class Goal {

  /** How a part counts. Of a condition or a cap, only what is above zero does. */
  enum Role {
    COST,
    CONDITION,
    CAP
  }

  /** The greatest of some terms, weighted. */
  record Part(Role role, List<Term> terms, double weight) {}

  /** Above what a step of any requirement is worth in cost, so that the optimum misses none. */
  static final double PENALTY = 16;

  /**
   * In dB. Less is a cancellation of echoes to a few parts in ten thousand, which neither another
   * solver nor a workshop will repeat.
   */
  private static final double LEAST_RINGING = -48;

  private static final double REPAIR = 4;

  /** A horn's figures move a little with each cut of its mesh, so it aims so many steps inside. */
  private static final double USUAL_SLACK = 0.025;

  /** Horns along the front are confirmed with little repair, so they keep further inside. */
  private static final double SLACK_ALONG_THE_FRONT = 0.2;

  /** What is left of the costs' weights when the limits come first. */
  private static final double INSISTING = 0.03;

  /** The weight of the other costs, which decide only where the chosen one cannot improve. */
  private static final double TIE_BREAK = 0.01;

  /** A yield is aimed this share of the way from its limit to 100%, as solvers differ a little. */
  private static final double SPARE_YIELD = 0.4;

  private final Scorer scorer;
  private final double[] typical;
  private final int lowered;
  private final double cap;
  private final double eagerness;
  private final double slack;

  private Goal(
      Scorer scorer, double[] typical, int lowered, double cap, double eagerness, double slack) {
    this.scorer = scorer;
    this.typical = typical;
    this.lowered = lowered;
    this.cap = cap;
    this.eagerness = eagerness;
    this.slack = slack;
  }

  /**
   * The first cost, by which horns are ranked.
   *
   * @param typical readings that set the size of a step
   */
  public static Goal leading(Scorer scorer, double[] typical) {
    return new Goal(scorer, typical, 0, Double.POSITIVE_INFINITY, 1, USUAL_SLACK);
  }

  /** Another cost, while the first stays under a cap: a point along the front. */
  public Goal trading(int cost, double cap) {
    return new Goal(scorer, typical, cost, cap, eagerness, SLACK_ALONG_THE_FRONT);
  }

  /** For a spec so hard that meeting it costs more than the penalty: the costs hardly count. */
  public Goal insisting() {
    return new Goal(scorer, typical, lowered, cap, INSISTING, slack);
  }

  /** Returns within the limits, and so many steps inside them, by the shortest way. */
  public Goal repairing(double steps) {
    return new Goal(scorer, typical, lowered, cap, INSISTING, steps);
  }

  /** Lower is better. A miss counts at about what it will cost to repair, not at the penalty. */
  public double standing(Findings findings, Geometry geometry) {
    double standing = 0;
    for (Part part : parts(findings.doubts(scorer))) {
      double greatest = Term.greatest(part.terms(), findings.readings());
      standing +=
          part.role() == Role.COST ? part.weight() * greatest : REPAIR * Math.max(0, greatest);
    }
    return standing
        + REPAIR * Arrays.stream(BuildLimits.excesses(geometry)).map(x -> Math.max(0, x)).sum();
  }

  /** How far the lowered cost may be off, in steps. */
  public double doubtOfCost(Findings findings) {
    double[] worse = findings.readings().clone();
    for (int i = 0; i < worse.length; i++) {
      worse[i] += scorer.readings().get(i).extreme().sign() * findings.errors()[i];
    }
    List<Term> terms = scorer.costs().get(lowered);
    double doubt = Term.greatest(terms, worse) - Term.greatest(terms, findings.readings());
    return eagerness * doubt / scorer.step(lowered, typical);
  }

  NumberBuffer write(NumberBuffer buffer) {
    return buffer.add(lowered).add(cap).add(eagerness).add(slack).addAll(typical);
  }

  /** The share of built horns that should pass; 0 if nothing asks for any. */
  double wantedYield() {
    double least =
        scorer.bounds().stream()
            .filter(bound -> bound.reading().figure() == Figure.YIELD)
            .filter(bound -> bound.reading().extreme() == Reading.Extreme.LEAST)
            .mapToDouble(Bound::limit)
            .max()
            .orElse(0);
    double spared = least > 0 ? least + SPARE_YIELD * (1 - least) : 0;
    return scorer.isYield(scorer.costs().get(0).get(0)) ? Math.max(spared, -cap) : spared;
  }

  /** A cost that stops falling where the solvers no longer agree on it. */
  private List<Term> resolved(List<Term> cost) {
    int index = cost.get(0).index();
    boolean isRinging = cost.size() == 1 && scorer.readings().get(index).figure() == Figure.RINGING;
    return isRinging ? List.of(cost.get(0), new Term(index, value -> LEAST_RINGING)) : cost;
  }

  /** Each condition is tightened by its reading's error, and by the slack. */
  List<Part> parts(double[] errors) {
    List<Part> parts = new ArrayList<>();
    for (int cost = 0; cost < scorer.costs().size(); cost++) {
      double weight =
          (cost == lowered ? 1 : lowered == 0 ? TIE_BREAK : 10 * TIE_BREAK)
              / scorer.step(cost, typical);
      parts.add(new Part(Role.COST, resolved(scorer.costs().get(cost)), eagerness * weight));
    }
    for (Bound bound : scorer.bounds()) {
      Term miss = bound.miss();
      double worsening = bound.reading().extreme().sign() * errors[bound.index()];
      double spare = bound.reading().isElectrical() ? slack : 0;
      Term tightened =
          new Term(bound.index(), value -> miss.badness().applyAsDouble(value + worsening) + spare);
      parts.add(new Part(Role.CONDITION, List.of(tightened), PENALTY));
    }
    if (Double.isFinite(cap)) {
      double step = scorer.step(0, typical);
      List<Term> overCap =
          scorer.costs().get(0).stream()
              .map(
                  term ->
                      new Term(
                          term.index(),
                          value -> (term.badness().applyAsDouble(value) - cap) / step))
              .toList();
      parts.add(new Part(Role.CAP, overCap, PENALTY / 4));
    }
    return parts;
  }
}
