package org.temhorn.optimizer.internal.polish;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.util.MathArrays;
import org.temhorn.optimizer.internal.score.BuildScatter;
import org.temhorn.optimizer.internal.score.Curves;
import org.temhorn.optimizer.internal.score.Scorer;
import org.temhorn.optimizer.internal.score.Term;

/**
 * A goal within one neighbourhood, as a convex function of the step. Each quantity that a condition
 * bounds keeps an allowance inside its limit: for a longer cable, or for the scatter of built
 * horns.
 */
final class ConvexGoal {

  /** A guard should hardly ever be what a built horn fails, so it keeps this many deviations. */
  private static final double GUARD_DEVIATIONS = 2;

  /** So far from every limit, all built horns pass. */
  private static final double AMPLE_DEVIATIONS = 4;

  /** The yield that one deviation gains, about. */
  private static final double YIELD_PER_DEVIATION = 0.25;

  /** Curves, and what is added to the quantity at each place. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
  private record Allowed(LinearVector curves, double[] added) {
    double size(Curves.Span span, int place) {
      return span.size(curves.values(), place) + added[place];
    }
  }

  private final Scorer scorer;
  private final Curves spans;
  private final Neighbourhood near;
  private final List<Goal.Part> parts;
  private final double[] allowances;
  private final double[] noAllowances;
  private final double[] unsampled;
  private final Minimax.Piece zero;

  ConvexGoal(Scorer scorer, Goal goal, Reference reference, Neighbourhood near, int freeGenes) {
    this.scorer = scorer;
    this.near = near;
    spans = reference.curves();
    parts = goal.parts(reference.errors());
    zero = Minimax.Piece.linear(0, new double[freeGenes]);
    noAllowances = new double[near.curves().values().length];
    allowances = noAllowances.clone();
    unsampled = reference.unsampledOfLongerCables();
    boolean wantsYield = goal.wantedYield() > 0;
    double deviations = wantsYield ? near.scatter().deviationsFor(goal.wantedYield()) : 0;
    for (BuildScatter.Bounded each : near.scatter().bounded()) {
      double kept =
          wantsYield && each.bound().isGuard()
              ? Math.max(deviations, GUARD_DEVIATIONS)
              : deviations;
      allowances[each.place()] =
          Math.max(kept * each.deviation(), reference.cableLoss(each.place()));
    }
  }

  /** About where the neighbourhood's linear model stands now. */
  List<Minimax.Group> groups() {
    List<Minimax.Group> groups = new ArrayList<>();
    for (Goal.Part part : parts) {
      boolean isCost = part.role() == Goal.Role.COST;
      List<Minimax.Piece> pieces = new ArrayList<>(isCost ? List.of() : List.of(zero));
      // Softening blurs by a fixed amount, so a cost's weight goes inside, where it sets the unit.
      double unit = isCost ? part.weight() : 1;
      for (Term term : part.terms()) {
        if (!scorer.isYield(term)) {
          addPieces(term, unit, part.role() == Goal.Role.CONDITION, pieces);
        } else if (isCost) {
          addYieldPieces(unit, pieces);
        }
      }
      groups.add(new Minimax.Group(part.weight() / unit, pieces));
    }
    LinearVector excesses = near.buildExcesses();
    for (int i = 0; i < excesses.values().length; i++) {
      Minimax.Piece excess = Minimax.Piece.linear(excesses.values()[i], excesses.slope(i).clone());
      groups.add(new Minimax.Group(Goal.PENALTY, List.of(zero, excess)));
    }
    return groups;
  }

  /** The term is taken as linear in the greatest quantity of its curves. */
  private void addPieces(Term term, double unit, boolean isCondition, List<Minimax.Piece> pieces) {
    Curves.Span span = spans.span(term.index());
    List<Allowed> followed = new ArrayList<>();
    followed.add(new Allowed(near.curves(), isCondition ? allowances : noAllowances));
    if (isCondition && scorer.readings().get(term.index()).isElectrical()) {
      near.longerCables().forEach(cable -> followed.add(new Allowed(cable, unsampled)));
    }
    int[] places = span.places();
    double greatest =
        followed.stream()
            .flatMapToDouble(each -> Arrays.stream(places).mapToDouble(at -> each.size(span, at)))
            .max()
            .orElse(0);
    double less = greatest - (greatest == 0 ? 1e-12 : 1e-4 * Math.abs(greatest));
    double badness = unit * term.badness().applyAsDouble(span.reading(greatest));
    double rate =
        (badness - unit * term.badness().applyAsDouble(span.reading(less))) / (greatest - less);
    for (Allowed each : followed) {
      for (int place : places) {
        double offset = badness + rate * (each.added()[place] - greatest);
        pieces.add(piece(each.curves(), span, place, offset, rate));
      }
    }
  }

  /** The yield grows with the least distance of any quantity from its limit, in deviations. */
  private void addYieldPieces(double unit, List<Minimax.Piece> pieces) {
    double weight = unit * YIELD_PER_DEVIATION;
    pieces.add(zero.raised(-weight * AMPLE_DEVIATIONS));
    for (BuildScatter.Bounded each : near.scatter().bounded()) {
      double rate = weight / each.deviation();
      pieces.add(piece(near.curves(), each.span(), each.place(), -rate * each.threshold(), rate));
    }
  }

  /** offset + rate × the size of one quantity. */
  private static Minimax.Piece piece(
      LinearVector curves, Curves.Span span, int place, double offset, double rate) {
    double real = curves.values()[place];
    if (!span.isComplex()) {
      return Minimax.Piece.linear(
          offset + rate * real, MathArrays.scale(rate, curves.slope(place)));
    }
    double imaginary = curves.values()[place + 1] + 1e-12;
    double size = Math.hypot(real, imaginary);
    double cos = rate * real / size;
    double sin = rate * imaginary / size;
    double[] ofReal = curves.slope(place);
    double[] ofImaginary = curves.slope(place + 1);
    double[] along = new double[ofReal.length];
    double[] across = new double[ofReal.length];
    for (int gene = 0; gene < along.length; gene++) {
      along[gene] = cos * ofReal[gene] + sin * ofImaginary[gene];
      across[gene] = cos * ofImaginary[gene] - sin * ofReal[gene];
    }
    return Minimax.Piece.cone(offset, rate * size, along, across);
  }
}
