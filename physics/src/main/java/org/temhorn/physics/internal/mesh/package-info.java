/** Cuts the plates into rows of trapezoids, and lays rooftop functions on them. Not API. */
@NullMarked
package org.temhorn.physics.internal.mesh;

import org.jspecify.annotations.NullMarked;
