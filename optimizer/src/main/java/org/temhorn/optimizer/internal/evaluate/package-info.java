/** Full-wave solutions for one run: shared among threads, remembered and counted. */
@NullMarked
package org.temhorn.optimizer.internal.evaluate;

import org.jspecify.annotations.NullMarked;
