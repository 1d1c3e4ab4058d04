/** The fields of a solved current. */
@NullMarked
package org.temhorn.physics.internal.radiation;

import org.jspecify.annotations.NullMarked;
