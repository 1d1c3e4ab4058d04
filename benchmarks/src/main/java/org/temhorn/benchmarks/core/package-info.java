/** Timings of the models; of the quick ones, both tuned and plain. */
@NullMarked
package org.temhorn.benchmarks.core;

import org.jspecify.annotations.NullMarked;
