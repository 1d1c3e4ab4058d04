/** Not API: anything in or below this package may change. */
@NullMarked
package org.temhorn.optimizer.internal;

import org.jspecify.annotations.NullMarked;
