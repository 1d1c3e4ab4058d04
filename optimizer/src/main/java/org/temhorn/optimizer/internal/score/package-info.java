/** From a model's response to verdicts, costs and a violation. Not API. */
@NullMarked
package org.temhorn.optimizer.internal.score;

import org.jspecify.annotations.NullMarked;
