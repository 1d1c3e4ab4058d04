package org.temhorn.optimizer.internal.polish;

import java.util.Arrays;
import java.util.List;
import org.temhorn.optimizer.internal.search.Genome;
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
  private final Linearization model;
  private final List<Goal.Part> parts;
  private final int[] free;
  private double[] genes;
  private double damping;
  private double gain;

  Descent(Neighbourhood near, Linearization model, Track track, int[] free) {
    this.near = near;
    this.model = model;
    this.free = free;
    parts = track.goal().parts(track.specimen().errors());
    genes = track.specimen().genes();
    damping = track.damping();
  }

  void run(int trials) {
    for (int trial = 0; trial < trials; trial++) {
      Plan plan = plan(damping);
      if (plan.price() < WORTH_A_TRIAL) {
        damping = Math.max(LEAST_DAMPING, damping / 4);
        continue;
      }
      double[] before = genes;
      double[][] known = model.quantities();
      take(plan.step());
      double gained = plan.outlook() - plan(damping).outlook();
      if (gained > 0) {
        gain += gained;
      } else {
        genes = before;
        model.moveTo(known);
      }
      double factor =
          gained > 1.2 * plan.price()
              ? 0.5
              : gained > 0.4 * plan.price() ? 1 : gained > 0 ? 1.7 : 3;
      damping = Math.max(LEAST_DAMPING, Math.min(damping * factor, MOST_DAMPING));
    }
    restore();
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

  private void restore() {
    double firm = Math.max(RESTORING * damping, 100);
    double[] before = genes;
    double[][] known = model.quantities();
    take(plan(firm).step());
    if (near.merit(parts, model.quantities()) > near.merit(parts, known)) {
      genes = before;
      model.moveTo(known);
    }
    genes = moved(plan(RESTORING * firm).step());
  }

  private void take(double[] step) {
    genes = moved(step);
    double[][] found = near.at(genes);
    model.learn(step, found);
    model.moveTo(found);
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
      Range reach = Genome.reach(free[i]);
      low[i] = Math.max(-LONGEST_STEP, reach.low() - genes[free[i]]);
      high[i] = Math.min(LONGEST_STEP, reach.high() - genes[free[i]]);
    }
    double[] step = new Minimax(model.groups(parts), caution, low, high).solve();
    double price = caution * Arrays.stream(step).map(x -> x * x).sum() / 2;
    return new Plan(step, price, near.merit(parts, model.predict(step)) + price);
  }
}
