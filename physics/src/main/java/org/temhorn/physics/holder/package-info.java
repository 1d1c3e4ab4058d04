/** What holds a horn's plates, and the lens: plastic that follows from the plates' shape. */
@NullMarked
package org.temhorn.physics.holder;

import org.jspecify.annotations.NullMarked;
