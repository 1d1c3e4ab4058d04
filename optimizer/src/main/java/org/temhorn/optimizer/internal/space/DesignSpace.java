package org.temhorn.optimizer.internal.space;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import org.temhorn.optimizer.internal.shape.Design;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.geometry.ImpossibleAssemblyException;

/** The horns that one polish can reach. All have the same rows, and vary smoothly with a point. */
public interface DesignSpace {
  List<Variable> variables();

  Design design(double[] point);

  /** The rules that these horns keep, in a form that is smooth near this one. */
  Rules rulesNear(Assembly assembly);

  /** Numbers that tell this space from any other of the same spec, for the checkpoint. */
  double[] identity();

  default double[] start() {
    return variables().stream().mapToDouble(Variable::start).toArray();
  }

  /** Something of the design at a point; empty if its parts do not fit together. */
  default <T> Optional<T> ifPossible(double[] point, Function<Design, T> part) {
    try {
      return Optional.of(part.apply(design(point)));
    } catch (ImpossibleAssemblyException impossible) {
      return Optional.empty();
    }
  }

  /** Gives the amount by which a horn exceeds each rule; negative inside it. */
  @FunctionalInterface
  interface Rules {
    void addExcesses(Design design, Assembly assembly, DoubleConsumer into);
  }
}
