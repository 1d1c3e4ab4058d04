/** How fast the search runs, and how good its horns are. */
@NullMarked
package org.temhorn.benchmarks.search;

import org.jspecify.annotations.NullMarked;
