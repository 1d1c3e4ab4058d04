package org.temhorn.physics.internal.mesher;

import org.temhorn.physics.internal.patch.Grading;

/** A plate's whole width between two places. */
sealed interface Strip {
  /** See {@link SteepRamp}. */
  record Ramp(double from, double to) implements Strip {}

  /** At most one of its ends has a free part or lies beside a ramp. */
  record Plain(double from, double to, End start, End end) implements Strip {
    Grading grading() {
      return start.inner < 1 ? Grading.TO_START : end.inner < 1 ? Grading.TO_END : Grading.EVEN;
    }

    /** The share of the width at which a column must end; 1 for none. */
    double joint() {
      double inner = Math.min(start.inner, end.inner);
      return inner > 0 ? inner : 1;
    }
  }

  /**
   * One end of a strip.
   *
   * @param inner the share of the end, from the centre line out, at which the plate goes on
   * @param hasWedge whether a ramp's wedge lies along the rest, which is otherwise free
   */
  record End(double inner, boolean hasWedge) {
    static final End JOINED = new End(1, false);
    static final End FREE = new End(0, false);

    boolean isJoinedAllAlong() {
      return inner == 1 || hasWedge;
    }
  }
}
