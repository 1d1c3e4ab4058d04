/** The full-wave model: a method-of-moments solver for two plates and their connector. */
@NullMarked
package org.temhorn.physics.fullwave;

import org.jspecify.annotations.NullMarked;
