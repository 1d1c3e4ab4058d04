/** The printed frame, piece by piece. Lengths are in metres. */
@NullMarked
package org.temhorn.physics.internal.holder;

import org.jspecify.annotations.NullMarked;
