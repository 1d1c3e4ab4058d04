package org.temhorn.optimizer.internal.sqp;

import java.util.Optional;

/**
 * One linear inequality of a subproblem, whose variables are the step and then each group's level.
 *
 * @param touch the costly function that it stands for, if any
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
record Tangent(double[] normal, double bound, Optional<Touch> touch)
    implements DualActiveSet.Inequality {
  /** A function, and the direction in which its modulus, if it has one, is taken. */
  record Touch(int function, double cos, double sin) {}
}
