package org.temhorn.optimizer.internal.polish;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.util.MathArrays;
import org.temhorn.optimizer.internal.score.Term;
import org.temhorn.physics.internal.Parallel;

/** Every quantity of a neighbourhood as a linear function of the free genes, about one horn. */
final class Linearization {
  /** Well above the solver's rounding, and small against any ripple. */
  private static final double NUDGE = 0.002;

  private final Neighbourhood near;
  private final double[][][] slopes;
  private double[][] quantities;

  /** Solves one nearby horn for each free gene. */
  Linearization(Neighbourhood near, double[] genes, int[] free, int threads) {
    this.near = near;
    quantities = near.atCentre();
    slopes = new double[quantities.length][][];
    Arrays.setAll(slopes, curve -> new double[quantities[curve].length][free.length]);
    Parallel.forEach(
        threads,
        free.length,
        gene -> {
          double[] nudged = genes.clone();
          double nudge = genes[free[gene]] > 0.5 ? -NUDGE : NUDGE;
          nudged[free[gene]] += nudge;
          double[][] moved = near.at(nudged);
          for (int curve = 0; curve < moved.length; curve++) {
            for (int i = 0; i < moved[curve].length; i++) {
              slopes[curve][i][gene] = (moved[curve][i] - quantities[curve][i]) / nudge;
            }
          }
        });
  }

  double[][] predict(double[] step) {
    double[][] predicted = new double[quantities.length][];
    for (int curve = 0; curve < predicted.length; curve++) {
      predicted[curve] = quantities[curve].clone();
      for (int i = 0; i < predicted[curve].length; i++) {
        for (int gene = 0; gene < step.length; gene++) {
          predicted[curve][i] += slopes[curve][i][gene] * step[gene];
        }
      }
    }
    return predicted;
  }

  /** Broyden's update: the least change of the slopes that explains what a step gave. */
  void learn(double[] step, double[][] found) {
    double[][] predicted = predict(step);
    double squared = Math.max(NUDGE * NUDGE, Arrays.stream(step).map(x -> x * x).sum());
    for (int curve = 0; curve < found.length; curve++) {
      for (int i = 0; i < found[curve].length; i++) {
        double surprise = (found[curve][i] - predicted[curve][i]) / squared;
        for (int gene = 0; gene < step.length; gene++) {
          slopes[curve][i][gene] += surprise * step[gene];
        }
      }
    }
  }

  double[][] quantities() {
    return quantities;
  }

  void moveTo(double[][] found) {
    quantities = found;
  }

  /** The goal as a convex function of the step. */
  List<Minimax.Group> groups(List<Goal.Part> parts) {
    int building = quantities.length - 1;
    Minimax.Piece zero = Minimax.Piece.linear(0, new double[slopes[building][0].length]);
    List<Minimax.Group> groups = new ArrayList<>();
    for (Goal.Part part : parts) {
      List<Minimax.Piece> pieces = new ArrayList<>(part.isLimit() ? List.of(zero) : List.of());
      // Softening blurs by a fixed amount, so a cost's weight goes inside, where it sets the unit.
      double unit = part.isLimit() ? 1 : part.weight();
      part.terms().forEach(term -> addPieces(term, unit, pieces));
      groups.add(new Minimax.Group(part.weight() / unit, pieces));
    }
    for (int i = 0; i < quantities[building].length; i++) {
      Minimax.Piece excess = Minimax.Piece.linear(quantities[building][i], slopes[building][i]);
      groups.add(new Minimax.Group(Goal.PENALTY, List.of(zero, excess)));
    }
    return groups;
  }

  /** The term is taken as linear in its curve's greatest quantity. */
  private void addPieces(Term term, double unit, List<Minimax.Piece> pieces) {
    int index = term.index();
    Curve curve = near.curves().get(index);
    double[] values = quantities[index];
    double greatest = curve.greatest(values);
    double less = greatest - (greatest == 0 ? 1e-12 : 1e-4 * Math.abs(greatest));
    double badness = unit * term.badness().applyAsDouble(near.reading(index, greatest));
    double rate =
        (badness - unit * term.badness().applyAsDouble(near.reading(index, less)))
            / (greatest - less);
    double offset = badness - rate * greatest;
    for (int i = 0; i < values.length; i += curve.isComplex() ? 2 : 1) {
      if (!curve.isComplex()) {
        pieces.add(
            Minimax.Piece.linear(
                offset + rate * values[i], MathArrays.scale(rate, slopes[index][i])));
        continue;
      }
      Complex turn = new Complex(values[i], values[i + 1] + 1e-12);
      double cos = rate * turn.getReal() / turn.abs();
      double sin = rate * turn.getImaginary() / turn.abs();
      double[] along = new double[slopes[index][i].length];
      double[] across = new double[along.length];
      for (int gene = 0; gene < along.length; gene++) {
        along[gene] = cos * slopes[index][i][gene] + sin * slopes[index][i + 1][gene];
        across[gene] = cos * slopes[index][i + 1][gene] - sin * slopes[index][i][gene];
      }
      pieces.add(Minimax.Piece.cone(offset, rate * turn.abs(), along, across));
    }
  }
}
