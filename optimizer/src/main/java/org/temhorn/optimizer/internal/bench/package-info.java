/** Full-wave solutions of the horns that a design run asks about. Not API. */
@NullMarked
package org.temhorn.optimizer.internal.bench;

import org.jspecify.annotations.NullMarked;
