/** The models of Lin's thesis, as written there. */
@NullMarked
package org.temhorn.physics.aperture;

import org.jspecify.annotations.NullMarked;
