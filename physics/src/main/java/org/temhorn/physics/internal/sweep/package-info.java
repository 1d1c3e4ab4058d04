/** Solves a horn over a band. */
@NullMarked
package org.temhorn.physics.internal.sweep;

import org.jspecify.annotations.NullMarked;
