package org.temhorn.optimizer.internal.shape;

/**
 * Something that a plate must keep to. The first three always hold, and the rest are the shape
 * guard.
 */
public enum PlateRule {
  BEND_RADIUS,
  SLOPE,
  WIDTH,
  CORNER,
  EDGE_BENDS,
  PROFILE_BENDS,
  JOINT;

  /** Hears by how much each place on a plate exceeds a rule; negative inside it. */
  @FunctionalInterface
  public interface Excesses {
    void accept(PlateRule rule, double excess);
  }
}
