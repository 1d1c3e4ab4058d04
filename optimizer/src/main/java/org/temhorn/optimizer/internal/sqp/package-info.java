/** A trust-region SQP method for constrained minimax problems. It knows nothing of horns. */
@NullMarked
package org.temhorn.optimizer.internal.sqp;

import org.jspecify.annotations.NullMarked;
