/** The files that take one horn to the workshop, the bench and other solvers. */
@NullMarked
package org.temhorn.workshop;

import org.jspecify.annotations.NullMarked;
