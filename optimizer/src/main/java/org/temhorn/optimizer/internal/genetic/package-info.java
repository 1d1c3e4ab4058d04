/** A constrained multi-objective genetic search that knows nothing of horns. Not API. */
@NullMarked
package org.temhorn.optimizer.internal.genetic;

import org.jspecify.annotations.NullMarked;
