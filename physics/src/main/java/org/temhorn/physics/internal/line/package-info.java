/** A horn as a transmission line. Not API. */
@NullMarked
package org.temhorn.physics.internal.line;

import org.jspecify.annotations.NullMarked;
