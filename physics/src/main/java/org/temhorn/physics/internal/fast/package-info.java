/** The parts of the fast model, open to the program that fits it. Not API. */
@NullMarked
package org.temhorn.physics.internal.fast;

import org.jspecify.annotations.NullMarked;
