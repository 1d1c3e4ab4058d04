/** How the plates meet a connector. */
@NullMarked
package org.temhorn.physics.launch;

import org.jspecify.annotations.NullMarked;
