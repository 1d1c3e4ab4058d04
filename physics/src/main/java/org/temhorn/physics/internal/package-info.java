/** Shared between temhorn's own modules. Not API: anything in or below this package may change. */
@NullMarked
package org.temhorn.physics.internal;

import org.jspecify.annotations.NullMarked;
