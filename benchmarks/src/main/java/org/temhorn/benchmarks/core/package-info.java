/** Timings of the two quick models, tuned and plain. */
@NullMarked
package org.temhorn.benchmarks.core;

import org.jspecify.annotations.NullMarked;
