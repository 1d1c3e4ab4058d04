package org.temhorn.optimizer.internal.polish;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.temhorn.optimizer.internal.bench.Specimen;
import org.temhorn.optimizer.internal.bench.Tape;
import org.temhorn.optimizer.internal.score.Scorer;
import org.temhorn.optimizer.internal.score.Term;
import org.temhorn.physics.geometry.Horn;

/**
 * One number to lower: weighted costs, plus a steep penalty for whatever is missed. Everything is
 * in steps of about equal difficulty, such as 2 dB of return loss or 5% of a length.
 */
public final class Goal {
  /**
   * The greatest of some terms, weighted.
   *
   * @param isLimit if so, only what is above zero counts
   */
  record Part(List<Term> terms, double weight, boolean isLimit) {}

  /** Above what a step of any requirement is worth in cost, so that the optimum misses none. */
  static final double PENALTY = 16;

  private static final double REPAIR = 4;

  /** Horns along the front are confirmed with little repair, so they keep further inside. */
  private static final double CAUTION_ALONG_THE_FRONT = 1.7;

  /** The weight of the other costs, which decide only where the chosen one cannot improve. */
  private static final double TIE_BREAK = 0.01;

  private final Scorer scorer;
  private final int lowered;
  private final double cap;
  private final double[] typical;
  private final double eagerness;

  private Goal(Scorer scorer, int lowered, double cap, double[] typical, double eagerness) {
    this.scorer = scorer;
    this.lowered = lowered;
    this.cap = cap;
    this.typical = typical;
    this.eagerness = eagerness;
  }

  /**
   * The first cost, by which horns are ranked.
   *
   * @param typical readings that set the size of a step
   */
  public static Goal leading(Scorer scorer, double[] typical) {
    return new Goal(scorer, 0, Double.POSITIVE_INFINITY, typical, 1);
  }

  /** Another cost, while the first stays under a cap: a point along the front. */
  public Goal trading(int cost, double cap) {
    return new Goal(scorer, cost, cap, typical, eagerness);
  }

  /** For a spec so hard that meeting it costs more than the penalty: the costs hardly count. */
  public Goal insisting() {
    return new Goal(scorer, lowered, cap, typical, 0.03);
  }

  /** Lower is better. A miss counts at about what it will cost to repair, not at the penalty. */
  public double standing(Specimen specimen, Horn horn) {
    List<Part> lenient =
        parts(specimen.errors()).stream()
            .map(part -> part.isLimit() ? new Part(part.terms(), REPAIR, true) : part)
            .toList();
    return merit(lenient, specimen.readings())
        + REPAIR * Arrays.stream(Neighbourhood.unbuildability(horn)).map(x -> Math.max(0, x)).sum();
  }

  Tape write(Tape tape) {
    return tape.add(lowered).add(cap).add(eagerness).addAll(typical);
  }

  static double merit(List<Part> parts, double[] readings) {
    double merit = 0;
    for (Part part : parts) {
      double greatest = Term.greatest(part.terms(), readings);
      merit += part.weight() * (part.isLimit() ? Math.max(0, greatest) : greatest);
    }
    return merit;
  }

  /** Each requirement is tightened by its reading's error. */
  List<Part> parts(double[] errors) {
    List<Part> parts = new ArrayList<>();
    for (int cost = 0; cost < scorer.costs().size(); cost++) {
      double weight =
          (cost == lowered ? 1 : lowered == 0 ? TIE_BREAK : 10 * TIE_BREAK)
              / scorer.step(cost, typical);
      parts.add(new Part(scorer.costs().get(cost), eagerness * weight, false));
    }
    for (Term miss : scorer.misses()) {
      double worsening =
          scorer.readings().get(miss.index()).extreme().sign()
              * errors[miss.index()]
              * (lowered == 0 ? 1 : CAUTION_ALONG_THE_FRONT);
      Term tightened =
          new Term(miss.index(), value -> miss.badness().applyAsDouble(value + worsening));
      parts.add(new Part(List.of(tightened), PENALTY, true));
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
      parts.add(new Part(overCap, PENALTY / 4, true));
    }
    return parts;
  }
}
