/** The method of moments for the electric-field integral equation on two plates. Not API. */
@NullMarked
package org.temhorn.physics.internal.moments;

import org.jspecify.annotations.NullMarked;
