/** Slopes at every frequency of a response, from solutions at a few. */
@NullMarked
package org.temhorn.optimizer.internal.slopes;

import org.jspecify.annotations.NullMarked;
