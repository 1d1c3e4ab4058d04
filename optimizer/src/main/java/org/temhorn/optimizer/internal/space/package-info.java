/** The real variables in which a horn is polished, and the rules that keep it buildable. */
@NullMarked
package org.temhorn.optimizer.internal.space;

import org.jspecify.annotations.NullMarked;
