/** The closed loop: search, solve, correct, polish and confirm. Not API. */
@NullMarked
package org.temhorn.optimizer.internal.verify;

import org.jspecify.annotations.NullMarked;
