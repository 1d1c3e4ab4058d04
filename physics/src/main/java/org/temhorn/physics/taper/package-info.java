/**
 * Horns described by a few parameters. Lengths are in metres, angles in radians and impedances in
 * ohms.
 */
@NullMarked
package org.temhorn.physics.taper;

import org.jspecify.annotations.NullMarked;
