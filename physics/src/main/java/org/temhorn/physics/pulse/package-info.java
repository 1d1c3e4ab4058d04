/** A horn in the time domain, from its response at frequencies across a band. */
@NullMarked
package org.temhorn.physics.pulse;

import org.jspecify.annotations.NullMarked;
