/** Improves one horn step by step on the full-wave model. Not API. */
@NullMarked
package org.temhorn.optimizer.internal.polish;

import org.jspecify.annotations.NullMarked;
