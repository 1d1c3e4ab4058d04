/** Cuts an assembly into patches, and chooses their polynomial orders. */
@NullMarked
package org.temhorn.physics.internal.mesher;

import org.jspecify.annotations.NullMarked;
