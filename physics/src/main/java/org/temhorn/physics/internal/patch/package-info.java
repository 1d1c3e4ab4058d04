/** Curved quadrilateral patches, and the mesh that joins them. */
@NullMarked
package org.temhorn.physics.internal.patch;

import org.jspecify.annotations.NullMarked;
