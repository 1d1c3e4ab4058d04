/** Runs the JMH suite, and compares two revisions' speed and figures. */
@NullMarked
package org.temhorn.benchmarks.regression;

import org.jspecify.annotations.NullMarked;
