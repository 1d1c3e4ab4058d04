/** A horn as built, by its parameters, and the plates that follow from them. */
@NullMarked
package org.temhorn.optimizer.internal.shape;

import org.jspecify.annotations.NullMarked;
