package org.temhorn.optimizer.internal.space;

import java.util.List;
import org.temhorn.optimizer.internal.genome.FlareSetting;
import org.temhorn.optimizer.internal.shape.Flare;

/** The variables of a flare. */
sealed interface FlareVariables permits TaperVariables, SplineVariables {
  List<Variable> variables();

  /** Reads its own variables from the start of a point. */
  Flare flare(double[] point, FlareSetting setting);
}
