/** Designs horns from a spec. Start at {@link org.temhorn.optimizer.Designer}. */
@NullMarked
package org.temhorn.optimizer;

import org.jspecify.annotations.NullMarked;
