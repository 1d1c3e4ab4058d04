/** The full-wave model: a method-of-moments solver for two symmetric plates. */
@NullMarked
package org.temhorn.physics.fullwave;

import org.jspecify.annotations.NullMarked;
