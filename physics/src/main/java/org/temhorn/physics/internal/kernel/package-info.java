/** The inner loops of the two quick models. Not API. */
@NullMarked
package org.temhorn.physics.internal.kernel;

import org.jspecify.annotations.NullMarked;
