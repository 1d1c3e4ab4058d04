/** The shape of a horn. Lengths are in metres and angles in radians. */
@NullMarked
package org.temhorn.physics.geometry;

import org.jspecify.annotations.NullMarked;
