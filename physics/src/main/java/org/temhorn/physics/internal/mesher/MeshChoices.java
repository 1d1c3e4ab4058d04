package org.temhorn.physics.internal.mesher;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/**
 * Every free choice that meshing makes, in order. Replayed on a changed horn, they give a mesh of
 * the same topology, whose patches move smoothly with the change.
 */
final class MeshChoices {
  private final List<double[]> made;
  private int next;

  MeshChoices() {
    this(new ArrayList<>());
  }

  private MeshChoices(List<double[]> made) {
    this.made = made;
  }

  MeshChoices replay() {
    return new MeshChoices(List.copyOf(made));
  }

  double[] numbers(Supplier<double[]> choice) {
    if (next == made.size()) {
      made.add(choice.get());
    }
    return made.get(next++);
  }

  double number(double choice) {
    return numbers(() -> new double[] {choice})[0];
  }

  boolean flag(boolean choice) {
    return number(choice ? 1 : 0) > 0;
  }

  /** A polynomial order: the nearest whole number, and at least 1. */
  int order(double wanted) {
    return (int) number(Math.max(1, Math.rint(wanted + 1e-6)));
  }
}
