/**
 * What a model is asked and what it answers. Frequencies are in hertz, angles in radians, and time
 * goes as exp(+jωt).
 */
@NullMarked
package org.temhorn.physics.response;

import org.jspecify.annotations.NullMarked;
