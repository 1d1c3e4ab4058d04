/** Dense complex linear algebra. */
@NullMarked
package org.temhorn.physics.internal.algebra;

import org.jspecify.annotations.NullMarked;
