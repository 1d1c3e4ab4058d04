package org.temhorn.optimizer.internal.polish;

import java.util.Arrays;
import java.util.List;
import org.temhorn.optimizer.internal.genome.Genome;
import org.temhorn.optimizer.spec.Range;

/**
 * A few damped steps within one neighbourhood. A good step along a curved limit ends slightly
 * beyond it, so a horn is judged not by its own merit but by the merit that its next step promises.
 */
final class Descent {

  private static final double LONGEST_STEP = 0.3;
  private static final double LEAST_DAMPING = 0.5;
  private static final double MOST_DAMPING = 3000;
  private static final double WORTH_A_TRIAL = 0.001;

  /** So damped that a step does little but return within the limits. */
  private static final double RESTORING = 20;

  /** A step, and the merit that it promises with its damping added. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
  private record Plan(double[] step, double price, double outlook) {}

  private final Neighbourhood near;
  private final ConvexGoal goal;
  private final Genome genome;
  private final int[] free;
  private double[] genes;
  private double damping;
  private double gain;

  Descent(Neighbourhood near, ConvexGoal goal, Genome genome, double[] genes, double damping) {
    this.near = near;
    this.goal = goal;
    this.genome = genome;
    this.genes = genes;
    this.damping = damping;
    free = genome.shapingGenes(genes);
  }

  /**
   * Solves at most so many trial horns, and keeps each step that gains. False if none promised to.
   */
  boolean run(int trials) {
    boolean hasTried = false;
    Plan plan = plan(damping);
    for (int trial = 0; trial < trials; trial++) {
      double factor = 0.25;
      if (plan.price() >= WORTH_A_TRIAL) {
        hasTried = true;
        double gained = attempt(plan);
        factor =
            gained > 1.2 * plan.price()
                ? 0.5
                : gained > 0.4 * plan.price() ? 1 : gained > 0 ? 1.7 : 3;
      }
      damping = Math.max(LEAST_DAMPING, Math.min(damping * factor, MOST_DAMPING));
      if (trial < trials - 1) {
        plan = plan(damping);
      }
    }
    return hasTried;
  }

  /** Returns within the limits, by one trial and one last step too short to need one. */
  void restore() {
    double firm = Math.max(RESTORING * damping, 100);
    genes = moved(plan(firm).step());
    near.recut(genes);
    genes = moved(plan(RESTORING * firm).step());
  }

  double[] genes() {
    return genes;
  }

  double damping() {
    return damping;
  }

  /** In merit. */
  double gain() {
    return gain;
  }

  private double attempt(Plan plan) {
    double[] before = genes;
    Neighbourhood.Point known = near.here();
    take(plan.step());
    double gained = plan.outlook() - plan(damping).outlook();
    if (gained > 0) {
      gain += gained;
    } else {
      genes = before;
      near.returnTo(known);
    }
    return gained;
  }

  private void take(double[] step) {
    genes = moved(step);
    near.visit(genes, step);
  }

  private double[] moved(double[] step) {
    double[] moved = genes.clone();
    for (int i = 0; i < free.length; i++) {
      moved[free[i]] += step[i];
    }
    return moved;
  }

  private Plan plan(double caution) {
    double[] low = new double[free.length];
    double[] high = new double[free.length];
    for (int i = 0; i < free.length; i++) {
      Range reach = genome.reach(free[i]);
      low[i] = Math.max(-LONGEST_STEP, reach.low() - genes[free[i]]);
      high[i] = Math.min(LONGEST_STEP, reach.high() - genes[free[i]]);
    }
    List<Minimax.Group> groups = goal.groups();
    double[] step = new Minimax(groups, caution, low, high).solve();
    double price = caution * Arrays.stream(step).map(x -> x * x).sum() / 2;
    return new Plan(step, price, Minimax.sum(groups, step) + price);
  }
}
