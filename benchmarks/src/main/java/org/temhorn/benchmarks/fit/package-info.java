/** Fits the fast model to horns that the full-wave model solves. */
@NullMarked
package org.temhorn.benchmarks.fit;

import org.jspecify.annotations.NullMarked;
