/** The model that searches run on. */
@NullMarked
package org.temhorn.physics.fast;

import org.jspecify.annotations.NullMarked;
