/** From the horns found to the list, the front and the notes. Not API. */
@NullMarked
package org.temhorn.optimizer.internal.rank;

import org.jspecify.annotations.NullMarked;
