/** The figures of merit, each defined once for all models. */
@NullMarked
package org.temhorn.physics.figure;

import org.jspecify.annotations.NullMarked;
