/** The moment matrix of the electric-field integral equation on a mesh, and its slopes. */
@NullMarked
package org.temhorn.physics.internal.galerkin;

import org.jspecify.annotations.NullMarked;
